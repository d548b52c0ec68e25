<script setup lang="ts">
import type { Inspection } from '@shared/results/inspection'
import type { MemberResult } from '@shared/results/results'
import { ranked, type Share } from '@shared/results/shares'
import { formatPounds } from '@shared/units'
import { computed } from 'vue'
import { uiOf } from '../../kinds'
import ShareTable from '../../members/ShareTable.vue'
import { useView } from '../../stores/view'
import FoldingSection from '../../ui/FoldingSection.vue'
import DesignLoadTable from './DesignLoadTable.vue'
import GoverningSegmentTable from './GoverningSegmentTable.vue'
import SpanShares from './SpanShares.vue'
import { useHandCheck } from './useHandCheck'

/** With `isJoint`, the trace is that of one of the member's joints. */
const { result, inspection, isJoint } = defineProps<{
  result: MemberResult
  inspection: Inspection
  isJoint?: boolean
}>()
const view = useView()
const handCheck = useHandCheck()

const isSurface = computed(() => !isJoint && uiOf(result).surface !== null)
const breakdown = computed(() => (isJoint || isSurface.value || !result.sources.length ? undefined : inspection.workup))

const sources = computed((): Share[] => {
  const { id, sources, tributary } = inspection.trace
  const areas = new Map(tributary.map(({ element, area }) => [element, area]))
  return sources.map(({ element, load }) => ({
    id: element,
    label: element === id && !isJoint ? 'itself' : undefined,
    load,
    lb: view.pounds(load),
    area: areas.get(element),
  }))
})
const handCheckOf = ({ id, load, area }: Share): string | undefined =>
  handCheck({ element: id, load, area }, view.loadCase.factors)

const ends = computed((): Share[] =>
  inspection.trace.ends.map(({ element, fate, load }) => ({
    id: element,
    label: fate === 'unresolved' ? 'unresolved' : element === inspection.trace.id ? 'to the ground' : undefined,
    unresolved: fate === 'unresolved',
    load,
    lb: view.pounds(load),
  })),
)

const sections = computed(() => {
  const ownWeight = view.pounds({ D: inspection.trace.ownWeight })
  const note = ownWeight >= 0.5 ? `With its own weight of ${formatPounds(ownWeight)}.` : ''
  const from = { title: 'Where it comes from', heading: 'Source', rows: sources.value, note: '', explain: handCheckOf }
  const to = { title: 'Where it ends', heading: 'Ends at', rows: ends.value, note, explain: undefined }
  if (!isSurface.value) return [from, to]
  return sources.value.some(({ id }) => id !== inspection.trace.id) ? [to, from] : [to]
})
</script>

<template>
  <template v-for="({ title, heading, rows, note, explain }, i) in sections" :key="title">
    <FoldingSection :title>
      <ShareTable v-if="ranked(rows).length" :label="title" :heading :rows :explain />
      <p v-else class="muted">No load under {{ view.loadCase.name }}.</p>
      <p v-if="note" class="fine-print">{{ note }}</p>
    </FoldingSection>
    <template v-if="breakdown && !i">
      <DesignLoadTable :breakdown>
        <GoverningSegmentTable
          v-if="breakdown.piece"
          :segment="breakdown.piece"
          :trace="inspection.trace"
          :factors="breakdown.combination.factors"
        />
      </DesignLoadTable>
      <SpanShares
        v-for="(continuity, j) in breakdown.continuity"
        :key="j"
        :continuity
        :combination="breakdown.combination"
      />
    </template>
  </template>
</template>
