/** On paper a white piece covers what was drawn before it. A DXF has no white, so those lines are cut away. */
import { lerp, type Point } from '@shared/geometry/point'
import { boxOf, contains, distanceToOutline, edgesOf, type Box } from '@shared/geometry/polygon'
import { crossing, lengthOf } from '@shared/geometry/segment'
import { adjacentPairs, rangesBetween } from '@shared/geometry/stations'
import type { Item, PathItem } from './items'
import { boxesMeet } from './occupancy'

/** A line this near a piece's edge, in the drawing's units, is on the edge and is kept. */
const ON_EDGE = 1e-4

interface Cover {
  index: number
  rings: Point[][]
  box: Box
}

/** The background of a tag is no cover, since the tag may be moved. */
const isCover = (item: Item): item is PathItem =>
  item.kind === 'path' && item.fill === 'white' && !item.layer.startsWith('S-ANNO')

const hides = ({ rings }: Cover, point: Point): boolean =>
  rings.filter((ring) => contains(ring, point)).length % 2 === 1 &&
  rings.every((ring) => distanceToOutline(ring, point) > ON_EDGE)

/** The parts of a line that show, or undefined if all of it does. */
function shownOf([from, to]: [Point, Point], covers: Cover[]): Point[][] | undefined {
  const [line, box] = [{ from, to }, boxOf([from, to])]
  const near = covers.filter((cover) => boxesMeet(cover.box, box))
  const length = lengthOf(line)
  const cuts = near.flatMap(({ rings }) => rings.flatMap(edgesOf).flatMap((edge) => crossing(line, edge) ?? []))
  const at = (station: number): Point => lerp(from, to, station / length)
  const ranges = rangesBetween(0, length, cuts)
  const shown = ranges.filter(([a, b]) => !near.some((cover) => hides(cover, at((a + b) / 2))))
  return shown.length < ranges.length ? shown.map((range) => range.map(at)) : undefined
}

export function withoutHiddenLines(items: Item[]): Item[] {
  const covers = items.flatMap((item, index): Cover[] =>
    isCover(item) ? [{ index, rings: [item.points, ...(item.holes ?? [])], box: boxOf(item.points) }] : [],
  )
  return items.flatMap((item, index): Item[] => {
    if (item.kind !== 'path' || item.weight === 'none') return [item]
    const box = boxOf(item.points)
    const over = covers.filter((cover) => cover.index > index && boxesMeet(cover.box, box))
    if (!over.length) return [item]
    const { fill, holes = [], ...stroke } = item
    const lines = [item.points, ...holes].flatMap((path) => adjacentPairs(item.isClosed ? [...path, path[0]] : path))
    const parts = lines.map((line) => shownOf(line, over))
    if (!parts.some(Boolean)) return [item]
    const shown = lines.flatMap((line, i) => parts[i] ?? [line])
    const strokes = shown.map((points): Item => ({ ...stroke, points, isClosed: false }))
    return fill ? [{ ...item, weight: 'none' }, ...strokes] : strokes
  })
}
