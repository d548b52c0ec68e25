<script setup lang="ts">
import type { Progress } from '@shared/report'

defineProps<{ progress: Progress }>()
</script>

<template>
  <div class="progress-line flex-row">
    <progress :value="progress.done" aria-label="Progress" />
    <span class="muted clipped">{{ progress.doing }}</span>
  </div>
</template>

<style scoped>
.progress-line {
  gap: 10px;
  min-width: 0;
}

progress {
  flex: none;
  width: 180px;
}
</style>
