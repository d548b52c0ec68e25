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
    <button type="button" class="list-row ratio-row" :aria-expanded="open" @click="open = !open">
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
    <p v-for="words in check.departures" :key="words" class="departure icon-line">
      <TriangleAlert :size="11" />{{ words }}.
    </p>
    <template v-if="open">
      <CalculationSteps v-if="steps" :check :steps />
      <p v-else class="muted">Analyzing…</p>
    </template>
  </li>
</template>

<style scoped>
button {
  grid-template-columns: 14px minmax(0, 1fr) auto;
  padding: 4px 6px 4px 3px;
}

[aria-expanded='true'] > svg {
  rotate: 90deg;
}

.tag {
  padding: 1px 5px;
  border-radius: 4px;
  background: var(--accent-soft);
  font-size: 10px;
}

.facts {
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
  gap: 4px;
  margin: -3px 0 4px 11px;
  color: var(--warning);
  font-size: 11px;
}
</style>
