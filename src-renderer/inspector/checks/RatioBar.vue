<script setup lang="ts">
import { CircleX } from '@lucide/vue'
import { formatRatio, isOverCapacity } from '@shared/units'

defineProps<{ ratio: number }>()
</script>

<template>
  <span class="ratio number" :class="{ over: isOverCapacity(ratio) }">
    <span class="track"><span :style="{ width: `${100 * Math.min(1, ratio)}%` }" /></span>
    <span class="figure">
      <CircleX v-if="isOverCapacity(ratio)" :size="12" role="img" aria-label="Fails" />{{ formatRatio(ratio) }}
    </span>
  </span>
</template>

<style scoped>
.ratio,
.figure {
  display: inline-flex;
  flex: none;
  align-items: center;
}

.figure {
  justify-content: flex-end;
  gap: 3px;
  min-width: 48px;
  font-weight: 600;
}

.track {
  width: 48px;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}

.track > span {
  display: block;
  height: 100%;
  background: var(--accent);
}

.over {
  color: var(--error);
}

.over .track > span {
  background: repeating-linear-gradient(120deg, var(--error) 0 4px, transparent 0 5.5px);
}

.figure > svg {
  stroke-width: 2.25;
}
</style>
