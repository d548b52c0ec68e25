<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { cutAt, sumOf } from '@shared/results/shares'
import { formatNumber } from '@shared/units'
import { computed, ref } from 'vue'
import MemberLink from '../members/MemberLink.vue'
import FigureTable from '../ui/FigureTable.vue'
import { roundedToTotal } from './rows'

interface PoundsRow {
  id: string
  /** The member that receives these pounds. */
  to?: string | null
  note?: string
  lb: number
}

/** With `total`, the rows add up, and the last row has that name. */
const {
  rows,
  total = '',
  unit = 'lb',
} = defineProps<{ label: string; heading: string; rows: PoundsRow[]; total?: string; unit?: string }>()
const all = ref(false)
const cut = computed(() => {
  const seen = total ? roundedToTotal(rows) : rows
  return cutAt(
    seen.filter(({ lb }) => Math.abs(lb) >= 0.5),
    all.value ? Infinity : 12,
  )
})
</script>

<template>
  <FigureTable :aria-label="label" :columns="[heading, unit === 'lb' ? 'Pounds' : unit]">
    <tr v-for="({ id, to, note, lb }, i) in cut.shown" :key="i">
      <th scope="row">
        <span class="name flex-row">
          <MemberLink :id />
          <template v-if="to"><span class="muted">→</span> <MemberLink :id="to" /></template>
          <span v-if="note" class="muted">{{ note }}</span>
        </span>
      </th>
      <td>{{ formatNumber(lb) }}</td>
    </tr>
    <tr v-if="cut.rest.length">
      <th scope="row">
        <button type="button" class="name text-button flex-row" @click="all = true">
          <ChevronDown :size="14" />{{ cut.rest.length }} more
        </button>
      </th>
      <td>{{ total && formatNumber(sumOf(cut.rest)) }}</td>
    </tr>
    <tr v-if="total" class="total">
      <th scope="row">{{ total }}</th>
      <td>{{ formatNumber(sumOf(rows)) }}</td>
    </tr>
  </FigureTable>
</template>

<style scoped>
.name {
  flex-wrap: wrap;
  column-gap: 6px;
}
</style>
