/** Points and segments in plan: x east, y north, in feet. */

export type Point = [x: number, y: number]

export type Transform = (point: Point) => Point

export interface Segment {
  from: Point
  to: Point
}

/** Lengths closer than this are equal. It is far larger than rounding error, and far smaller than anything drawn. */
export const EPSILON = 1e-7

export const add = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]]
export const subtract = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]]
export const scale = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor]
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1]
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0]
export const distance = (a: Point, b: Point): number =>
  Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]))
export const lerp = (a: Point, b: Point, t: number): Point => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t]
export const leftOf = (a: Point): Point => [-a[1], a[0]]
export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value))

/** The unit vector at this many degrees counterclockwise from x. */
export const heading = (degrees: number): Point => [
  Math.cos((degrees * Math.PI) / 180),
  Math.sin((degrees * Math.PI) / 180),
]

/** A vector's direction, in degrees counterclockwise from x, from -180 to 180. */
export const angleOf = ([x, y]: Point): number => (Math.atan2(y, x) * 180) / Math.PI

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

/** `low`, `high` and the distinct cuts between them, in order. */
export function cutsBetween(low: number, high: number, cuts: readonly number[]): number[] {
  const inside = cuts.filter((cut) => cut > low + EPSILON && cut < high - EPSILON).sort((a, b) => a - b)
  const kept = [low]
  for (const cut of inside) if (cut - kept[kept.length - 1] > EPSILON) kept.push(cut)
  kept.push(high)
  return kept
}

/** Pairs each item with the next one. */
export function adjacentPairs<T>(items: readonly T[]): [T, T][] {
  const pairs: [T, T][] = []
  for (let i = 1; i < items.length; i++) pairs.push([items[i - 1], items[i]])
  return pairs
}

/** The ranges that the cuts divide `low` to `high` into. */
export const rangesBetween = (low: number, high: number, cuts: readonly number[]): [number, number][] =>
  adjacentPairs(cutsBetween(low, high, cuts))

/** Removes floating-point noise. The rounding is far finer than any tolerance in the engine. */
export const roundOff = (feet: number): number => Math.round(feet * 1e9) / 1e9 + 0
export const roundPoint = ([x, y]: Point): Point => [roundOff(x), roundOff(y)]

/** The stations between `from` and `to` that divide the distance into equal lengths of at most `maxLength`. */
export function evenStations(from: number, to: number, maxLength: number): number[] {
  const count = Math.max(1, Math.ceil((to - from) / maxLength - 1e-6))
  return Array.from({ length: count - 1 }, (_, i) => from + ((to - from) * (i + 1)) / count)
}
