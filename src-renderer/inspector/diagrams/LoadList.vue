<script setup lang="ts">
import type { DiagramLoad } from '@shared/results/inspection'
import { countOf } from '@shared/text'
import { formatLength, formatPounds } from '@shared/units'
import { computed, ref } from 'vue'
import { formatDecimal } from '../../ui/format'
import { summedLoads, type SummedLoad } from './summed'

const { loads } = defineProps<{ loads: DiagramLoad[] }>()
const open = ref(false)

const startOf = (load: DiagramLoad): number => ('at' in load ? load.at : load.from)
const sorted = computed(() => loads.toSorted((a, b) => a.source.localeCompare(b.source) || startOf(a) - startOf(b)))
const summed = computed(() => summedLoads(loads))

const placeOf = (load: SummedLoad): string =>
  'at' in load ? `at ${formatLength(load.at)}` : `${formatLength(load.from)} to ${formatLength(load.to)}`

function amountOf(load: SummedLoad): string {
  if ('at' in load) return formatPounds(load.lb)
  const [start, end] = [formatDecimal(load.plf, 1), formatDecimal(load.endPlf, 1)]
  return start === end ? `${start} plf` : `${start} to ${end} plf`
}
</script>

<template>
  <button type="button" class="text-button" :aria-expanded="open" @click="open = !open">
    {{ open ? 'Hide the list' : `List ${countOf(loads.length, 'load')}, unfactored` }}
  </button>
  <template v-if="open && summed.length < loads.length">
    <h4>Added together</h4>
    <ul aria-label="Loads added together">
      <li v-for="(load, i) in summed" :key="i">
        <span class="muted">{{ placeOf(load) }}</span>
        <span class="number">{{ load.type }} {{ amountOf(load) }}</span>
      </li>
    </ul>
    <h4>By source</h4>
  </template>
  <ul v-if="open" aria-label="Every load">
    <li v-for="(load, i) in sorted" :key="i">
      <span class="clipped">{{ load.source }}</span>
      <span class="number">{{ load.type }} {{ amountOf(load) }}</span>
      <span class="clipped muted">{{ load.via === load.source ? '' : `through ${load.via}` }}</span>
      <span class="number muted">{{ placeOf(load) }}</span>
    </li>
  </ul>
</template>

<style scoped>
button {
  justify-self: start;
  font-size: 11px;
}

h4 {
  font-size: 11px;
}

li {
  display: grid;
  grid-template-columns: 1fr auto;
  column-gap: 12px;
  padding: 3px 0;
  border-top: 1px solid var(--border);
  font-size: 11px;
}

.number {
  text-align: right;
}
</style>
