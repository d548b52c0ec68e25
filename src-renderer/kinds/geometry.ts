/** Geometry that several kinds are drawn with. Results are in pixels on the sheet, unless they are 3D points. */
import { add, distance, EPSILON, heading, scale, subtract, type Point } from '@shared/geometry/point'
import { pointAt, type Segment } from '@shared/geometry/segment'
import type { Polygon } from '@shared/geometry/polygon'
import type { Point3 } from '@shared/results/model'
import { linesPath } from '../drawing/path'
import { band, ringOnSheet, segmentOnSheet, toSheet } from '../drawing/sheet'

/** A bar in the plan's key. */
export const KEY_BAR = 'M2 7h36v6H2z'
export const KEY_AREA = 'M2 3h36v14H2z'

/** Lines closer than this many pixels would only turn the sheet gray. */
const MIN_SPACING = 4

/** Never thinner than `min`, so that a member can be seen and picked at any zoom. */
export const pixelsOf = (inches: number, zoom: number, min: number): number => Math.max(min, (inches / 12) * zoom)

export const endsOf = ({ from, to }: Segment): Point[] => [from, to]

/** The part of a line between two stations. */
export const stretchOnSheet = (line: Segment, from: number, to: number, zoom: number): Segment =>
  segmentOnSheet({ from: pointAt(line, from), to: pointAt(line, to) }, zoom)

export function rectangleOnSheet(at: Point, degrees: number, length: number, width: number, zoom: number): Polygon {
  const [middle, half] = [toSheet(at, zoom), toSheet(heading(degrees), length / 2)]
  return band({ from: add(middle, scale(half, -1)), to: add(middle, half) }, width)
}

export const diagonalsOf = (rectangle: Polygon): Point[][] => [0, 1].map((i) => [rectangle[i], rectangle[i + 2]])

export const linesOnSheet = (lines: number[][][], zoom: number): string =>
  linesPath(lines.map((line) => ringOnSheet(line, zoom)))

/** Joists or rafters, which are left out when they would be too close to tell apart. */
export const repeatedOnSheet = (lines: number[][][], spacingIn: number, zoom: number): string =>
  pixelsOf(spacingIn, zoom, 0) < MIN_SPACING ? '' : linesOnSheet(lines, zoom)

/** How far an outline moved as a whole, in feet. It is zero for a stretch, whose framing waits for the engine. */
export function shiftOf(before: Polygon, after: Polygon): Point {
  const by = subtract(after[0], before[0])
  const isWhole = before.length === after.length && before.every((at, i) => distance(add(at, by), after[i]) < EPSILON)
  return isWhole ? by : [0, 0]
}

export const atElevation = (points: Point[], z: number): Point3[] => points.map(([x, y]) => [x, y, z])

export const uprightFace = ({ from, to }: Segment, bottom: number, top: number): Point3[] => [
  ...atElevation([from, to], bottom),
  ...atElevation([to, from], top),
]
