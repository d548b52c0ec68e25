import { boxOf, type Box } from '@shared/geometry/polygon'
import { cornersInPlan } from '@shared/underlay/place'
import { watch } from 'vue'
import type { Viewport } from '../drawing/viewport'
import { useProject } from '../stores/project'
import { useTools } from '../stores/tools'
import { useUnderlay } from './store'

/** What the plan is fitted to: the house with the underlay on view, or the underlay alone until there is a house. */
export function withUnderlay(house: Box): Box {
  const { onView } = useUnderlay()
  if (!onView) return house
  const corners = cornersInPlan(onView.underlay, onView.drawing.box)
  if (useProject().house.elements.length) corners.push([house.minX, house.minY], [house.maxX, house.maxY])
  return boxOf(corners)
}

/** A drawing that is new, or has another scale, may be anywhere and of any size. */
export function useUnderlayFit(viewport: Viewport): void {
  const [store, project, tools] = [useUnderlay(), useProject(), useTools()]
  watch([() => store.file, () => store.underlay?.feetPerUnit], ([file], [before]) => {
    if (file && (file === before || !project.house.elements.length)) store.wantsFit = true
  })
  // The whole sheet is shown while a plan is being boxed on it, and then that plan alone.
  watch(
    () => tools.name === 'boxUnderlay',
    () => (store.wantsFit ||= !!store.underlay?.crop),
  )
  if (!project.house.elements.length && store.file && !store.drawing) store.wantsFit = true
  watch(
    () => store.wantsFit && store.onView,
    (due) => {
      if (!due) return
      store.wantsFit = false
      viewport.fit()
    },
    { immediate: true },
  )
}
