<script setup lang="ts">
import { add, type Point } from '@shared/geometry/point'
import { computed } from 'vue'
import { centerOf, toScreen, type Camera } from '../../drawing/camera'
import { shifted, type Handle } from './handles'

const {
  handle,
  camera,
  shift = [0, 0],
} = defineProps<{ handle: Handle; camera: Camera; shift?: Point; selected?: boolean }>()
/** In pixels. */
const MARGIN = 2

const shape = computed(() => {
  const { end, grid, kind } = handle
  const box = shifted(handle.box, shift)
  const [[x, y], [x1, y1]] = [toScreen(camera, [box.minX, box.minY]), toScreen(camera, centerOf(box))]
  const [x2, y2] = end ? toScreen(camera, grid ? add(end, shift) : end) : [x1, y1]
  const [width, height] = [2 * (x1 - x + MARGIN), 2 * (y1 - y + MARGIN)]
  const rx = grid || kind === 'arrow' ? width / 2 : 3
  return { rect: { x: x - MARGIN, y: y - MARGIN, width, height, rx }, line: { x1, y1, x2, y2 } }
})
</script>

<template>
  <g class="handle" :class="{ selected }">
    <line v-if="selected" v-bind="shape.line" />
    <rect v-bind="shape.rect" />
  </g>
</template>

<style scoped>
/* The paper is white in both themes. */
.handle {
  fill: rgb(47 95 224 / 10%);
  stroke: #2f5fe0;
  pointer-events: none;
}

.selected {
  stroke-width: 2;
}

line {
  stroke-width: 1;
  stroke-dasharray: 5 3;
}
</style>
