import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef } from 'vue'
import { useColoring } from '../stores/coloring'
import type { Pose } from './gl/viewpoints'
import type { Coloring } from './paint'

/** The 3D view's own choices, which are kept while another view is shown. */
export const useScene = defineStore('scene', () => {
  const playing = ref(!matchMedia('(prefers-reduced-motion: reduce)').matches)
  const labels = ref(true)
  const shared = useColoring()
  const withoutRatio = ref<Coloring>('material')
  /** Color by ratio or by change is one choice for all of the views. */
  const coloring = computed({
    get: (): Coloring => (shared.by === 'load' ? withoutRatio.value : shared.by),
    set(next: Coloring) {
      shared.by = next === 'material' ? 'load' : next
      if (shared.by === 'load') withoutRatio.value = next
    },
  })
  /** Streams would hide the colors of ratios and changes, so they are off by default under those. */
  const streamsBy = reactive({ load: true, ratio: false, change: false })
  const streams = computed({ get: () => streamsBy[shared.by], set: (on: boolean) => (streamsBy[shared.by] = on) })
  /** Feet between levels. */
  const gap = ref(0)
  /** Where the camera was, and for which house. */
  const camera = shallowRef<{ opened: number; pose: Pose } | null>(null)
  return { playing, streams, labels, coloring, gap, camera }
})
