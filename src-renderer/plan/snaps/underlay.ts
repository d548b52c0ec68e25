/** The underlay's part in the plan's snaps. */
import { nearby } from '@shared/underlay/near'
import { useTools } from '../../stores/tools'
import { useUnderlay } from '../../underlay/store'
import type { Targets } from './snap'

const REACH_PIXELS = 12

/** Only a DXF has lines to snap to. An underlay that is being moved does not snap to itself, nor does a box. */
export const traced: Targets['traced'] = ({ at, zoom }) => {
  const [{ onView }, tools] = [useUnderlay(), useTools()]
  const isLoose = tools.name === 'boxUnderlay' || (tools.name === 'moveUnderlay' && tools.points.length)
  if (!onView?.drawing.linework || isLoose) return undefined
  return nearby(onView.drawing.linework, onView.underlay, at, REACH_PIXELS / zoom)
}
