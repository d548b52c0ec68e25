<script setup lang="ts">
import { xy } from '../../drawing/path'
import { toSheet } from '../../drawing/sheet'
import type { Grip } from '../editing/grips'

defineProps<{ handles: Grip[]; zoom: number }>()
</script>

<template>
  <g fill="var(--panel)" stroke="var(--accent)" stroke-width="1.5" pointer-events="none">
    <rect
      v-for="({ at, way }, i) in handles"
      :key="i"
      data-handle
      x="-4"
      y="-4"
      width="8"
      height="8"
      :rx="way ? 4 : 1"
      :transform="`translate(${xy(toSheet(at, zoom))})`"
    />
  </g>
</template>
