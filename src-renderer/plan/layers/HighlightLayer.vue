<script setup lang="ts">
import { computed } from 'vue'
import { ringsPath } from '../../drawing/path'
import { useSelection } from '../../stores/selection'
import type { Figure } from '../content/figures'

const { figures } = defineProps<{ figures: Figure[] }>()
const selection = useSelection()

const outlines = computed(() =>
  figures
    .filter(({ id }) => id === selection.hovered || selection.ids.includes(id))
    .map(({ id, body, holes = [] }) => ({ id, d: ringsPath([...body, ...holes]), chosen: selection.ids.includes(id) })),
)
</script>

<template>
  <g v-for="{ id, d, chosen } in outlines" :key="id" stroke="var(--accent)" stroke-linejoin="round">
    <path :d stroke-width="7" :stroke-opacity="chosen ? 0.28 : 0.16" />
    <path :d :stroke-width="chosen ? 2 : 1" :stroke="chosen ? 'var(--text)' : undefined" />
  </g>
</template>
