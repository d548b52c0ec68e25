<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import type { Point } from '@shared/geometry/point'
import type { Segment } from '@shared/geometry/segment'
import { boxOf, type Polygon } from '@shared/geometry/polygon'
import { elementsOn, openingLine } from '@shared/house/edits/places'
import { cornersOf, lineOf, pointOf, ringsOf } from '@shared/house/kinds'
import { linesPath, ringsPath } from '../drawing/path'
import { useProject } from '../stores/project'

const { level, focus } = defineProps<{ level: string; focus: Polygon; label: string }>()
/** `first` is where the drag began. */
const emit = defineEmits<{ drag: [at: Point, first: Point] }>()
const project = useProject()
const sheet = useTemplateRef('sheet')

const elements = computed(() => elementsOn(project.house, level).filter(({ kind }) => kind !== 'footing'))
const box = computed(() => {
  const { minX, minY, maxX, maxY } = boxOf(focus.length ? focus : [[0, 0], ...elements.value.flatMap(cornersOf)], 4)
  return [minX, -maxY, maxX - minX, maxY - minY].join(' ')
})
const pathOf = (lines: Segment[]): string => linesPath(lines.map(({ from, to }) => [from, to]))
const linesOf = (kind: string): string =>
  pathOf(elements.value.flatMap((each) => (each.kind === kind && lineOf(each)) || []))
const openings = computed(() =>
  pathOf(
    elements.value.flatMap((wall) =>
      wall.kind === 'wall' ? (wall.openings ?? []).map((each) => openingLine(wall, each)) : [],
    ),
  ),
)
const posts = computed(() => pathOf(elements.value.map(pointOf).flatMap((at) => (at ? { from: at, to: at } : []))))

let first: Point | null = null
function point(event: PointerEvent): void {
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(sheet.value?.getScreenCTM()?.inverse())
  if (event.type === 'pointerdown') {
    first = [x, y]
    sheet.value?.ownerSVGElement?.setPointerCapture(event.pointerId)
  }
  if (first) emit('drag', [x, y], first)
}
</script>

<template>
  <svg
    :viewBox="box"
    role="img"
    :aria-label="label"
    @pointerdown="point"
    @pointermove="point"
    @lostpointercapture="first = null"
  >
    <g ref="sheet" transform="scale(1 -1)" fill="none">
      <path stroke="var(--border-strong)" :d="ringsPath(elements.flatMap(ringsOf))" />
      <path :d="linesOf('wall')" stroke-width="4" />
      <path :d="openings" stroke="var(--canvas)" stroke-width="2" />
      <path :d="linesOf('beam')" stroke-width="2" stroke-dasharray="6 3" />
      <path :d="posts" stroke-width="7" stroke-linecap="square" />
      <g color="var(--accent)" stroke="var(--accent)"><slot /></g>
    </g>
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  height: clamp(150px, 100vh - 560px, 280px);
  border-radius: var(--radius);
  background: var(--canvas);
  cursor: crosshair;
  stroke: var(--text-muted);
  touch-action: none;
}

svg :deep(path) {
  vector-effect: non-scaling-stroke;
}
</style>
