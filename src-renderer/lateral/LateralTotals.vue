<script setup lang="ts">
import { formatNumber } from '@shared/units'
import { computed } from 'vue'
import { balanceOf } from '../stores/lateral-cases'
import { useView } from '../stores/view'
import FigureTable from '../ui/FigureTable.vue'
import { useLateral } from './store'

const lateral = useLateral()
const view = useView()
const rows = computed(() =>
  view.loadCases
    .filter(({ lateralKey }) => lateralKey)
    .map(({ name, lateralKey }) => ({
      name,
      ...balanceOf(lateral.results?.cases.filter(({ key }) => key === lateralKey) ?? []),
    })),
)
const isLost = computed(() => rows.value.some(({ unresolved }) => Math.abs(unresolved) >= 0.5))
</script>

<template>
  <FigureTable
    v-if="rows.length"
    aria-label="Lateral totals"
    :columns="['Lateral, lb', 'Applied', 'At ground', isLost && 'Unresolved']"
  >
    <tr v-for="{ name, applied, ground, unresolved } in rows" :key="name">
      <th scope="row">
        <button type="button" :aria-pressed="name === view.loadCase.name" @click="view.chosenCase = name">
          {{ name }}
        </button>
      </th>
      <td>{{ formatNumber(applied) }}</td>
      <td>{{ formatNumber(ground) }}</td>
      <td v-if="isLost">{{ formatNumber(unresolved) }}</td>
    </tr>
  </FigureTable>
</template>

<style scoped>
button {
  min-height: 24px;
  text-align: left;
  white-space: normal;
}

button:hover,
[aria-pressed='true'] {
  color: var(--accent);
}
</style>
