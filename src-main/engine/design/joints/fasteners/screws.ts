/** Structural screws, at the shear that their maker gives for wood on wood. */
import type { Connector } from '@shared/materials/connectors'
import type { DowelFactors } from '../../../codes/nds/dowels'
import type { Demand } from '../../../codes/nds/duration'
import { connectorOption, ofKind } from '../connectors'
import type { JointOption } from '../joint'

/** Two faces of wood. `sideIn` is under the screw's head, and `mainIn` is all that its point may enter. */
export interface Screwed {
  sideIn: number
  mainIn: number
  specificGravity: number
  factors: DowelFactors
}

/** Screws are this far from every edge, and their rows this far apart. */
export const SCREW_ROW_IN = 1.5

export const SCREW_EDGES = 'at least 1 1/2 in from the edges and 6 in from the ends'

export const screwsFor = ({ sideIn, mainIn }: Screwed, catalog: readonly Connector[]): Connector[] =>
  ofKind(catalog, 'screw').filter(
    ({ width_in: side = 0, min_wood_in: main = 0 }) => Math.abs(side - sideIn) <= 0.01 && main <= mainIn + 0.01,
  )

/** `count` screws under each of the demands, at allowable-stress level, times `scale`. */
export function screwOption(
  screw: Connector,
  count: number,
  { demands, scale }: { demands: readonly Demand[]; scale: number },
  { specificGravity, factors: { wet, temperature = 1 } }: Screwed,
): JointOption | undefined {
  const loads = demands.map(({ amount, duration }) => ({
    combination: duration.combination,
    duration: duration.factor,
    down: amount * scale,
  }))
  const installed = temperature < 1 ? { factor: temperature, because: 'its temperature' } : undefined
  const option = connectorOption(screw, loads, { specificGravity, isWet: wet, count, installed })
  return option && { ...option, fasteners: `${screw.model} screws` }
}
