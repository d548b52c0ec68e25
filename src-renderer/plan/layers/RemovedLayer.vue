<script setup lang="ts">
import { computed } from 'vue'
import { toneColor } from '../../drawing/change-colors'
import { ringsPath } from '../../drawing/path'
import { useColoring } from '../../stores/coloring'
import { useCompare } from '../../stores/compare'
import { useSelection } from '../../stores/selection'
import { useView } from '../../stores/view'
import { figuresOf } from '../content/figures'

const { zoom } = defineProps<{ zoom: number }>()
const [coloring, compare, selection, view] = [useColoring(), useCompare(), useSelection(), useView()]

const figures = computed(() => {
  const removed = (coloring.by === 'change' && compare.drawn?.removedShapes) || []
  return figuresOf(
    removed.filter(({ level }) => level === view.level),
    zoom,
  )
})
</script>

<template>
  <g pointer-events="none" fill="none" stroke-linejoin="round" :stroke="toneColor('removed', view.dark)">
    <path
      v-for="{ id, body } in figures"
      :key="id"
      :data-removed="id"
      :d="ringsPath(body)"
      :stroke-width="selection.hovered === id ? 11 : 7"
      stroke-dasharray="2 3"
    />
  </g>
</template>
