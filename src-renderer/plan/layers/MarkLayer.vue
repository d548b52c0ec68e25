<script setup lang="ts">
import { linesPath, ringsPath, xy } from '../../drawing/path'
import { ringOnSheet, toSheet } from '../../drawing/sheet'
import { useAnalysis } from '../../stores/analysis'
import { isFaded, offsetOf, type Mark } from '../content/marks'
import MarkSymbol from './MarkSymbol.vue'

defineProps<{ marks: Mark[]; zoom: number }>()
const analysis = useAnalysis()
</script>

<template>
  <g v-for="(mark, i) in marks" :key="i" :data-mark="mark.kind" :class="{ faded: isFaded(mark, analysis.lit) }">
    <path
      v-if="mark.extent"
      :class="mark.extent.length > 2 ? 'area-load' : 'line-load'"
      :d="(mark.extent.length > 2 ? ringsPath : linesPath)([ringOnSheet(mark.extent, zoom)])"
    />
    <g :transform="`translate(${xy(toSheet(mark.at, zoom))})`">
      <g v-if="!mark.text" :stroke="`var(--${mark.kind})`" stroke-width="1.5">
        <circle r="8" />
        <path :d="`M5.2-6L${xy(offsetOf(mark))}`" />
      </g>
      <MarkSymbol :kind="mark.kind" :transform="`translate(${xy(offsetOf(mark))})`" />
    </g>
  </g>
</template>

<style scoped>
g {
  pointer-events: none;
}

.line-load,
.area-load {
  stroke: var(--text);
  stroke-dasharray: 0 6;
  stroke-linecap: round;
  stroke-width: 3;
}

.area-load {
  fill: var(--text);
  fill-opacity: 0.05;
  stroke-width: 2;
}
</style>
