/** Finds what can be snapped to in a DXF near a point. The index is in drawing units, so it survives a move. */
import Flatbush from 'flatbush'
import { add, scale, subtract, type Point } from '../geometry/point'
import { directionOf, distanceTo, lengthOf, type Segment } from '../geometry/segment'
import type { Underlay } from '../house/underlay-schema'
import type { Layer, Linework } from './dxf/linework'
import { inDrawing, inPlan, lineInPlan } from './place'
import { centerlineOf, MAX_THICKNESS_FT, pairsOf, sizeOf } from './walls/pairs'

/** All coordinates are in feet. */
export interface Nearby {
  /** Wall centerlines, extended a little past the ends of their faces so that they cross at a corner. */
  middles: Segment[]
  lines: Segment[]
  /** The ends of lines and arcs, and the centers of circles. */
  ends: Point[]
}

/** When zoomed out, a dense drawing can have thousands of lines under the pointer. */
const MAX_LINES = 60

export const linesOf = (numbers: number[]): Segment[] =>
  Array.from({ length: numbers.length / 4 }, (_, i) => lineAt(numbers, i))

const lineAt = (numbers: number[], i: number): Segment => ({
  from: [numbers[4 * i], numbers[4 * i + 1]],
  to: [numbers[4 * i + 2], numbers[4 * i + 3]],
})

const indexes = new WeakMap<number[], Flatbush>()

/** The indexes of the nearest lines (4 numbers each) or points (2 numbers each) in the list. */
function nearestIn(numbers: number[], size: 2 | 4, [x, y]: Point, reach: number): number[] {
  if (!numbers.length) return []
  let index = indexes.get(numbers)
  if (!index) {
    indexes.set(numbers, (index = new Flatbush(numbers.length / size)))
    for (let i = 0; i < numbers.length; i += size) {
      const [ax, ay, bx, by] = [numbers[i], numbers[i + 1], numbers[i + size - 2], numbers[i + size - 1]]
      index.add(Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by))
    }
    index.finish()
  }
  return index.neighbors(x, y, MAX_LINES, reach)
}

const shownLayers = ({ layers }: Linework, hiddenLayers: string[] = []): Layer[] =>
  layers.filter(({ name }) => !hiddenLayers.includes(name))

export const isWallLayer = (name: string): boolean => /wall|wand|mur|pared/i.test(name)

/** The straight lines of the layers that are named for walls, or of all the layers if none is. */
export function wallLinesOf(linework: Linework, hiddenLayers?: string[]): Segment[] {
  const shown = shownLayers(linework, hiddenLayers)
  const walls = shown.filter(({ name, lines }) => lines.length && isWallLayer(name))
  return (walls.length ? walls : shown).flatMap(({ lines }) => linesOf(lines))
}

function centerlinesOf(lines: Segment[]): Segment[] {
  return pairsOf(lines)
    .flat()
    .filter((piece) => sizeOf(piece.span) > piece.thickness * 0.95)
    .map((piece) => {
      const line = centerlineOf(piece)
      const past = scale(directionOf(line), piece.thickness)
      return { from: subtract(line.from, past), to: add(line.to, past) }
    })
}

export function nearby(linework: Linework, underlay: Underlay, at: Point, reachFt: number): Nearby {
  const [center, reach] = [inDrawing(underlay, at), (reachFt + MAX_THICKNESS_FT) / underlay.feetPerUnit]
  const placed = (numbers: number[]): Segment[] =>
    nearestIn(numbers, 4, center, reach)
      .map((i) => lineInPlan(underlay, lineAt(numbers, i)))
      .filter((line) => lengthOf(line) > 1e-6)
  const isNear = (line: Segment): boolean => distanceTo(line, at) <= reachFt
  const found = shownLayers(linework, underlay.hiddenLayers).map(({ name, lines, chords, snapPoints }) => {
    const straight = placed(lines)
    const points = nearestIn(snapPoints, 2, center, reach).map((i) =>
      inPlan(underlay, [snapPoints[2 * i], snapPoints[2 * i + 1]]),
    )
    return { name, straight, curved: placed(chords), points, middles: centerlinesOf(straight).filter(isNear) }
  })
  // Counters, footings and dimensions also have paired lines, so layers named for walls are preferred.
  const walls = found.filter(({ name, middles }) => middles.length && isWallLayer(name))
  const above = walls.filter(({ name }) => !/stem|f(ou)?nd/i.test(name))
  return {
    middles: (above.length ? above : walls.length ? walls : found).flatMap(({ middles }) => middles),
    lines: found
      .flatMap(({ straight, curved }) => [...straight, ...curved])
      .filter(isNear)
      .sort((a, b) => distanceTo(a, at) - distanceTo(b, at))
      .slice(0, MAX_LINES),
    ends: found.flatMap(({ straight, points }) => [...straight.flatMap(({ from, to }) => [from, to]), ...points]),
  }
}
