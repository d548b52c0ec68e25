/** The underlay's part in the plan's snaps. */
import { nearby } from '@shared/underlay/near'
import { useTools } from '../../stores/tools'
import { useUnderlay } from '../../underlay/store'
import type { Targets } from './snap'

const REACH_PIXELS = 12

/** Only a DXF has lines to snap to. An underlay that is being moved does not snap to itself. */
export const traced: Targets['traced'] = ({ at, zoom }) => {
  const [{ onView }, tools] = [useUnderlay(), useTools()]
  if (!onView?.drawing.linework || (tools.name === 'moveUnderlay' && tools.points.length)) return undefined
  return nearby(onView.drawing.linework, onView.underlay, at, REACH_PIXELS / zoom)
}
