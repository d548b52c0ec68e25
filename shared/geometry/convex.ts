/** Clipping of convex, counterclockwise polygons. A result with no area is left out. */
import { distance, type Point } from './point'
import { lengthOf, pointAt, sideOf, stationOf, type Segment } from './segment'
import { areaOf, clipConvex, edgesOf, type Polygon } from './polygon'

/** A linear function of x and y. The half-plane is where it is not negative. */
export type HalfPlane = (point: Point) => number

/** This is far larger than rounding error, and far smaller than anything drawn. */
export const TOLERANCE_FT = 1e-6

export const insideOf =
  (edge: Segment): HalfPlane =>
  (point) =>
    sideOf(edge, point)

export const opposite =
  (side: HalfPlane): HalfPlane =>
  (point) =>
    -side(point)

export const halfPlanesOf = (convex: Polygon): HalfPlane[] => edgesOf(convex).map(insideOf)

const distinct = (corners: Polygon): Polygon =>
  corners.filter((corner, i) => distance(corner, corners[(i + 1) % corners.length]) > 1e-7)

/** The part of the polygon inside all of the half-planes: a list of one polygon, or of none. */
export function clipped(convex: Polygon, sides: HalfPlane[]): Polygon[] {
  let left = distinct(convex)
  for (const side of sides) {
    const snapped: HalfPlane = (point) => (Math.abs(side(point)) < 1e-9 ? 0 : side(point))
    left = distinct(clipConvex(left, snapped))
    if (left.length < 3) return []
  }
  return areaOf(left) > 1e-9 ? [left] : []
}

/** The parts of the polygon outside the region that the half-planes bound. */
export function without(convex: Polygon, sides: HalfPlane[]): Polygon[] {
  if (!clipped(convex, sides).length) return [convex]
  return sides.flatMap((side, i) => clipped(convex, [...sides.slice(0, i), opposite(side)]))
}

/** The stations between which a segment is inside all of the half-planes, each widened by `margin`. */
export function stretchWithin(
  segment: Segment,
  sides: HalfPlane[],
  margin = TOLERANCE_FT,
): [number, number] | undefined {
  const length = lengthOf(segment)
  let [from, to] = [0, length]
  for (const side of sides) {
    const [first, last] = [side(segment.from) + margin, side(segment.to) + margin]
    if (first < 0 && last < 0) return undefined
    if (first < 0) from = Math.max(from, (length * first) / (first - last))
    if (last < 0) to = Math.min(to, (length * first) / (first - last))
  }
  return to - from > 100 * TOLERANCE_FT ? [from, to] : undefined
}

export const between = (line: Segment, [from, to]: [number, number]): Segment => ({
  from: pointAt(line, from),
  to: pointAt(line, to),
})

/** The stations of `line` that `other` covers, if the two are collinear. They are reversed if there is a gap. */
export function alongside(line: Segment, other: Segment): [number, number] | undefined {
  if (Math.abs(sideOf(line, other.from)) > TOLERANCE_FT || Math.abs(sideOf(line, other.to)) > TOLERANCE_FT)
    return undefined
  const ends = [stationOf(line, other.from), stationOf(line, other.to)]
  return [Math.max(0, Math.min(...ends)), Math.min(lengthOf(line), Math.max(...ends))]
}

/** The part of `line` that `other` lies on, if there is one with a length. */
export function sharedWith(line: Segment, other: Segment): Segment | undefined {
  const stations = alongside(line, other)
  return stations && stations[1] - stations[0] > 100 * TOLERANCE_FT ? between(line, stations) : undefined
}

/** Segments that touch or overlap on one line become one. */
export function joinedInLine(segments: Segment[]): Segment[] {
  let kept: Segment[] = []
  for (const segment of segments) {
    const touches = (other: Segment): boolean => {
      const stations = alongside(other, segment)
      return !!stations && stations[1] - stations[0] > -10 * TOLERANCE_FT
    }
    const met = [...kept.filter(touches), segment]
    const stations = met.flatMap(({ from, to }) => [stationOf(met[0], from), stationOf(met[0], to)])
    const place = met.length > 1 ? kept.indexOf(met[0]) : kept.length
    kept = kept
      .filter((other) => !met.includes(other))
      .toSpliced(place, 0, between(met[0], [Math.min(...stations), Math.max(...stations)]))
  }
  return kept
}
