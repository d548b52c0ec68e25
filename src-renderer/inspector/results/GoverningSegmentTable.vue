<script setup lang="ts">
import { addInto, combine, type ByType } from '@shared/loads'
import type { Trace } from '@shared/results/inspection'
import type { GoverningSegment } from '@shared/results/load-breakdown'
import { ranked, sumOf } from '@shared/results/shares'
import { listOf } from '@shared/text'
import { formatInches, formatLength, formatNumber, formatPounds } from '@shared/units'
import { computed } from 'vue'
import MemberLink from '../../members/MemberLink.vue'
import { useProject } from '../../stores/project'
import FigureTable from '../../ui/FigureTable.vue'
import { formatDecimal } from '../../ui/format'
import { pointLoadSourcesOf } from './point-load-sources'
import { useHandCheck } from './useHandCheck'

const { segment, factors, trace } = defineProps<{ segment: GoverningSegment; factors: ByType; trace: Trace }>()
const handCheck = useHandCheck()
const project = useProject()

const sources = computed(() => {
  const strip = project.house.elements.find(({ id }) => id === trace.id)
  const line = strip?.kind === 'footing' && strip.from && strip.to ? { from: strip.from, to: strip.to } : null
  return segment.points.map((point) => (line ? listOf(pointLoadSourcesOf(point, line, trace)) : ''))
})

const feet = computed(() => segment.to - segment.from)
const length = computed(() => formatInches(12 * feet.value))

/** The loads on one foot of the strip. */
const rows = computed(() => {
  const lines = segment.lines.map(({ element, load }) => {
    const onOneFoot = addInto({}, load, 1 / feet.value)
    const words = handCheck({ element, load: onOneFoot, perFoot: true }, factors)
    return { id: element, name: '', lb: combine(onOneFoot, factors), words }
  })
  const points = segment.points.map(({ at, whole, spreadFt, load }, i) => {
    const [all, lb] = [combine(whole, factors), combine(load, factors) / feet.value]
    const over = spreadFt || feet.value
    const part = (lb * over) / all
    const reach = part < 0.995 ? `, on ${formatDecimal(100 * part, 0)}% of the piece` : ''
    const from = sources.value[i] && ` from ${sources.value[i]},`
    const words = `${formatPounds(all)}${from} spread over ${formatDecimal(over, 2)} ft${reach}`
    return { id: undefined, name: `Point load at ${formatLength(at)}`, lb, words }
  })
  return [...ranked(lines), ...ranked(points)]
})
</script>

<template>
  <p class="fine-print">
    A strip is sized for its heaviest {{ length }}, here from {{ formatLength(segment.from) }} to
    {{ formatLength(segment.to) }}. A point load spreads at 45° down a concrete or masonry wall.
  </p>
  <FigureTable aria-label="Heaviest piece" :columns="['Source', 'plf']">
    <template v-for="({ id, name, lb, words }, i) in rows" :key="i">
      <tr>
        <th scope="row"><MemberLink v-if="id !== undefined" :id />{{ name }}</th>
        <td>{{ formatNumber(lb) }}</td>
      </tr>
      <tr v-if="words">
        <td colspan="2" class="aside">{{ words }}</td>
      </tr>
    </template>
    <tr class="total">
      <th scope="row">Total</th>
      <td>{{ formatNumber(sumOf(rows)) }}</td>
    </tr>
  </FigureTable>
  <p class="fine-print">Over {{ length }} that is {{ formatPounds(sumOf(rows) * feet) }}. By type:</p>
</template>
