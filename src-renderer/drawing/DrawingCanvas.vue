<script setup lang="ts">
import { Maximize, Minus, Plus } from '@lucide/vue'
import { useResizeObserver } from '@vueuse/core'
import { onMounted, useTemplateRef } from 'vue'
import { useAnalysis } from '../stores/analysis'
import IconButton from '../ui/IconButton.vue'
import { useGestures, ZOOM_STEP, type Tool } from './gestures'
import HoverCard from './HoverCard.vue'
import type { Hint } from './hint'
import type { Viewport } from './viewport'

const {
  viewport,
  tool,
  cursor = '',
} = defineProps<{
  viewport: Viewport
  tool: Tool
  label: string
  hint: Hint | null
  cursor?: string
}>()
const analysis = useAnalysis()
const { size } = viewport
const { dragging, listeners } = useGestures(viewport, () => tool)
const frame = useTemplateRef('frame')
const canvas = useTemplateRef('canvas')
defineExpose({ canvas })

function measure(): void {
  if (frame.value?.clientWidth) size.value = [frame.value.clientWidth, frame.value.clientHeight]
}
onMounted(measure)
useResizeObserver(frame, measure)
</script>

<template>
  <div ref="frame" class="drawing fills-parent">
    <slot v-if="size[0]" name="under" />
    <svg
      ref="canvas"
      class="canvas fills-parent"
      :style="{ cursor }"
      :class="{ dragging, pointing: hint }"
      role="application"
      :aria-label="label"
      aria-description="Arrow keys pan, plus and minus zoom, and 0 fits."
      tabindex="0"
      v-on="listeners"
    >
      <slot v-if="size[0]" />
    </svg>
    <slot v-if="size[0]" name="over" />
    <div class="corner top left flex-column over-view"><slot name="top-left" /></div>
    <div class="corner top right flex-column over-view"><slot name="top-right" /></div>
    <div class="corner bottom left flex-column over-view"><slot name="bottom-left" /></div>
    <div class="corner bottom right flex-column over-view">
      <slot name="bottom-right" />
      <div class="floating buttons flex-row" role="group" aria-label="Zoom">
        <slot name="buttons" />
        <IconButton :icon="Minus" label="Zoom out" shortcut="-" @click="viewport.zoom(1 / ZOOM_STEP)" />
        <IconButton :icon="Plus" label="Zoom in" shortcut="+" @click="viewport.zoom(ZOOM_STEP)" />
        <IconButton :icon="Maximize" label="Fit to view" shortcut="0" @click="viewport.fit" />
      </div>
    </div>
    <p v-if="$slots.empty" class="empty muted over-view"><slot name="empty" /></p>
    <p v-if="$slots.caption" class="caption fine-print over-view"><slot name="caption" /></p>
    <HoverCard v-if="hint" class="results" :aria-busy="analysis.stale" :hint :size />
  </div>
</template>

<style scoped>
.drawing {
  container-type: inline-size;
  user-select: none;
}

.canvas {
  touch-action: none;
}

/* The layers' text. This selector has no weight, so that a layer's own rules override it. */
:global(:where(.drawing text)) {
  fill: var(--text);
  font-size: 11px;
  text-anchor: middle;
}

.canvas:focus:not(:focus-visible) {
  outline: none;
}

.canvas:focus-visible {
  outline-width: 1px;
  outline-offset: -1px;
}

.pointing {
  cursor: pointer;
}

.dragging {
  cursor: grabbing;
}

.corner {
  align-items: start;
  gap: 6px;
  max-width: calc(100% - 20px);
}

.corner > :deep(.floating) {
  max-width: 100%;
  pointer-events: auto;
}

.top {
  top: 10px;
}

.bottom {
  bottom: 10px;
}

.left {
  left: 10px;
}

.right {
  right: 10px;
  align-items: end;
}

@container (width < 346px) {
  .buttons {
    flex-direction: column;
  }

  .bottom.left {
    max-width: calc(100% - 62px);
  }
}

.caption {
  inset: auto 200px 18px 216px;
  text-align: center;
}

@container (width < 580px) {
  .top.right {
    top: 72px;
  }

  .caption {
    inset: auto 196px 14px 10px;
    text-align: left;
  }
}

.empty {
  inset: 45% 24px auto;
  text-align: center;
}
</style>
