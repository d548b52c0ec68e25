<script setup lang="ts">
import { PANEL_WIDTHS } from '@shared/settings'
import { useResizeObserver } from '@vueuse/core'
import { ref, useTemplateRef } from 'vue'
import { useLayout } from '../stores/layout'

const { panel } = defineProps<{ panel: keyof typeof PANEL_WIDTHS; label: string }>()
const STEP_PX = 16
const layout = useLayout()
const { min, max } = PANEL_WIDTHS[panel]
/** The direction that widens it. The side panel is to the left of its handle, and the inspector to the right. */
const outward = panel === 'side' ? 1 : -1
const handle = useTemplateRef('handle')
const neighbor = () =>
  (outward > 0 ? handle.value?.previousElementSibling : handle.value?.nextElementSibling) as HTMLElement
const width = ref<number>(min)
useResizeObserver(neighbor, ([{ borderBoxSize }]) => (width.value = borderBoxSize[0].inlineSize))
let grip: { x: number; width: number } | null = null

function resize(to: number | undefined): void {
  layout.widths = { ...layout.widths, [panel]: to === undefined ? to : Math.round(Math.min(max, Math.max(min, to))) }
}
const step = (way: number): void => resize(neighbor().offsetWidth + way * outward * STEP_PX)

function grab({ clientX, pointerId }: PointerEvent): void {
  grip = { x: clientX, width: neighbor().offsetWidth }
  handle.value?.setPointerCapture(pointerId)
}

function drag({ clientX }: PointerEvent): void {
  if (grip) resize(grip.width + outward * (clientX - grip.x))
}
</script>

<template>
  <div
    ref="handle"
    role="separator"
    tabindex="0"
    aria-orientation="vertical"
    :aria-label="label"
    :aria-valuenow="Math.round(width)"
    :aria-valuemin="min"
    :aria-valuemax="max"
    @pointerdown.left.prevent="grab"
    @pointermove="drag"
    @lostpointercapture="grip = null"
    @dblclick="resize(undefined)"
    @keydown.enter="resize(undefined)"
    @keydown.left="step(-1)"
    @keydown.right="step(1)"
  />
</template>

<style scoped>
div {
  z-index: 5;
  flex: none;
  width: 6px;
  margin: 0 -3px;
  outline: none;
  cursor: col-resize;
  touch-action: none;
}

div:is(:hover, :focus-visible) {
  background: linear-gradient(var(--accent), var(--accent)) center / 2px 100% no-repeat;
}
</style>
