<script setup lang="ts">
/** A picture of part of a page. It moves with the camera, and stays until the picture that replaces it is ready. */
import type { Box } from '@shared/geometry/polygon'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { toScreen, type Camera } from '../../drawing/camera'
import type { Pages } from '../pages'

/** `density` is in pixels to the point. */
const { pages, page, part, camera } = defineProps<{
  pages: Pages
  page: number
  part: { box: Box; density: number }
  camera: Camera
}>()
const holder = useTemplateRef('holder')
const shown = shallowRef<Box | null>(null)
const busy = ref(true)

watch(
  [() => pages, () => part],
  async (_, __, onCleanup) => {
    const [stop, canvas, { box, density }] = [new AbortController(), document.createElement('canvas'), part]
    onCleanup(() => stop.abort())
    busy.value = true
    // It fails when it is stopped, or when its document has been closed for a newer one.
    const isDrawn = await pages.drawPart(page, canvas, density, box, stop.signal).then(
      () => true,
      () => false,
    )
    if (!isDrawn || stop.signal.aborted) return
    holder.value?.replaceChildren(canvas)
    shown.value = { ...box, maxX: box.minX + canvas.width / density, maxY: box.minY + canvas.height / density }
    busy.value = false
  },
  { immediate: true },
)

const place = computed(() => {
  if (!shown.value) return undefined
  const { minX, minY, maxX, maxY } = shown.value
  const [[left, top], { scale }] = [toScreen(camera, [minX, minY]), camera]
  return {
    left: `${left}px`,
    top: `${top}px`,
    width: `${(maxX - minX) * scale}px`,
    height: `${(maxY - minY) * scale}px`,
  }
})
</script>

<template>
  <div ref="holder" class="tile" :style="place" :aria-busy="busy" />
</template>

<style scoped>
.tile {
  position: absolute;
}

.tile :deep(canvas) {
  display: block;
  width: 100%;
  height: 100%;
}
</style>
