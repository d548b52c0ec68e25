/** Places labels one at a time so that they do not overlap. One that does not fit is shortened, or left out. */
import Flatbush from 'flatbush'
import { clamp, dot, leftOf, subtract, type Point } from '../geometry/point'
import { boxOf, edgesOf, type Box, type Polygon } from '../geometry/polygon'

/** The width in pixels of a line of 11 px text. */
export type Measure = (text: string, bold?: boolean) => number

/** The label's nearest edge is `gap` pixels from `at`, along the unit vector `way`. Without it, it is centered. */
export interface LabelPosition {
  at: Point
  way?: Point
  gap?: number
}

export interface Label {
  key: string
  /** The member that a click on it selects. */
  id: string | null
  look: 'chip' | 'name' | 'load' | 'area'
  /** Its lines of text, from the fullest form to the shortest. */
  forms: string[][]
  /** The candidate positions, best first. */
  positions: LabelPosition[]
  /** If true, it may cover members when nothing else is free. It never covers another label. */
  insist?: boolean
  color?: string
}

export interface PlacedLabel<L extends Label = Label> {
  label: L
  lines: string[]
  box: Box
  /** A line from the thing that it names to its edge, when it is placed some way off. */
  leader?: [Point, Point]
}

export const LINE_HEIGHT = 13
const CLEARANCE = 2
const LEADER_GAP = 12

export const overlaps = (a: Box, b: Box): boolean =>
  a.minX < b.maxX + CLEARANCE &&
  b.minX < a.maxX + CLEARANCE &&
  a.minY < b.maxY + CLEARANCE &&
  b.minY < a.maxY + CLEARANCE

export const isInside = (box: Box, [x, y]: Point): boolean =>
  x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY

/** A separating-axis test of a convex ring against a box. Their bounding boxes must already overlap. */
function ringTouches(ring: Polygon, { minX, minY, maxX, maxY }: Box): boolean {
  return edgesOf(ring).every(({ from, to }) => {
    const [x, y] = leftOf(subtract(to, from))
    const middle = ((minX + maxX) / 2) * x + ((minY + maxY) / 2) * y
    const reach = (Math.abs(x) * (maxX - minX) + Math.abs(y) * (maxY - minY)) / 2
    const projected = ring.map((point) => dot(point, [x, y]))
    return Math.min(...projected) <= middle + reach && Math.max(...projected) >= middle - reach
  })
}

const leaderCrosses = ({ leader }: PlacedLabel, box: Box): boolean =>
  !!leader && overlaps(boxOf(leader), box) && ringTouches(leader, box)

/** Tells whether a box touches any of these convex rings. */
export function blocker(rings: Polygon[]): (box: Box) => boolean {
  if (!rings.length) return () => false
  const index = new Flatbush(rings.length)
  for (const { minX, minY, maxX, maxY } of rings.map((ring) => boxOf(ring))) index.add(minX, minY, maxX, maxY)
  index.finish()
  return (box) => index.search(box.minX, box.minY, box.maxX, box.maxY).some((i) => ringTouches(rings[i], box))
}

function halfSize({ look }: Label, lines: string[], measure: Measure): Point {
  const boxed = look === 'chip' || look === 'area'
  const width = Math.max(...lines.map((line, i) => measure(line, i === 0 && look !== 'load')))
  return [width / 2 + (boxed ? 5 : 1), (lines.length * LINE_HEIGHT) / 2 + (boxed ? 2.5 : 0)]
}

function boxAt({ at, way = [0, 0], gap = 0 }: LabelPosition, half: Point): Box {
  const far = gap + Math.abs(way[0]) * half[0] + Math.abs(way[1]) * half[1]
  const x = at[0] + way[0] * far
  const y = at[1] + way[1] * far
  return { minX: x - half[0], minY: y - half[1], maxX: x + half[0], maxY: y + half[1] }
}

function placeOne<L extends Label>(
  label: L,
  isFree: (placed: PlacedLabel) => boolean,
  measure: Measure,
): PlacedLabel<L> | undefined {
  for (const lines of label.forms) {
    const half = halfSize(label, lines, measure)
    for (const position of label.positions) {
      const box = boxAt(position, half)
      const isFar = (position.gap ?? 0) >= LEADER_GAP
      const edge: Point = [clamp(position.at[0], box.minX, box.maxX), clamp(position.at[1], box.minY, box.maxY)]
      const placed: PlacedLabel<L> = { label, lines, box, leader: isFar ? [position.at, edge] : undefined }
      if (isFree(placed)) return placed
    }
  }
  return undefined
}

/** Earlier labels choose first. None overlaps another or one of `kept`, and no leader runs through one. */
export function placeLabels<L extends Label>(
  labels: L[],
  blocked: (box: Box) => boolean,
  measure: Measure,
  kept: PlacedLabel<L>[] = [],
): PlacedLabel<L>[] {
  const placed = [...kept]
  const isClear = (next: PlacedLabel): boolean =>
    !placed.some(
      (other) => overlaps(other.box, next.box) || leaderCrosses(next, other.box) || leaderCrosses(other, next.box),
    )
  for (const label of labels) {
    const found =
      placeOne(label, (next) => isClear(next) && !blocked(next.box), measure) ??
      (label.insist ? placeOne(label, isClear, measure) : undefined)
    if (found) placed.push(found)
  }
  return placed.slice(kept.length)
}
