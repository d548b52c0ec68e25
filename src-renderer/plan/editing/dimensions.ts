/** The dimensions of one selected part. Each can be typed on. */
import { areParallel, liesOn, TOUCH_FT } from '@shared/geometry/contact'
import { add, leftOf, scale, type Point } from '@shared/geometry/point'
import { directionOf, lengthOf, lineCrossing, pointAt, sideOf, stationOf, type Segment } from '@shared/geometry/segment'
import { edgesOf, signedArea } from '@shared/geometry/polygon'
import { moveEdge, resizeOpening, setLength } from '@shared/house/edits/move'
import { elementsOn } from '@shared/house/edits/places'
import { cornersOf, lineOf, pointOf } from '@shared/house/kinds'
import { findById } from '@shared/house/lookup'
import type { Element, House, Opening, Wall } from '@shared/house/schema'
import { axesOf, type Frame } from '../../drafting/axes'
import type { Edit } from '../../stores/edit'
import { moving } from './grips'

export interface Dimension extends Segment {
  name: string
  /** The direction in which it is offset from what it measures. A gap has none, and is drawn in place. */
  side?: Point
  set(feet: number): Edit
}

/** The side of a line that faces away from the middle of the level, where there is room. */
function outward(line: Segment, all: Element[]): Point {
  const corners = all.flatMap(cornersOf)
  const middle = scale(corners.reduce(add), 1 / corners.length)
  return scale(leftOf(directionOf(line)), sideOf(line, middle) > 0 ? -1 : 1)
}

/** The gap to the first wall or beam that is square to `way`, or to the first post along it. */
function gapFrom(from: Point, way: Point, own: Element, all: Element[]): Dimension[] {
  const ray = { from, to: add(from, way) }
  const across = { from, to: add(from, leftOf(way)) }
  const [first] = all
    .flatMap((other) => {
      if (other.kind === 'post' && pointOf(own) && Math.abs(sideOf(ray, other.at)) <= TOUCH_FT)
        return { other, gap: stationOf(ray, other.at) }
      if ((other.kind !== 'wall' && other.kind !== 'beam') || !areParallel(across, other)) return []
      const gap = lineCrossing(ray, other) ?? 0
      return liesOn(other, pointAt(ray, gap)) ? { other, gap } : []
    })
    .filter(({ gap }) => gap > TOUCH_FT)
    .sort((a, b) => a.gap - b.gap)
  if (!first) return []
  const set = (feet: number): Edit => moving([own.id], scale(way, first.gap - feet))
  return [{ from, to: pointAt(ray, first.gap), name: `Distance to ${first.other.id}`, set }]
}

function openingDimensions(wall: Wall, { id, start, width }: Opening, side: Point): Dimension[] {
  const length = lengthOf(wall)
  const along = (name: string, from: number, to: number, place: (feet: number) => [number, number]): Dimension => ({
    name,
    side,
    from: pointAt(wall, from),
    to: pointAt(wall, to),
    set: (feet) => ({ label: `Change ${id}`, change: (draft) => resizeOpening(draft, id, ...place(feet)) }),
  })
  return [
    along('Width', start, start + width, (feet) => [start + (width - feet) / 2, feet]),
    along(`Distance from the start of ${wall.id}`, 0, start, (feet) => [feet, width]),
    along(`Distance to the end of ${wall.id}`, start + width, length, (feet) => [length - width - feet, width]),
  ]
}

export function dimensionsOf(house: House, level: string, id: string, frame: Frame): Dimension[] {
  const found = findById(house, id)
  const own = found && (found.kind === 'element' ? found.element : found.wall)
  if (!own || own.level !== level) return []
  const all = elementsOn(house, level)
  const [line, place, label] = [lineOf(own), pointOf(own), `Stretch ${id}`]
  if (found.kind === 'opening') return openingDimensions(found.wall, found.opening, outward(found.wall, all))
  const bothWays = (from: Point, way: Point): Dimension[] =>
    [-1, 1].flatMap((sign) => gapFrom(from, scale(way, sign), own, all))
  if (place) return axesOf(frame).flatMap((axis) => bothWays(place, axis))
  if (line) {
    const set = (feet: number): Edit => ({ label, change: (draft) => setLength(draft, id, feet) })
    const gaps = bothWays(pointAt(line, lengthOf(line) / 5), leftOf(directionOf(line)))
    return [{ ...line, name: 'Length', side: outward(line, all), set }, ...gaps]
  }
  const outline = 'outline' in own ? own.outline : []
  // The next edge moves, so that a rectangle stays a rectangle.
  return edgesOf(outline).map((edge, i) => ({
    ...edge,
    name: `Length of edge ${i + 1}`,
    side: scale(leftOf(directionOf(edge)), -Math.sign(signedArea(outline))),
    set: (feet) => ({
      label,
      change: (draft) =>
        moveEdge(draft, id, 0, (i + 1) % outline.length, scale(directionOf(edge), feet - lengthOf(edge))),
    }),
  }))
}
