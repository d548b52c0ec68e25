<script setup lang="ts">
import { xy } from '../drawing/path'
import { CARD_HEIGHT } from './layout/layout'
import type { LinkDrag } from './linking'

defineProps<{ linkDrag: LinkDrag }>()
</script>

<template>
  <g :stroke="linkDrag.refusal ? 'var(--error)' : 'var(--accent)'" stroke-width="2" fill="none" pointer-events="none">
    <path
      :d="`M${xy([linkDrag.from.x, linkDrag.from.y + CARD_HEIGHT])}L${xy(linkDrag.to ? [linkDrag.to.x, linkDrag.to.y] : linkDrag.at)}`"
      stroke-dasharray="5 3"
    />
    <rect
      v-if="linkDrag.to"
      :x="linkDrag.to.x - linkDrag.to.width / 2"
      :y="linkDrag.to.y"
      :width="linkDrag.to.width"
      :height="CARD_HEIGHT"
      rx="5"
    />
  </g>
</template>
