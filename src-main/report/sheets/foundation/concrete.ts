/** Draws the lines of the foundation plan. */
import { between } from '@shared/geometry/convex'
import { add, scale, type Point } from '@shared/geometry/point'
import { type Polygon } from '@shared/geometry/polygon'
import { normalOf, type Segment } from '@shared/geometry/segment'
import { wideningOutline } from '@shared/picture/kinds/footing'
import type { Drawing } from '../../drawing/drawing'
import type { DrawingSymbol, Look } from '../../drawing/items'
import type { Layer } from '../../drawing/layers'
import { symbolCircle } from '../../drawing/symbols'
import { outlineOf } from '../../kinds'
import { band } from '../../kinds/common'
import { isExisting } from '../marks/marks'
import { outerEdgesOf, ringOfRun, type Run } from './outlines'
import type { Foundation, MemberOf } from './parts'

export const ANCHOR_ROD: DrawingSymbol = {
  name: 'ANCHOR-ROD',
  parts: [symbolCircle(4.2, { fill: 'white', weight: 'thin' }), symbolCircle(2.2, { fill: 'black', weight: 'none' })],
}

export const WALL_LOOKS = {
  concrete: { fill: 'light' },
  masonry: { fill: 'cross', screened: true },
  stud: { fill: 'white' },
} satisfies Record<string, Look>

export const EXISTING: Look = { screened: true, weight: 'thin' }

export const runOf = ({ shape }: MemberOf<'wall' | 'footing'>): Run => ({
  from: shape.from,
  to: shape.to,
  width: (shape.kind === 'wall' ? shape.thicknessIn : shape.widthIn) / 12,
})

export function ringsOf(members: MemberOf<'wall' | 'footing'>[]): Polygon[] {
  const runs = members.map(runOf)
  return runs.map((run) => ringOfRun(run, runs))
}

/** New work and existing work each have their own outline, so that the joint between them shows. */
function drawOutlines(drawing: Drawing, layer: Layer, parts: { ring: Polygon; isOld: boolean }[], look?: Look): void {
  for (const [isOld, alike] of Map.groupBy(parts, (part) => part.isOld))
    for (const { from, to } of outerEdgesOf(alike.map(({ ring }) => ring)).flat())
      drawing.line(layer, [from, to], isOld ? EXISTING : look)
}

function drawWalls(drawing: Drawing, walls: MemberOf<'wall'>[], look: Look): void {
  const parts = ringsOf(walls).map((ring, i) => ({ ring, isOld: isExisting(walls[i]) }))
  for (const [i, { ring, isOld }] of parts.entries()) {
    const fill = isOld ? WALL_LOOKS.stud : WALL_LOOKS[walls[i].shape.material]
    drawing.shape('S-WALL', ring, { ...fill, weight: 'none' })
    drawing.reserve(ring)
  }
  drawOutlines(drawing, 'S-WALL', parts, look)
}

/** The rough opening, along the center line of its wall. */
export function openingLine({ walls }: Foundation, { shape }: MemberOf<'header'>): Run {
  const wall = runOf(walls.find(({ id }) => id === shape.wall)!)
  return { ...between(wall, [shape.start, shape.start + shape.width]), width: wall.width }
}

/** The line across a strip at one of its steps. */
function stepLine(strip: Run, at: Point): Segment {
  const [from, to] = [-1, 1].map((side) => add(at, scale(normalOf(strip), (side * strip.width) / 2)))
  return { from, to }
}

function drawSteps(drawing: Drawing, strip: MemberOf<'footing'>): void {
  const run = runOf(strip)
  for (const { at } of strip.shape.steps ?? []) {
    const { from, to } = stepLine({ ...run, width: run.width + drawing.points(8) }, at)
    drawing.line('S-FNDN-STEP', [from, to], { weight: 'bold' })
  }
}

export function drawConcrete(drawing: Drawing, foundation: Foundation): void {
  const { slabs, strips, pads, widenings, walls, studWalls, openings, posts, piers, holdDowns } = foundation
  for (const slab of slabs) {
    if (!isExisting(slab))
      drawing.shape('S-SLAB', slab.shape.outline, { fill: 'concrete', weight: 'none', screened: true })
    drawing.shape('S-SLAB', slab.shape.outline, isExisting(slab) ? EXISTING : {})
  }
  drawOutlines(drawing, 'S-FNDN', [
    ...pads.map((pad) => ({ ring: outlineOf(pad.shape), isOld: isExisting(pad) })),
    ...widenings.map((each) => ({ ring: wideningOutline(each.strip.shape, each), isOld: isExisting(each.strip) })),
    ...ringsOf(strips).map((ring, i) => ({ ring, isOld: isExisting(strips[i]) })),
  ])
  for (const { at, diameterIn } of piers) drawing.circle('S-FNDN', [at[0], at[1]], diameterIn / 24)
  drawWalls(drawing, studWalls, { weight: 'fine' })
  drawWalls(drawing, walls, { weight: 'heavy' })
  for (const opening of openings) {
    const line = openingLine(foundation, opening)
    drawing.shape('S-WALL', band(line, line.width), { fill: 'white', weight: 'thin' })
  }
  for (const strip of strips) drawSteps(drawing, strip)
  for (const { post } of posts) {
    const ring = outlineOf(post.shape, drawing.points(4))
    drawing.shape('S-COLS', ring, isExisting(post) ? EXISTING : { fill: post.shape.isMasonry ? 'cross' : 'black' })
    drawing.reserve(ring)
  }
  for (const { joint } of holdDowns) drawing.symbol('S-WALL-HOLD', ANCHOR_ROD, joint.at)
}
