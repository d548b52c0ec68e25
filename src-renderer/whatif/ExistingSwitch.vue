<script setup lang="ts">
import { runCommand } from '../stores/commands'
import { WHAT_IF_COMMANDS } from './commands'
</script>

<template>
  <label class="existing">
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
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 8px 14px;
  border-bottom: 1px solid var(--border);
}

input {
  margin: 0;
  accent-color: var(--accent);
}
</style>
