/** Straight lines in plan. A station is a distance along one from its start. */
import { clamp, cross, distance, EPSILON, leftOf, lerp, type Point } from './point'

export interface Segment {
  from: Point
  to: Point
}

export const lengthOf = (segment: Segment): number => distance(segment.from, segment.to)
export const midpointOf = (segment: Segment): Point => lerp(segment.from, segment.to, 0.5)

export function directionOf({ from, to }: Segment): Point {
  const length = distance(from, to)
  return length ? [(to[0] - from[0]) * (1 / length), (to[1] - from[1]) * (1 / length)] : [1, 0]
}

/** The unit vector that points to the left of the segment. */
export const normalOf = (segment: Segment): Point => leftOf(directionOf(segment))

/** The point this many feet along the segment's line from its start. */
export const pointAt = (segment: Segment, station: number): Point =>
  lerp(segment.from, segment.to, station / (lengthOf(segment) || 1))

/** How far along the segment's line a point lies; it may be before the start or past the end. */
export function stationOf({ from, to }: Segment, point: Point): number {
  const length = distance(from, to)
  if (!length) return point[0] - from[0]
  const per = 1 / length
  return (point[0] - from[0]) * ((to[0] - from[0]) * per) + (point[1] - from[1]) * ((to[1] - from[1]) * per)
}

/** How far a point lies to the left of the segment's line. */
export function sideOf({ from, to }: Segment, point: Point): number {
  const length = distance(from, to)
  if (!length) return point[1] - from[1]
  const per = 1 / length
  return (to[0] - from[0]) * per * (point[1] - from[1]) - (to[1] - from[1]) * per * (point[0] - from[0])
}

/** The sine of the angle from the direction of `a` to that of `b`. */
export function sineBetween(a: Segment, b: Segment): number {
  const lengths = lengthOf(a) * lengthOf(b)
  if (!lengths) return cross(directionOf(a), directionOf(b))
  return ((a.to[0] - a.from[0]) * (b.to[1] - b.from[1]) - (a.to[1] - a.from[1]) * (b.to[0] - b.from[0])) / lengths
}

export const nearestOn = (segment: Segment, point: Point): Point =>
  pointAt(segment, clamp(stationOf(segment, point), 0, lengthOf(segment)))

export function distanceTo(segment: Segment, point: Point): number {
  const { from, to } = segment
  const length = distance(from, to)
  const t = clamp(stationOf(segment, point), 0, length) / (length || 1)
  const east = from[0] + (to[0] - from[0]) * t - point[0]
  const north = from[1] + (to[1] - from[1]) * t - point[1]
  return Math.sqrt(east * east + north * north)
}

/** The station on `a` where the two segments' lines cross, or undefined when they are parallel. */
export function lineCrossing(a: Segment, b: Segment): number | undefined {
  const sine = sineBetween(a, b)
  return Math.abs(sine) < 1e-9 ? undefined : sideOf(b, a.from) / sine
}

/** The station on `a` where the segments themselves cross or touch. */
export function crossing(a: Segment, b: Segment): number | undefined {
  const station = lineCrossing(a, b)
  if (station === undefined || station < -EPSILON || station > lengthOf(a) + EPSILON) return undefined
  return distanceTo(b, pointAt(a, station)) <= EPSILON ? station : undefined
}

/** The point of `a` that is nearest to `b`, and the gap there. */
export function closestApproach(a: Segment, b: Segment): { at: Point; gap: number } {
  const station = crossing(a, b)
  if (station !== undefined) return { at: pointAt(a, station), gap: 0 }
  let best = { at: a.from, gap: distanceTo(b, a.from) }
  for (const at of [a.to, nearestOn(a, b.from), nearestOn(a, b.to)]) {
    const gap = distanceTo(b, at)
    if (gap < best.gap - EPSILON) best = { at, gap }
  }
  return best
}

/** The gap of `closestApproach`, without the cost of finding its point. */
export function segmentGap(a: Segment, b: Segment): number {
  if (crossing(a, b) !== undefined) return 0
  return Math.min(distanceTo(b, a.from), distanceTo(b, a.to), distanceTo(a, b.from), distanceTo(a, b.to))
}
