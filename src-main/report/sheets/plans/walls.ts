/** Walls and posts in plan: those that a plan cuts through, and those that stand above it. */
import { touches, uncovered } from '@shared/geometry/contact'
import { between } from '@shared/geometry/convex'
import { add, distance, scale, type Point } from '@shared/geometry/point'
import { polygon, rectangle } from '@shared/geometry/polygon'
import { directionOf, lengthOf, sineBetween, type Segment } from '@shared/geometry/segment'
import type { HeaderShape, PostShape, WallShape } from '@shared/results/model'
import type { Drawing } from '../../drawing/drawing'
import type { DrawingSymbol, Look } from '../../drawing/items'
import { WEIGHTS, type Layer } from '../../drawing/layers'
import { symbolLine, symbolShape } from '../../drawing/symbols'
import { outlineOf } from '../../kinds'
import { band } from '../../kinds/common'

export const WALL_LOOKS = {
  bearing: { fill: 'gray', weight: 'medium' },
  partition: { fill: 'white', weight: 'thin' },
  solid: { fill: 'diagonal', weight: 'medium' },
  existing: { fill: 'light', weight: 'thin', screened: true },
  above: { weight: 'fine', lineType: 'HIDDEN' },
} satisfies Record<string, Look>

export type WallLook = keyof typeof WALL_LOOKS

export const wallLookOf = ({ material, bearing }: WallShape, isExisting: boolean): WallLook =>
  isExisting ? 'existing' : material !== 'stud' ? 'solid' : bearing ? 'bearing' : 'partition'

/** Walls that meet in line lap by this much, so that no joint shows. */
const LAP_FT = 0.08

/** How far a wall runs past its end to fill a corner, in feet. */
function cornerAt(wall: WallShape, end: Point, walls: WallShape[]): number {
  const meeting = walls.filter((other) => other !== wall && (touches(other.from, end) || touches(other.to, end)))
  const isCorner = meeting.every((other) => Math.abs(sineBetween(wall, other)) > 0.9)
  return isCorner ? Math.max(0, ...meeting.map(({ thicknessIn }) => thicknessIn / 24)) : LAP_FT
}

function piecesOf(wall: WallShape, walls: WallShape[], openings: HeaderShape[]): Segment[] {
  const [before, after] = [wall.from, wall.to].map((end) => cornerAt(wall, end, walls))
  const pieces: Segment[] = []
  let reached = -before
  const gaps = openings.map(({ start, width }) => [start, start + width]).sort((a, b) => a[0] - b[0])
  for (const [start, end] of [...gaps, [lengthOf(wall) + after, Infinity]]) {
    if (start > reached + 0.01) pieces.push(between(wall, [reached, start]))
    reached = Math.max(reached, end)
  }
  return pieces
}

const layerOf = ({ bearing }: WallShape): Layer => (bearing ? 'S-WALL' : 'S-WALL-PRTN')

/** Each is broken at its openings. The fills go over the outlines, so that no line shows where two walls join. */
export function drawWalls(
  drawing: Drawing,
  walls: WallShape[],
  headers: HeaderShape[],
  lookOf: (wall: WallShape) => WallLook,
): void {
  const openings = Map.groupBy(headers, ({ wall }) => wall)
  const below = walls.filter((wall) => lookOf(wall) !== 'above')
  for (const wall of walls.filter((each) => !below.includes(each)))
    for (const part of uncovered(wall, below)) drawing.shape('S-WALL-ABOV', band(part, wall.thicknessIn / 12))
  for (const name of ['partition', 'existing', 'solid', 'bearing'] as const) {
    const { fill, ...stroke } = WALL_LOOKS[name]
    const alike = walls.filter((wall) => lookOf(wall) === name)
    const pieces = alike.flatMap((wall) =>
      piecesOf(wall, alike, openings.get(wall.id) ?? []).map((line) => ({ line, wall })),
    )
    for (const { line, wall } of pieces) drawing.shape(layerOf(wall), band(line, wall.thicknessIn / 12), stroke)
    const inset = drawing.points(WEIGHTS[stroke.weight] / 2)
    for (const { line, wall } of pieces) {
      const ring = band(between(line, [inset, lengthOf(line) - inset]), Math.max(wall.thicknessIn / 12 - 2 * inset, 0))
      if (fill === 'diagonal') drawing.shape(layerOf(wall), ring, { fill: 'white', weight: 'none' })
      drawing.shape(layerOf(wall), ring, { fill, weight: 'none' })
      drawing.reserve(ring)
    }
  }
}

/** In points. A post is drawn at least this wide, so that it shows in a wall. */
const LEAST_POST = 7.5
const ABOVE = 6.5

export const POST_ABOVE: DrawingSymbol = {
  name: 'POST_ABOVE',
  parts: [
    symbolShape(rectangle(-ABOVE, -ABOVE, ABOVE, ABOVE), { fill: 'white', weight: 'thin' }),
    ...[1, -1].map((way) => symbolLine(polygon(-ABOVE, -ABOVE * way, ABOVE, ABOVE * way), { weight: 'thin' })),
  ],
}

export function drawPost(drawing: Drawing, post: PostShape, isExisting: boolean): void {
  for (const { start, end, strutEnd = end } of post.braces ?? []) {
    const [from, to]: Point[] = [start, strutEnd].map(([x, y]) => [x, y])
    const side = scale(directionOf({ from, to }), drawing.points(LEAST_POST / 2))
    if (distance(from, to) > 0.1) drawing.shape('S-COLS', band({ from: add(from, side), to }, 0.3), { weight: 'thin' })
  }
  const ring = outlineOf(post, drawing.points(LEAST_POST))
  drawing.shape('S-COLS', outlineOf(post, drawing.points(LEAST_POST + 3.5)), { fill: 'white', weight: 'none' })
  drawing.shape('S-COLS', ring, { fill: isExisting ? 'gray' : post.isMasonry ? 'cross' : 'black' })
  drawing.reserve(ring)
}
