<script setup lang="ts">
import type { Point } from '@shared/geometry/point'
import type { Segment } from '@shared/geometry/segment'
import type { Box } from '@shared/geometry/polygon'
import { formatLength } from '@shared/units'
import { computed } from 'vue'
import type { Step } from '../../drafting/step'
import { linesPath, ringsPath, xy } from '../../drawing/path'
import { band, ringOnSheet, segmentOnSheet, toSheet } from '../../drawing/sheet'
import { measureText } from '../../drawing/text'
import { besidePointer } from '../labels/caption'
import { snapText, type Snap } from '../snaps/snap'

const { step, aim, zoom, placing, avoid } = defineProps<{
  step: Step
  aim: Snap | null
  zoom: number
  /** The tags and figures that the snap's caption should not cover. */
  avoid: { box: Box }[]
  placing?: boolean
  keyed?: boolean
}>()

const CROSS = 'M-7 0H7M0-7V7'
/** Each kind of snap has a shape of its own. */
const MARKS: Record<Snap['kind'], string> = {
  end: 'M-6-6H6V6H-6Z',
  center: 'M-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0',
  midpoint: 'M0-7L7 5H-7Z',
  crossing: 'M-6-6L6 6M-6 6L6-6',
  line: 'M0-7L7 0L0 7L-7 0Z',
  angle: CROSS,
  aligned: CROSS,
  grid: CROSS,
  free: CROSS,
}

const lines = (all: Segment[] = []): string => linesPath(all.map(({ from, to }) => ringOnSheet([from, to], zoom)))

const solids = computed(() => {
  const { bars = [], markers = [] } = step.sketch ?? {}
  return ringsPath([
    ...bars.map((bar) => band(segmentOnSheet(bar, zoom), Math.max(6, zoom / 2))),
    ...markers.map((at) => band(segmentOnSheet({ from: at, to: at }, zoom), 10, 5)),
  ])
})

const notes = computed(() => {
  const pill = (text: string, place: (width: number) => Point, strong: boolean) => {
    const width = measureText(text, true) + 12
    return { text, width, strong, at: place(width) }
  }
  const all = (step.sketch?.notes ?? []).map(({ at, text }) => pill(text, () => toSheet(at, zoom), true))
  if (!aim || step.picks) return all
  const place = placing && !all.length ? aim.at.map(formatLength).join(', ') : ''
  const text = [step.caption ?? snapText(aim), place].filter(Boolean).join(' · ')
  return text ? [...all, pill(text, (width) => besidePointer(toSheet(aim.at, zoom), width, avoid), false)] : all
})
</script>

<template>
  <g class="sketch" :class="{ refused: step.problem }" pointer-events="none">
    <path class="area" :d="ringsPath((step.sketch?.rings ?? []).map((ring) => ringOnSheet(ring, zoom)))" />
    <path class="bars" :d="solids" />
    <path class="lines" :d="lines(step.sketch?.lines)" />
    <template v-if="aim">
      <path v-if="!step.picks" stroke="var(--text-muted)" stroke-dasharray="2 3" :d="lines(aim.guides)" />
      <g v-if="!step.picks || keyed" :data-snap="aim.kind" :transform="`translate(${xy(toSheet(aim.at, zoom))})`">
        <path stroke="var(--panel)" stroke-width="4" :d="MARKS[aim.kind]" />
        <path stroke="var(--text)" stroke-width="1.5" :d="MARKS[aim.kind]" />
      </g>
    </template>
    <g
      v-for="({ at, text, width, strong }, i) in notes"
      :key="i"
      class="note"
      :class="{ strong }"
      :transform="`translate(${xy(at)})`"
    >
      <rect :x="-width / 2" y="-9" :width height="18" rx="5" />
      <text y="4">{{ text }}</text>
    </g>
  </g>
</template>

<style scoped>
.sketch {
  color: var(--accent);
  stroke-linejoin: round;
}

.refused {
  color: var(--error);
}

.area,
.bars,
.lines {
  stroke: currentColor;
  stroke-width: 1.25;
}

.area {
  fill: currentColor;
  fill-opacity: 0.09;
}

.bars {
  fill: currentColor;
  fill-opacity: 0.4;
}

.note rect {
  fill: var(--raised);
  stroke: var(--border-strong);
}

.note text {
  font-weight: 500;
}

.strong rect {
  fill: currentColor;
  stroke: none;
}

.strong text {
  fill: var(--on-accent);
  font-weight: 600;
}
</style>
