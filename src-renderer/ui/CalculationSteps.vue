<script setup lang="ts">
import type { CalculationStep, Check } from '@shared/results/checks'
import { formatQuantity, formulaGroupsOf } from '@shared/results/format'
import { formatRatio } from '@shared/units'
import { computed } from 'vue'
import GivenList from './GivenList.vue'

/** The calculation of a check, or else of the value that it is `about`. */
const {
  steps,
  check = undefined,
  about = '',
} = defineProps<{ check?: Check; about?: string; steps: CalculationStep[] }>()
const passages = computed(() => formulaGroupsOf(steps))
</script>

<template>
  <div class="calculation framed" role="group" :aria-label="`Calculation for ${(check?.label ?? about).toLowerCase()}`">
    <template v-for="({ givens, ones, found }, i) in passages" :key="i">
      <div v-if="givens.length || ones.length">
        <GivenList :steps="givens" />
        <details v-if="ones.length > 1">
          <summary>
            <template v-for="({ symbol }, j) in ones" :key="j"
              ><var>{{ symbol }}</var> = </template
            >1
          </summary>
          <GivenList :steps="ones" />
        </details>
        <GivenList v-else :steps="ones" />
      </div>
      <div v-if="found" class="found">
        <p class="about muted">
          <span>{{ found.name }}</span> <cite>{{ found.clause }}</cite>
        </p>
        <span
          ><var>{{ found.symbol }}</var> =</span
        >
        <span>{{ found.formula }}</span>
        <span>=</span>
        <span
          ><span class="muted">{{ found.numbers }}</span> <b>= {{ formatQuantity(found.value, found.unit) }}</b></span
        >
      </div>
    </template>
    <p v-if="check" class="result">
      Ratio = {{ formatQuantity(check.demand) }} / {{ formatQuantity(check.capacity) }}
      <b>= {{ formatRatio(check.ratio) }}</b>
    </p>
  </div>
</template>

<style scoped>
.calculation {
  margin: 2px -6px 8px;
  background: var(--canvas);
  font-size: 11.5px;
  font-variant-numeric: lining-nums;
  overflow-wrap: anywhere;
}

.calculation > * {
  padding: 6px 8px;
}

.calculation > * + * {
  border-top: 1px solid var(--border);
}

.calculation :deep(:is(var, cite)) {
  font-style: normal;
}

.calculation :deep(var),
b {
  font-weight: 600;
  white-space: nowrap;
}

summary {
  padding: 4px 0 3px;
  cursor: pointer;
}

summary::marker {
  color: var(--text-muted);
  font-size: 9px;
}

.found {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 1px 4px;
}

.found > span:nth-child(even) {
  text-align: right;
  white-space: nowrap;
}

.about {
  display: flex;
  flex-wrap: wrap;
  grid-column: 1 / -1;
  justify-content: space-between;
  column-gap: 8px;
  font-size: 10.5px;
}
</style>
