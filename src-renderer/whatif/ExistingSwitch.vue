<script setup lang="ts">
import { runCommand } from '../stores/commands'
import { WHAT_IF_COMMANDS } from './commands'
</script>

<template>
  <label class="existing panel-row">
    <input
      type="checkbox"
      :checked="WHAT_IF_COMMANDS.existing.checked()"
      @change="runCommand(WHAT_IF_COMMANDS.existing)"
    />
    Existing <span class="muted">It is already built, and keeps its size</span>
  </label>
</template>

<style scoped>
.existing {
  gap: 6px;
}
</style>
