/** Moving and checking the plan coordinates that elements and their loads hold. */
import { distance, roundPoint, type Point, type Transform } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { boxOf, type Polygon } from '../../geometry/polygon'
import { fault, type Fault } from '../../schema/faults'
import { LIMITS } from '../../schema/limits'
import { formatNumber } from '../../units'
import type { PlanGeometry } from './kind'

const MIN_LENGTH_FT = 1 / 24

interface Coordinates {
  at?: Point
  from?: Point
  to?: Point
  outline?: Polygon
  holes?: Polygon[]
}

export function transformPoints(holder: Coordinates, transform: Transform): void {
  const move = (point: Point): Point => roundPoint(transform(point))
  for (const key of ['at', 'from', 'to'] as const) if (holder[key]) holder[key] = move(holder[key])
  if (holder.outline) holder.outline = holder.outline.map(move)
  if (holder.holes) holder.holes = holder.holes.map((hole) => hole.map(move))
}

export const lineGeometry = ({ from, to }: Segment): PlanGeometry => ({ line: { from, to } })

export function* extentFaults(points: Point[], key: string): Generator<Fault> {
  const { minX, minY, maxX, maxY } = boxOf(points)
  if (Math.max(maxX - minX, maxY - minY) > LIMITS.extentFt)
    yield fault(`makes it more than ${formatNumber(LIMITS.extentFt)} ft across: check that lengths are in feet`, key)
}

export function* lineFaults({ from, to }: Segment): Generator<Fault> {
  yield* extentFaults([from, to], 'to')
  if (distance(from, to) < MIN_LENGTH_FT) yield fault('is the same point as "from": give it a length', 'to')
}
