import type { Shape } from '@shared/results/model'
import { computed, type ComputedRef } from 'vue'
import { useLateral } from '../../lateral/store'
import { useSelection } from '../../stores/selection'
import { useView } from '../../stores/view'
import { holdDownOverlay } from './hold-down-overlay'
import { lateralOverlay } from './lateral-overlay'
import { gravityOverlay, type Overlay } from './overlay'
import { upliftOverlay } from './uplift-overlay'

export function useOverlay(shapes: ComputedRef<Shape[]>, zoom: ComputedRef<number>): ComputedRef<Overlay> {
  const [lateral, selection, view] = [useLateral(), useSelection(), useView()]
  const holdDown = computed(() => lateral.traced?.[0]?.holdDown)
  return computed(() => {
    const { results, cases } = lateral
    if (!results) return { segments: [], arrows: [] }
    const onView = { level: view.level, shapes: shapes.value, zoom: zoom.value }
    if (lateral.isUplift) return upliftOverlay(results, onView, selection.id)
    if (!lateral.isLateral) return gravityOverlay(results, onView.shapes, onView.zoom)
    const chosen = holdDown.value
    return chosen?.trace
      ? holdDownOverlay(results, chosen, chosen.trace, onView)
      : lateralOverlay(results, cases, onView)
  })
}
