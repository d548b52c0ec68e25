<script setup lang="ts">
import type { Point } from '@shared/geometry/point'
import { computed } from 'vue'
import { toLocal, toPlan, type Frame } from '../../drafting/axes'
import { toScreen, type Camera } from '../../drawing/camera'
import { linesPath } from '../../drawing/path'
import { roundLength } from '../../drawing/sheet'

const { camera, frame } = defineProps<{ camera: Camera; frame: Frame }>()

const pixelAt = (local: Point): Point => toScreen(camera, toPlan(frame, local)).map((v) => Math.floor(v) + 0.5) as Point

/** Along the house's own axes, every `step` feet. */
function rulings(step: number): string {
  const count = Math.ceil(Math.hypot(...camera.size) / 2 / camera.scale / step) + 1
  const [u, v] = toLocal(frame, camera.center).map((feet) => Math.round(feet / step) * step)
  const reach = count * step
  const offsets = Array.from({ length: 2 * count + 1 }, (_, i) => i * step - reach)
  return linesPath(
    offsets.flatMap((by) => [
      [pixelAt([u + by, v - reach]), pixelAt([u + by, v + reach])],
      [pixelAt([u - reach, v + by]), pixelAt([u + reach, v + by])],
    ]),
  )
}

/** Every fifth line is heavier. When the grid is finer than a foot, each foot is. */
const paths = computed(() => {
  const feet = roundLength(camera.scale, 16)
  return [feet, feet < 1 ? 1 : feet * 5].map((step) => rulings(step))
})
</script>

<template>
  <path v-for="(d, i) in paths" :key="i" :d stroke="var(--text)" stroke-opacity="0.032" />
</template>
