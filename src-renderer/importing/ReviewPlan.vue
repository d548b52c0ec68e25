<script setup lang="ts">
import { add, heading, scale, type Point } from '@shared/geometry/point'
import { boxOf, centroidOf } from '@shared/geometry/polygon'
import { elementsOn, openingLine } from '@shared/house/edits/places'
import { cornersOf, ringsOf } from '@shared/house/kinds'
import { wallValues } from '@shared/house/kinds/wall'
import type { Element, House } from '@shared/house/schema'
import type { Ghost } from '@shared/imports'
import { computed, onMounted, watch } from 'vue'
import { toScreen } from '../drawing/camera'
import DrawingCanvas from '../drawing/DrawingCanvas.vue'
import { linesPath, ringsPath } from '../drawing/path'
import { useViewport } from '../drawing/viewport'
import { REVIEW_CAMERA } from './camera'
import { cutHeightOf, levelOfGhost, shadowOf, sliceOf, type Picked } from './places'

const { house, level, ghosts, picked } = defineProps<{ house: House; level: string; ghosts: Ghost[]; picked: Picked }>()

const viewport = useViewport(REVIEW_CAMERA, () => boxOf([[0, 0], ...house.elements.flatMap(cornersOf)], 2))
onMounted(viewport.fit)
const transform = computed(() => {
  const { value: camera } = viewport.camera
  return `translate(${toScreen(camera, [0, 0]).join(' ')}) scale(${camera.scale} ${-camera.scale})`
})

const elements = computed(() => elementsOn(house, level))
const ofKind = <Kind extends Element['kind']>(...kinds: Kind[]) =>
  elements.value.filter((each): each is Extract<Element, { kind: Kind }> => kinds.some((kind) => kind === each.kind))
/** A point is drawn as a line of no length. */
const pathOf = (some: Element[]): string =>
  linesPath(some.map(cornersOf).map((corners) => [corners[0], corners.at(-1) ?? corners[0]]))

/** A double arrow along a floor's joists. */
function arrowOf(center: Point, degrees: number): Point[] {
  const at = (feet: number, turn = 0): Point => add(center, scale(heading(degrees + turn), feet))
  return [at(1.5, 14), at(2), at(-2), at(-1.5, 14)]
}

const paths = computed(() => {
  const [walls, cut] = [ofKind('wall'), cutHeightOf(house, level)]
  const openings = walls.flatMap((wall) => (wall.openings ?? []).map((each) => openingLine(wall, each)))
  return {
    footing: pathOf(ofKind('footing')),
    outline: ringsPath(ofKind('floor', 'roof', 'slab').flatMap(ringsOf)),
    joists: linesPath(ofKind('floor').map(({ outline, spanAngle }) => arrowOf(centroidOf(outline), spanAngle))),
    ghost: linesPath(ghosts.flatMap((each) => sliceOf(each, cut))),
    partition: pathOf(walls.filter((wall) => !wallValues(wall).bearing)),
    bearing: pathOf(walls.filter((wall) => wallValues(wall).bearing)),
    opening: linesPath(openings.map(({ from, to }) => [from, to])),
    beam: pathOf(ofKind('beam', 'stair')),
    post: pathOf(ofKind('post')),
  }
})

const marked = computed(() => ({
  lines: picked.marks.flatMap((mark) => (mark.level === level ? [mark.points] : [])),
  shadows: picked.ghosts.filter((each) => levelOfGhost(house, each) === level).flatMap(shadowOf),
}))
watch(marked, ({ lines, shadows }) => {
  const points = [...lines, ...shadows].flat()
  if (points.length) viewport.show(boxOf(points, 1))
})

const KEY = { bearing: 'Bearing wall', partition: 'Partition', beam: 'Beam or stair', footing: 'Footing' }
const LOOKING = { hover: () => undefined, click: () => undefined }
</script>

<template>
  <DrawingCanvas :viewport :tool="LOOKING" :hint="null" :label="`Plan of ${level}, with the model behind it`">
    <g :transform class="lines">
      <path v-for="(d, name) in paths" :key="name" :d :class="name" />
      <path class="shadow" :d="ringsPath(marked.shadows)" />
      <path class="marked" :d="linesPath(marked.lines)" />
    </g>
    <template #bottom-left>
      <ul class="floating key wrapping-row fine-print" aria-label="Key">
        <li v-for="(words, name) in KEY" :key="name" class="flex-row">
          <svg width="20" height="12" class="lines" aria-hidden="true"><path d="M2 6H18" :class="name" /></svg
          >{{ words }}
        </li>
      </ul>
    </template>
  </DrawingCanvas>
</template>

<style scoped>
.lines path {
  fill: none;
  stroke: var(--text);
  vector-effect: non-scaling-stroke;
}

.lines .footing {
  stroke: var(--border);
  stroke-width: 16;
  stroke-linecap: square;
}

.lines .outline {
  stroke: var(--border-strong);
}

.lines :is(.joists, .partition) {
  stroke: var(--text-muted);
  stroke-width: 1.25;
}

.lines .ghost {
  stroke: var(--accent);
  opacity: 0.75;
}

.lines .bearing {
  stroke-width: 4;
}

.lines .opening {
  stroke: var(--canvas);
  stroke-width: 2.5;
}

.lines .beam {
  stroke-width: 2;
  stroke-dasharray: 6 3;
}

.lines .post {
  stroke-width: 7;
  stroke-linecap: square;
}

.lines .shadow {
  fill: var(--series-2);
  stroke: var(--series-2);
  opacity: 0.55;
}

.lines .marked {
  stroke: var(--series-2);
  stroke-width: 12;
  stroke-linecap: round;
  stroke-linejoin: round;
  opacity: 0.55;
}

.key {
  gap: 2px 12px;
  padding: 5px 10px;
}

.key li {
  gap: 5px;
}
</style>
