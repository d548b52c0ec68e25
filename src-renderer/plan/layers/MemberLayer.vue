<script setup lang="ts">
import { usePaint } from '../../drawing/paint'
import type { Figure } from '../content/figures'

defineProps<{ figures: Figure[] }>()
const { colorOf, stateOf } = usePaint()
</script>

<template>
  <g
    v-for="{ id, shape, strokes } in figures"
    :key="id"
    :data-id="id"
    :data-kind="shape.kind"
    :class="stateOf(id)"
    :color="colorOf(id)"
  >
    <path v-for="[look, d] in strokes" :key="look" :class="look" :d />
  </g>
</template>
