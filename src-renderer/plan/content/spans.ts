/** The arrows that tell which way a floor or roof spans. */
import { add, cross, distance, leftOf, scale, type Point } from '@shared/geometry/point'
import {
  closestApproach,
  directionOf,
  lengthOf,
  midpointOf,
  pointAt,
  sideOf,
  type Segment,
} from '@shared/geometry/segment'
import { centroidOf } from '@shared/geometry/polygon'
import type { Shape } from '@shared/results/model'
import { segmentOnSheet, toSheet } from '../../drawing/sheet'
import { uiOf } from '../../kinds'

export interface Span extends Segment {
  id: string
  /** A roof's arrow points down its slope, to `to`. A floor's has a half head at each end. */
  slope: boolean
}

/** The arrow follows a long joist or rafter near the middle, clear of walls and beams that are parallel to it. */
export function spanOf(shape: Shape, others: Shape[], zoom: number): Span | undefined {
  const { surface, corners } = uiOf(shape)
  const lines = surface?.runs(shape).map((run) => segmentOnSheet(run, zoom)) ?? []
  if (!surface || !lines.length) return undefined
  const middle = toSheet(centroidOf(corners(shape)), zoom)
  const way = directionOf(lines[0])
  const alongside = others
    .flatMap((other) => (other.kind === 'wall' || other.kind === 'beam' ? segmentOnSheet(other, zoom) : []))
    .filter((other) => Math.abs(cross(way, directionOf(other))) < 0.1)
  const clear = 2.9 * zoom
  const isBeside = (line: Segment, { from, to }: Segment): boolean =>
    Math.min(sideOf(line, from), sideOf(line, to)) < clear && Math.max(sideOf(line, from), sideOf(line, to)) > -clear
  const crowded = (line: Segment): boolean =>
    alongside.some((other) => isBeside(line, other) && closestApproach(line, other).gap < clear)
  let [line, largest] = [lines[0], -Infinity]
  for (const each of lines) {
    // Of two that tie, the first wins whatever the rounding, so the arrow does not hop as the zoom changes.
    const alone = (lengthOf(each) - distance(midpointOf(each), middle) / 2) / zoom
    const worth = alone > largest + 1e-6 && crowded(each) ? alone - 6 : alone
    if (worth > largest + 1e-6) [line, largest] = [each, worth]
  }
  const length = lengthOf(line)
  const [from, to] = [0.2, 0.8].map((part) => pointAt(line, part * length))
  return { id: shape.id, from, to, slope: surface.slopes }
}

export function arrowOf(span: Span): Point[][] {
  const way = directionOf(span)
  const size = Math.min(9, lengthOf(span) / 3)
  const barb = (tip: Point, back: number, side: number): Point =>
    add(tip, add(scale(way, back * size), scale(leftOf(way), (side * size) / 2)))
  const { from, to } = span
  return span.slope
    ? [
        [from, to],
        [barb(to, -1, 1), to, barb(to, -1, -1)],
      ]
    : [[barb(from, 1, -1), from, to, barb(to, -1, 1)]]
}
