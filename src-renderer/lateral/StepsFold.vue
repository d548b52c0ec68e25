<script setup lang="ts">
import type { CalculationStep } from '@shared/results/checks'
import { ref } from 'vue'
import CalculationSteps from '../ui/CalculationSteps.vue'

/** A value that opens to show its calculation. */
defineProps<{ name: string; value: string; steps: CalculationStep[] }>()
const open = ref(false)
</script>

<template>
  <details @toggle="open = ($event.target as HTMLDetailsElement).open">
    <summary>
      <span>{{ name }}</span> <span class="number at-end">{{ value }}</span>
    </summary>
    <template v-if="open">
      <CalculationSteps :steps :about="name" />
      <slot />
    </template>
  </details>
</template>

<style scoped>
summary {
  display: flex;
  align-items: baseline;
  gap: 6px;
  padding: 4px 0;
  cursor: pointer;
  overflow-wrap: anywhere;
}

summary:hover {
  color: var(--accent);
}

summary::before {
  flex: none;
  width: 8px;
  color: var(--text-muted);
  content: '›';
  text-align: center;
}

[open] > summary::before {
  rotate: 90deg;
}
</style>
