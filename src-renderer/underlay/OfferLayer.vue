<script setup lang="ts">
import { pointAt, type Segment } from '@shared/geometry/segment'
import { computed } from 'vue'
import { ringsPath } from '../drawing/path'
import { band, segmentOnSheet } from '../drawing/sheet'
import { useWallOffer } from './offer'

const { zoom } = defineProps<{ zoom: number }>()
const offer = useWallOffer()

const walls = computed(() =>
  offer.proposed.map((wall) => {
    const bands = (lines: Segment[], minPixels: number): string =>
      ringsPath(lines.map((line) => band(segmentOnSheet(line, zoom), Math.max(minPixels, wall.thickness * zoom))))
    const gaps = wall.openings.map(({ start, width }) => ({
      from: pointAt(wall, start),
      to: pointAt(wall, start + width),
    }))
    return { wall, body: bands([wall], 4), gaps: bands(gaps, 4), target: bands([wall], 12) }
  }),
)
</script>

<template>
  <g
    v-for="({ wall, body, gaps, target }, i) in walls"
    :key="i"
    data-offered
    :class="{ bearing: wall.bearing, out: !offer.isKept(wall) }"
    @pointerdown.stop
    @click="offer.toggle(wall)"
  >
    <path class="body" :d="body" />
    <path class="gaps" :d="gaps" />
    <path :d="target" pointer-events="all" />
  </g>
</template>

<style scoped>
g {
  color: var(--accent);
  cursor: pointer;
}

.body,
.gaps {
  fill: color-mix(in srgb, currentColor 35%, var(--panel));
  stroke: currentColor;
}

.bearing .body {
  fill: currentColor;
}

.gaps {
  fill: var(--panel);
}

g:hover .body {
  stroke-width: 3;
}

g.out :is(.body, .gaps) {
  fill: none;
  stroke: var(--error);
  stroke-dasharray: 3 3;
}
</style>
