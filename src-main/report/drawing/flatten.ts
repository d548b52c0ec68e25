/** Turns circles, symbols and dimensions into plain paths and text, in points on paper. */
import { add, angleOf, dot, heading, leftOf, scale, subtract, type Point } from '@shared/geometry/point'
import { polygon, type Polygon } from '@shared/geometry/polygon'
import { directionOf, nearestOn, normalOf, type Segment } from '@shared/geometry/segment'
import { CAPITAL, TEXT, type DimensionItem, type Item, type Measure, type PathItem, type TextItem } from './items'

export type Flat = PathItem | TextItem

export const TICK = 3
/** An extension line starts this far from what it measures, and runs this far past the dimension's line. */
export const EXTENSION = 4

export function turned(point: Point, angle: number): Point {
  const along = heading(angle)
  return add(scale(along, point[0]), scale(leftOf(along), point[1]))
}

/** The angle at which text along a line reads from the bottom or from the right of the sheet. */
export function readingAngle(line: Segment): number {
  const angle = angleOf(directionOf(line))
  return angle > 90.01 ? angle - 180 : angle <= -89.99 ? angle + 180 : angle
}

/** The rectangle around a line of text, from its descenders to a little over its capitals. */
export function ringOfText({ at, text, face, align, angle }: TextItem, measure: Measure): Polygon {
  const width = measure(text, face)
  const left = -width * { left: 0, center: 0.5, right: 1 }[align]
  const [x1, x2, y1, y2] = [left - 1, left + width + 1, -0.24 * face.size, 0.96 * face.size]
  return polygon(x1, y1, x2, y1, x2, y2, x1, y2).map((corner) => add(at, turned(corner, angle)))
}

function partsOfDimension({ layer, text, ...item }: DimensionItem, zoom: number): Flat[] {
  const [from, to, middle] = [item.from, item.to, item.textAt].map((point) => scale(point, zoom))
  const [normal, offset] = [normalOf({ from, to }), item.offset * zoom]
  const out = (point: Point, by: number): Point => add(point, scale(normal, by))
  const path = (...points: Point[]): PathItem => ({ kind: 'path', layer, points, isClosed: false })
  const line = { from: out(from, offset), to: out(to, offset) }
  const angle = readingAngle(line)
  const [slash, way] = [turned([TICK, TICK], angle), Math.sign(offset) || 1]
  const start = Math.abs(offset) > EXTENSION ? way * EXTENSION : offset - way * EXTENSION
  const foot = nearestOn(line, middle)
  // Text just past the end of its line needs no leader, which would run through it.
  const isAway = Math.abs(dot(subtract(middle, foot), normal)) > 1.5 * TEXT.note.size
  const baseline = add(middle, turned([0, (-CAPITAL * TEXT.note.size) / 2], angle))
  const stop = scale(directionOf({ from: foot, to: middle }), 0.7 * TEXT.note.size)
  return [
    path(line.from, line.to),
    ...[from, to].map((end) => path(out(end, start), out(end, offset + way * EXTENSION))),
    ...[line.from, line.to].map((end): Flat => ({ ...path(subtract(end, slash), add(end, slash)), weight: 'heavy' })),
    ...(isAway ? [path(foot, subtract(middle, stop))] : []),
    { kind: 'text', layer, at: baseline, text, face: TEXT.note, align: 'center', angle },
  ]
}

/** `zoom` is the points on paper in one of the item's units. */
export function flatten(item: Item, zoom: number): Flat[] {
  const onPaper = (points: Point[]): Point[] => points.map((point) => scale(point, zoom))
  switch (item.kind) {
    case 'path':
      return [{ ...item, points: onPaper(item.points), holes: item.holes?.map(onPaper) }]
    case 'text':
      return [{ ...item, at: scale(item.at, zoom) }]
    case 'dimension':
      return partsOfDimension(item, zoom)
    case 'circle': {
      const { at, radius, ...rest } = item
      const sides = radius * zoom > 6 ? 40 : 16
      const points = Array.from({ length: sides }, (_, i) => add(at, scale(heading((360 * i) / sides), radius)))
      return [{ ...rest, kind: 'path', points: onPaper(points), isClosed: true }]
    }
    case 'symbol': {
      const place = (point: Point): Point => add(scale(item.at, zoom), turned(point, item.angle))
      const parts = item.symbol.parts.flatMap((part) => flatten({ ...part, layer: item.layer }, 1))
      return parts.map((part) => (part.kind === 'path' ? { ...part, points: part.points.map(place) } : part))
    }
  }
}
