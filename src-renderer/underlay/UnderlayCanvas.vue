<script setup lang="ts">
import { underlayOn } from '@shared/house/edits/underlay'
import { DEFAULT_OPACITY } from '@shared/house/underlay-schema'
import { messageOf } from '@shared/text'
import { computed, ref, shallowRef, useTemplateRef, watch, watchEffect } from 'vue'
import type { Camera } from '../drawing/camera'
import { useNotices } from '../stores/notices'
import { useProject } from '../stores/project'
import { useView } from '../stores/view'
import { compose, inSight, paintPart, wholeOf, type Picture } from './pictures'
import { useUnderlay } from './store'

const { camera } = defineProps<{ camera: Camera }>()
const project = useProject()
const store = useUnderlay()
const view = useView()
const screen = useTemplateRef('screen')

const REST_MS = 120

const drawing = computed(() => store.onView?.drawing)
/** The underlay follows the preview while it is being moved. */
const place = computed(() => (store.onView?.isOther ? store.onView.underlay : underlayOn(project.shown, view.level)))
const hidden = computed(() => place.value?.hiddenLayers)
const whole = shallowRef<Picture | null>(null)
const part = shallowRef<Picture | null>(null)
const isSharp = ref(false)

async function paint(area: ReturnType<typeof inSight>, into: typeof part, signal: AbortSignal): Promise<void> {
  try {
    if (drawing.value && area)
      into.value = await paintPart(drawing.value, area.box, area.density, hidden.value ?? [], signal)
  } catch (error) {
    if (signal.aborted) return
    useNotices().post('underlay', { severity: 'error', title: 'The underlay cannot be drawn', text: messageOf(error) })
  }
}

watch(drawing, () => (whole.value = part.value = null), { flush: 'sync' })
watch(
  [drawing, hidden],
  ([now], _, onStale) => {
    const job = new AbortController()
    onStale(() => job.abort())
    if (now) void paint(wholeOf(now), whole, job.signal)
  },
  { immediate: true },
)
watch(
  [drawing, place, () => camera],
  ([now, at], _, onStale) => {
    const job = new AbortController()
    isSharp.value = false
    const timer = setTimeout(async () => {
      if (now && at) await paint(inSight(now, at, camera), part, job.signal)
      if (!job.signal.aborted) isSharp.value = true
    }, REST_MS)
    onStale(() => {
      clearTimeout(timer)
      job.abort()
    })
  },
  { immediate: true },
)

watchEffect(
  () => {
    const pictures = [whole.value, part.value].filter((picture) => picture !== null)
    if (screen.value && place.value) compose(screen.value, pictures, place.value, camera)
  },
  { flush: 'post' },
)
</script>

<template>
  <canvas
    v-if="drawing"
    ref="screen"
    class="fills-parent over-view"
    role="img"
    aria-label="Underlay"
    :data-sharp="isSharp"
    :class="{ dark: view.dark }"
    :style="{ opacity: store.fading ?? place?.opacity ?? DEFAULT_OPACITY }"
  />
</template>

<style scoped>
.dark {
  filter: invert(1) hue-rotate(180deg);
}
</style>
