/** Which members put a point load on a strip footing, or on the wall that stands on it. */
import { distance } from '@shared/geometry/point'
import { stationOf, type Segment } from '@shared/geometry/segment'
import { LOAD_TYPES } from '@shared/loads'
import type { Trace } from '@shared/results/inspection'
import type { GoverningSegment } from '@shared/results/load-breakdown'

const NEAR_FT = 0.01

/** Names the members only if their loads add up to the whole point load, so that none is credited with another's. */
export function pointLoadSourcesOf(
  { at, whole, spreadFt }: GoverningSegment['points'][number],
  strip: Segment,
  { id, upstream }: Pick<Trace, 'id' | 'upstream'>,
): string[] {
  const targets = new Set(spreadFt ? upstream.flatMap(({ from, to }) => (to === id ? from : [])) : [id])
  const landing = upstream.filter(
    ({ to, start, end }) =>
      to !== null &&
      targets.has(to) &&
      distance(start, end) < NEAR_FT &&
      Math.abs(stationOf(strip, start) - at) < NEAR_FT,
  )
  const isWhole = LOAD_TYPES.every(
    (type) => Math.abs(landing.reduce((sum, { load }) => sum + (load[type] ?? 0), 0) - (whole[type] ?? 0)) < 0.5,
  )
  return isWhole ? [...new Set(landing.map(({ from }) => from))] : []
}
