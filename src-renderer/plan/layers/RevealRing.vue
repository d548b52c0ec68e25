<script setup lang="ts">
import type { Point } from '@shared/geometry/point'

defineProps<{ at: Point }>()
</script>

<template>
  <circle data-revealed :cx="at[0]" :cy="at[1]" r="22" stroke="var(--accent)" stroke-width="2" pointer-events="none" />
</template>

<style scoped>
@media (prefers-reduced-motion: no-preference) {
  circle {
    animation: close-in 0.5s ease-out;
  }
}

@keyframes close-in {
  from {
    r: 70px;
    opacity: 0;
  }
}
</style>
