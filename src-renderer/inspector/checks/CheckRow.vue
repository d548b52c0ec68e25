<script setup lang="ts">
import { ChevronRight, TriangleAlert } from '@lucide/vue'
import type { CalculationStep, Check } from '@shared/results/checks'
import { demandAndCapacityOf, locationOf } from '@shared/results/format'
import { ref } from 'vue'
import CalculationSteps from '../../ui/CalculationSteps.vue'
import RatioBar from './RatioBar.vue'

defineProps<{ check: Check; steps?: CalculationStep[]; tag?: string }>()
const open = ref(false)
</script>

<template>
  <li :aria-label="check.label">
    <button type="button" :aria-expanded="open" @click="open = !open">
      <ChevronRight :size="12" class="muted" />
      <span class="name">
        {{ check.label }} <span v-if="tag" class="tag">{{ tag }}</span>
      </span>
      <RatioBar :ratio="check.ratio" />
      <span class="facts fine-print">
        <span class="sides">{{ demandAndCapacityOf(check) }}</span>
        {{ check.combination }}{{ check.combination && locationOf(check) ? ',' : '' }}
        <span class="place">{{ locationOf(check) }}</span>
      </span>
    </button>
    <p v-for="words in check.departures" :key="words" class="departure"><TriangleAlert :size="11" />{{ words }}.</p>
    <template v-if="open">
      <CalculationSteps v-if="steps" :check :steps />
      <p v-else class="muted">Analyzing…</p>
    </template>
  </li>
</template>

<style scoped>
button {
  display: grid;
  grid-template-columns: 14px minmax(0, 1fr) auto;
  align-items: center;
  width: calc(100% + 12px);
  margin: 0 -6px;
  padding: 4px 6px 4px 3px;
  border-radius: var(--radius);
}

button:hover {
  background: var(--hover);
}

[aria-expanded='true'] > svg {
  rotate: 90deg;
}

.name {
  font-weight: 500;
}

.tag {
  padding: 1px 5px;
  border-radius: 4px;
  background: var(--accent-soft);
  font-size: 10px;
}

.facts {
  grid-column: 2 / -1;
  overflow-wrap: anywhere;
}

/* So that a length is not broken across two lines. */
.place {
  display: inline-block;
}

.sides {
  margin-right: 5px;
  color: var(--text);
}

.departure {
  display: flex;
  gap: 4px;
  margin: -3px 0 4px 11px;
  color: var(--warning);
  font-size: 11px;
}

.departure > svg {
  margin-top: 2px;
}
</style>
