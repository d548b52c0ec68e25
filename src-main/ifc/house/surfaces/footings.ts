/** Strips under the walls and pads under the posts that stand on the model's footings. */
import { linkedGroups, maxBy, medianOf } from '@shared/collections'
import { between } from '@shared/geometry/convex'
import { add, leftOf, scale } from '@shared/geometry/point'
import { centroidOf, edgesOf, extentAlong, type Polygon } from '@shared/geometry/polygon'
import {
  directionOf,
  distanceTo,
  lengthOf,
  midpointOf,
  normalOf,
  pointAt,
  type Segment,
} from '@shared/geometry/segment'
import type { Footing } from '@shared/house/schema'
import { guess, leaveOut, newId, type Draft } from '../draft'
import { productsOf, sourceOf, type Face } from './faces'
import { lengthBeside, runsWith } from './pull'
import { closed, holds, piecesOf, sizeOf, stretchesIn, union, type Region } from './regions'
import { meanHeight, regionsOf } from './sort'
import { isWall, levelAt, offsetOf, roundedPoint, type Support } from './supports'

const inches = (feet: number): number => Math.round(feet * 24) / 2

/** The width of the region across a line, over most of its length. */
function widthAcross(region: Region, line: Segment): number {
  const reach = 10
  const widths = [0.2, 0.35, 0.5, 0.65, 0.8].map((t) => {
    const [from, to] = [-reach, reach].map((by) => add(pointAt(line, t * lengthOf(line)), scale(normalOf(line), by)))
    const [start, end] = stretchesIn(region, { from, to }).find(([a, b]) => a <= reach && b >= reach) ?? [0, 0]
    return end - start
  })
  return medianOf(
    widths,
    (width) => width,
    () => 1,
  )
}

/** The center line and width of an outline that is about a rectangle. */
function barOf(outline: Polygon): (Segment & { width: number }) | undefined {
  const along = directionOf(maxBy(edgesOf(outline), lengthOf))
  const [length, width] = [along, leftOf(along)].map((way) => extentAlong(outline, way))
  const [from, to] = [-0.5, 0.5].map((t) => add(centroidOf(outline), scale(along, t * length)))
  return sizeOf([outline]) > 0.7 * length * width ? { from, to, width } : undefined
}

type Laid = Pick<Footing, 'at' | 'from' | 'to' | 'widthIn' | 'lengthIn'> & { line: Segment; on?: Support }

function stripOn(line: Segment, width: number, on?: Support): Laid {
  return { line, on, from: roundedPoint(line.from), to: roundedPoint(line.to), widthIn: inches(width) }
}

function laidOut(piece: Region, standing: Support[]): Laid[] {
  const bar = barOf(piece[0])
  const posts = standing.filter((each) => !isWall(each) && holds(piece, each.from))
  if (bar && piece.length === 1 && lengthOf(bar) < 2 * bar.width && lengthOf(bar) < 10 && posts.length < 2) {
    const at = roundedPoint(posts[0]?.from ?? midpointOf(bar))
    const [lengthIn, widthIn] = [lengthOf(bar), bar.width].map(inches)
    return [{ line: { from: at, to: at }, on: posts[0], at, widthIn, lengthIn }]
  }
  const strips: Laid[] = []
  const walls = standing.filter(isWall).sort((a, b) => Math.round(a.bottom - b.bottom) || b.thickness - a.thickness)
  for (const wall of walls)
    for (const [from, to] of stretchesIn(piece, wall)) {
      // At a corner or a step, the strip goes on to the end of its wall.
      const line = between(wall, [from < 2 ? 0 : from, to > lengthOf(wall) - 2 ? lengthOf(wall) : to])
      const width = widthAcross(piece, between(wall, [from, to]))
      const isTaken = strips.some(
        (strip) =>
          runsWith(strip.line, line) &&
          distanceTo(strip.line, midpointOf(line)) < width / 2 &&
          lengthBeside(line, strip.line) > lengthOf(line) / 2,
      )
      if (width > 0.5 && width < 9 && !isTaken && (to - from > width || to - from > lengthOf(wall) - 0.1))
        strips.push(stripOn(line, width, wall))
    }
  return strips.length || !bar ? strips : [stripOn(bar, bar.width, posts[0])]
}

const TEXT =
  "Footings are centered under their walls and posts, and keep the model's sizes where those carry the house. Clear a size to have it found."
const OBLONG =
  "A pad has no direction of its own in Loadpath, so the long side of these may not run as the model's does. Show its direction on your drawings."

export function addFootings(draft: Draft, faces: Face[], supports: Support[]): void {
  const rising = faces.map((face) => ({ face, z: meanHeight(face) })).sort((a, b) => a.z - b.z)
  const links = rising.flatMap((each, i) => (i && each.z - rising[i - 1].z < 0.15 ? [[each, rising[i - 1]]] : []))
  leaveOut(draft, 'No wall or post that was imported stands on it.', ...productsOf(faces))
  for (const group of linkedGroups(rising, links)) {
    const [{ z }] = group
    const alike = group.map(({ face }) => face)
    const standing = supports.filter(
      ({ element, bottom }) => element.kind !== 'beam' && bottom > z - 1.5 && bottom < z + 4.5,
    )
    for (const piece of piecesOf(closed(union(regionsOf(alike)), 0.1)))
      for (const { line, on, ...shape } of laidOut(piece, standing)) {
        const points = [0.25, 0.5, 0.75].map((t) => pointAt(line, t * lengthOf(line)))
        const own = alike.filter(({ region }) => points.some((point) => holds(region, point)))
        if (!own.length) continue
        // What stands on it may begin a little above or below its top, as at a slab.
        const top = on && Math.abs(on.bottom - z) <= 1.5 ? on.bottom : z
        const base = on?.element.kind === 'beam' ? undefined : (on?.element.baseLevel ?? on?.element.level)
        const level = draft.levels.find(({ id }) => id === base) ?? levelAt(draft, top)
        const [id, { depth }] = [newId(draft, 'footing'), own[0]]
        draft.elements.push({
          id,
          kind: 'footing',
          level: level.id,
          ...shape,
          ...(depth > 0.3 && depth < 10 && { thicknessIn: inches(depth) }),
          ...offsetOf(top - level.elevation, 0.01),
          source: sourceOf(own),
        })
        guess(draft, TEXT, id)
        if (shape.lengthIn && shape.lengthIn > (shape.widthIn ?? 0) + 1) guess(draft, OBLONG, id)
      }
  }
}
