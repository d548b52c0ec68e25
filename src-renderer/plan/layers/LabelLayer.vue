<script setup lang="ts">
import { LINE_HEIGHT } from '@shared/picture/labels'
import { usePaint } from '../../drawing/paint'
import { linesPath } from '../../drawing/path'
import { useAnalysis } from '../../stores/analysis'
import type { Label, PlacedLabel } from '../content/label'
import { isFaded } from '../content/marks'

defineProps<{ labels: PlacedLabel[] }>()
const analysis = useAnalysis()
const { colorOf, stateOf } = usePaint()

const classOf = ({ id, mark }: Label): object =>
  mark ? { faded: isFaded(mark, analysis.lit) } : id === null ? {} : stateOf(id)
</script>

<template>
  <g
    v-for="{ label, lines, box, leader } in labels"
    :key="label.key"
    class="label"
    :class="[label.look, classOf(label)]"
    :color="label.color ?? colorOf(label.id ?? '')"
  >
    <path v-if="leader" :d="linesPath([leader])" stroke="var(--text-muted)" stroke-width="0.75" pointer-events="none" />
    <g :data-tag="label.mark ? undefined : label.id">
      <rect :x="box.minX" :y="box.minY" :width="box.maxX - box.minX" :height="box.maxY - box.minY" rx="5" />
      <text
        v-for="(line, i) in lines"
        :key="i"
        :x="(box.minX + box.maxX) / 2"
        :y="(box.minY + box.maxY) / 2 + (i - (lines.length - 1) / 2) * LINE_HEIGHT + 4"
        >{{ line }}</text
      >
    </g>
  </g>
</template>

<style scoped>
rect {
  fill: var(--canvas);
  fill-opacity: 0.85;
}

text {
  fill: var(--text-muted);
}

.label:not(.load) text:first-of-type {
  fill: var(--text);
  font-weight: 600;
}

.chip rect,
.area rect {
  fill: var(--raised);
  fill-opacity: 1;
  stroke: currentColor;
}

.chip text:nth-of-type(2) {
  fill: var(--text);
}

.area rect {
  stroke-width: 1.75;
}

.hovered rect,
.selected rect {
  fill: var(--accent-soft);
  fill-opacity: 1;
}

.chip.selected rect {
  fill: var(--accent);
  stroke: var(--accent);
}

.label.chip.selected g text {
  fill: var(--on-accent);
}
</style>
