<script setup lang="ts">
import type { Point } from '@shared/geometry/point'
import { computed } from 'vue'
import type { Hint } from './hint'

const { hint, size } = defineProps<{ hint: Hint; size: Point }>()

/** The card goes on the side of the pointer that has more room. */
const place = computed(() => {
  const [x, y] = hint.pixel
  return {
    ...(x < size[0] / 2 ? { left: `${x + 14}px` } : { right: `${size[0] - x + 10}px` }),
    ...(y < size[1] - 140 ? { top: `${y + 18}px` } : { bottom: `${size[1] - y + 12}px` }),
  }
})
</script>

<template>
  <div class="floating hover-card over-view" :style="place">
    <b>{{ hint.title }}</b>
    <p v-for="(line, i) in hint.lines" :key="i" class="muted">{{ line }}</p>
  </div>
</template>

<style scoped>
.hover-card {
  max-width: 280px;
  padding: 5px 9px;
  font-size: 11px;
  overflow-wrap: anywhere;
}
</style>
