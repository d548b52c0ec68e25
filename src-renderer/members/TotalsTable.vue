<script setup lang="ts">
import { caseName, LOAD_NAMES } from '@shared/loads'
import { snowCaseOf } from '@shared/picture/snow'
import type { Results } from '@shared/results/results'
import { formatNumber } from '@shared/units'
import { computed } from 'vue'
import { useAnalysis } from '../stores/analysis'
import { useView } from '../stores/view'
import FigureTable from '../ui/FigureTable.vue'
import { hasUnresolved, typesIn, wholePounds } from './balance'

const { totals } = defineProps<{ totals: Results['totals'] }>()
const analysis = useAnalysis()
const view = useView()

const TITLES = { applied: 'Applied', ground: 'At ground', unresolved: 'Unresolved' }

const columns = computed((): (keyof typeof TITLES)[] =>
  hasUnresolved(totals) ? ['applied', 'ground', 'unresolved'] : ['applied', 'ground'],
)
/** What the snow case on view adds, so that the rows come to the total. */
const snowRows = computed(() => {
  const key = snowCaseOf(view.loadCase.factors)
  return key ? [{ name: `Snow added: ${caseName(key)}`, factors: { [key]: 1 } }] : []
})
const rows = computed(() =>
  [
    ...typesIn(totals).map((type) => ({ name: `${LOAD_NAMES[type]} (${type})`, factors: { [type]: 1 } })),
    ...snowRows.value,
    { ...view.loadCase, name: `${view.loadCase.name}${view.loadCase.lateralKey ? ', downward' : ''}` },
  ].map(({ name, factors }) => ({ name, pounds: wholePounds(totals, factors) })),
)
</script>

<template>
  <FigureTable
    class="results"
    aria-label="Totals by type"
    :aria-busy="analysis.stale"
    :columns="['Pounds', ...columns.map((part) => TITLES[part])]"
  >
    <tr v-for="({ name, pounds }, i) in rows" :key="i" :class="{ total: i === rows.length - 1 }">
      <th scope="row">{{ name }}</th>
      <td v-for="part in columns" :key="part">{{ formatNumber(pounds[part]) }}</td>
    </tr>
  </FigureTable>
</template>

<style scoped>
tbody th {
  white-space: normal;
}
</style>
