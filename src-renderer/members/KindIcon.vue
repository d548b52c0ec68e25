<script setup lang="ts">
import type { MemberKind } from '@shared/results/results'

const { size = 14 } = defineProps<{ kind: MemberKind; size?: number }>()

const PATHS: Record<MemberKind, string> = {
  roof: 'M1.5 12.5 8 4l6.5 8.5zM8 4v8.5',
  floor: 'M2.5 3.5h11v9h-11zM6.2 3.5v9M9.8 3.5v9',
  beam: 'M1.5 5h13v3.5h-13zM3.5 8.5v3M12.5 8.5v3',
  wall: 'M2 2.5h12M2 13.5h12M4 2.5v11M8 2.5v11M12 2.5v11',
  header: 'M3 13.5v-11h10v11M3 6h10',
  post: 'M6.2 2h3.6v12H6.2zM4 14h8',
  footing: 'M6 3v6H2v4h12V9h-4V3',
  slab: 'M1.5 6h13v3.5h-13zM4 12l-1 1.5M8.5 12l-1 1.5M13 12l-1 1.5',
}
</script>

<template>
  <svg viewBox="0 0 16 16" :width="size" :height="size" aria-hidden="true"><path :d="PATHS[kind]" /></svg>
</template>

<style scoped>
svg {
  flex: none;
  fill: none;
  stroke: currentColor;
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 1.2;
}
</style>
