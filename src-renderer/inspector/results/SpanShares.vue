<script setup lang="ts">
import { computed } from 'vue'
import { addInto, combine, type ByType, type Combination } from '@shared/loads'
import type { Continuity } from '@shared/results/load-breakdown'
import { formatLength, formatNumber } from '@shared/units'
import FigureTable from '../../ui/FigureTable.vue'
import FoldingSection from '../../ui/FoldingSection.vue'

const { continuity, combination } = defineProps<{ continuity: Continuity; combination: Combination }>()

const sum = (loads: ByType[]): ByType => loads.reduce<ByType>((all, load) => addInto(all, load), {})
const pounds = (load: ByType): string => formatNumber(combine(load, combination.factors))

const rows = computed(() => {
  const { spans, simple } = continuity
  const [carries, gives] = [sum(spans.map((span) => span.carries)), sum(spans.map((span) => span.gives))]
  return [
    ...spans.map((span) => ({ ...span, name: `${formatLength(span.from)} to ${formatLength(span.to)}` })),
    { name: 'All spans', carries, gives },
    { name: 'By tributary length', carries: undefined, gives: simple },
  ]
})
</script>

<template>
  <FoldingSection :title="`Span by span, from ${continuity.beam}`">
    <FigureTable :aria-label="`Spans of ${continuity.beam}`" :columns="['Span', 'On it', 'To here', 'Live part']">
      <tr
        v-for="({ name, carries, gives }, i) in rows"
        :key="i"
        :class="{ total: i === rows.length - 2, muted: !carries }"
      >
        <th scope="row" :colspan="carries ? 1 : 2">{{ name }}</th>
        <td v-if="carries">{{ pounds(carries) }}</td>
        <td>{{ pounds(gives) }}</td>
        <td>{{ pounds({ L: gives.L }) }}</td>
      </tr>
    </FigureTable>
    <p class="fine-print">
      Pounds under {{ combination.name }}, with the beam’s weight, to its support at {{ formatLength(continuity.at) }}.
      The last row takes each span as simple, as a quick hand check does. The rest of this member’s load, such as a
      post’s weight or a post from above, does not come through the beam.
    </p>
  </FoldingSection>
</template>
