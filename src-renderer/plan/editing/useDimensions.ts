import { computed, type ComputedRef } from 'vue'
import type { Frame } from '../../drafting/axes'
import { measureText } from '../../drawing/text'
import { useAnalysis } from '../../stores/analysis'
import { useProject } from '../../stores/project'
import { useSelection } from '../../stores/selection'
import { useTools } from '../../stores/tools'
import { useView } from '../../stores/view'
import type { Label, PlacedLabel } from '../content/label'
import type { Plan } from '../content/usePlan'
import { makeWay } from '../labels/make-way'
import type { Labels } from '../labels/useLabels'
import { dimensionsOf } from './dimensions'
import { placeDimensions } from './placing'

/** The selected part's dimensions, and the tags that share the sheet with them. */
export function useDimensions({ zoom, overlay }: Plan, { tags, litBlocked }: Labels, frame: ComputedRef<Frame>) {
  const [analysis, project, selection, tools, view] = [
    useAnalysis(),
    useProject(),
    useSelection(),
    useTools(),
    useView(),
  ]

  const isLit = ({ id, look }: Label): boolean => look !== 'load' && (!id || analysis.lit?.has(id) !== false)

  const dimensions = computed(() => {
    if (selection.id === null || tools.name !== 'select' || overlay.value.labels) return []
    const own = dimensionsOf(project.shown, view.level, selection.id, frame.value)
    const lit = tags.value.flatMap(({ label, box }) => (isLit(label) ? box : []))
    return placeDimensions(own, zoom.value, lit, measureText)
  })

  /** The plan's tags, moved out from under the dimensions' text. */
  const labels = computed((before?: PlacedLabel[]) => {
    const figures = dimensions.value.map(({ box }) => box)
    const now = makeWay(tags.value, figures, { isLit, blocked: litBlocked.value, measure: measureText })
    // Returning the same list keeps the tags from being drawn again.
    return before?.length === now.length && now.every((placed, i) => placed === before[i]) ? before : now
  })

  return { dimensions, labels }
}
