<script setup lang="ts">
import { ringsPath } from '../../drawing/path'
import { ringOnSheet } from '../../drawing/sheet'
import type { Shade } from '../content/tributary'

defineProps<{ shades: Shade[]; level: string; zoom: number }>()

/** Areas on other levels are hatched, each its own way, so that they show through one another. */
const HATCH_DEGREES = [45, -45, 70, -70, 20, -20]
</script>

<template>
  <g v-for="(shade, i) in shades" :key="shade.element" :data-tributary="shade.element">
    <pattern
      :id="`plan-area-${i}`"
      width="7"
      height="7"
      patternUnits="userSpaceOnUse"
      :patternTransform="`rotate(${HATCH_DEGREES[i % HATCH_DEGREES.length]})`"
    >
      <path d="M3 0v7" :stroke="shade.color" stroke-width="1.4" />
    </pattern>
    <path
      v-for="{ share, rings } in shade.tones"
      :key="share"
      :d="ringsPath(rings.map((ring) => ringOnSheet(ring, zoom)))"
      :fill="shade.level === level ? shade.color : `url(#plan-area-${i})`"
      :fill-opacity="(shade.level === level ? 0.38 : 0.8) * (0.25 + 0.75 * share)"
    />
  </g>
</template>
