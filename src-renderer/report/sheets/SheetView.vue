<script setup lang="ts">
/** One page of the PDF, which is drawn again for the part in view so that it is sharp at any zoom. */
import { boxOf } from '@shared/geometry/polygon'
import { refDebounced } from '@vueuse/core'
import { computed, useTemplateRef, watch } from 'vue'
import { toDrawing, toScreen } from '../../drawing/camera'
import DrawingCanvas from '../../drawing/DrawingCanvas.vue'
import type { Pages } from '../pages'
import type { SheetEditor } from './editor'
import HandleMark from './HandleMark.vue'
import SheetTile from './SheetTile.vue'
import { useSheetTool } from './tool'

const { editor, pages } = defineProps<{ editor: SheetEditor; pages: Pages }>()
const { viewport, index, sheet, selected, placing } = editor
const { camera } = viewport
const { tool, hovered, dragged, onKey } = useSheetTool(editor)
const canvas = useTemplateRef('canvas')

/** The width of the picture of the whole page, which shows while the camera moves, in pixels. */
const WHOLE_PIXELS = 1400
const SETTLE_MS = 120

const whole = computed(() => {
  const [maxX, maxY] = pages.sizes[0]
  return { box: { minX: 0, minY: 0, maxX, maxY }, density: WHOLE_PIXELS / maxX }
})
const settled = refDebounced(camera, SETTLE_MS)
const closeUp = computed(() => {
  const [view, page] = [settled.value, whole.value.box]
  const density = view.scale * Math.max(2, devicePixelRatio)
  const seen = boxOf([toDrawing(view, [0, 0]), toDrawing(view, view.size)])
  const [minX, minY] = [Math.max(seen.minX, 0), Math.max(seen.minY, 0)]
  const [maxX, maxY] = [Math.min(seen.maxX, page.maxX), Math.min(seen.maxY, page.maxY)]
  return maxX > minX + 1 && maxY > minY + 1 ? { box: { minX, minY, maxX, maxY }, density } : null
})
const paper = computed(() => {
  const [[left, top], [width, height]] = [toScreen(camera.value, [0, 0]), pages.sizes[0]]
  const { scale } = camera.value
  return { left: `${left}px`, top: `${top}px`, width: `${width * scale}px`, height: `${height * scale}px` }
})
const cursor = computed(() => (placing.value ? 'crosshair' : hovered.value || dragged.value ? 'move' : ''))

const focus = (): void => canvas.value?.canvas?.focus()
watch(placing, (now) => now && focus())
</script>

<template>
  <div class="sheet-view" @keydown.capture="onKey" @dblclick="selected?.note && editor.write(selected.note.id)">
    <DrawingCanvas ref="canvas" :viewport :tool :cursor :hint="null" :label="`Sheet ${sheet?.number}, ${sheet?.title}`">
      <template #under>
        <div class="paper" :style="paper" />
        <SheetTile :key="index" :pages :page="index + 1" :part="whole" :camera />
        <SheetTile v-if="closeUp" :key="`close ${index}`" :pages :page="index + 1" :part="closeUp" :camera />
      </template>
      <HandleMark v-if="hovered && hovered !== selected" :handle="hovered" :camera />
      <HandleMark v-if="dragged" :handle="dragged.handle" :shift="dragged.shift" :camera selected />
      <HandleMark v-else-if="selected" :handle="selected" :camera selected />
      <path v-if="placing" class="sight" :d="`M${camera.size[0] / 2 - 10} ${camera.size[1] / 2}h20m-10-10v20`" />
    </DrawingCanvas>
  </div>
</template>

<style scoped>
.sheet-view {
  position: relative;
  flex: 1;
  overflow: hidden;
}

.paper {
  position: absolute;
  background: #fff;
  box-shadow: var(--shadow);
}

.sight {
  stroke: #2f5fe0;
  stroke-width: 2;
}
</style>
