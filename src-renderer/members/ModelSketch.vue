<script setup lang="ts">
import type { Shape } from '@shared/results/model'
import { computed } from 'vue'
import { sketchOf } from './sketch'

const { shapes = undefined } = defineProps<{ shapes?: Shape[] }>()
const sketch = computed(() => shapes && sketchOf(shapes))
</script>

<template>
  <svg :viewBox="sketch?.viewBox" aria-hidden="true">
    <path v-for="({ kind, d }, i) in sketch?.strokes" :key="i" :d :class="kind" />
  </svg>
</template>

<style scoped>
path {
  fill: none;
  stroke: var(--text-muted);
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 0.6;
  vector-effect: non-scaling-stroke;
}

.floor,
.roof {
  stroke-opacity: 0.5;
}

.wall {
  fill: var(--text-muted);
  fill-opacity: 0.05;
}

.beam,
.post,
.header,
.footing {
  stroke: var(--accent);
  stroke-width: 1.5;
}

.footing {
  stroke-width: 3;
}
</style>
