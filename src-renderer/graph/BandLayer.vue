<script setup lang="ts">
import { shorten } from '../drawing/text'
import { useAnalysis } from '../stores/analysis'
import { GUTTER, type Layout } from './layout/layout'

defineProps<{ layout: Layout }>()
const analysis = useAnalysis()
</script>

<template>
  <g v-for="{ level, top, bottom } in layout.bands" :key="level">
    <rect :x="-GUTTER" :y="top + 2" :width="layout.box.maxX + GUTTER + 5" :height="bottom - top - 4" rx="8" />
    <text :transform="`translate(${15 - GUTTER} ${(top + bottom) / 2}) rotate(-90)`">{{
      shorten(analysis.model?.levels[level]?.id ?? '', Math.floor((bottom - top) / 6.5))
    }}</text>
  </g>
</template>

<style scoped>
rect {
  fill: var(--text);
  fill-opacity: 0.03;
}

text {
  fill: var(--text-muted);
  font-weight: 500;
}
</style>
