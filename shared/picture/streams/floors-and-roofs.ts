/** Routes streams over floors and roofs. They run along the joists, and widen toward each support. */
import { groupsBy, maxBy, sum } from '../../collections'
import { add, cross, distance, dot, heading, lerp, scale, subtract, type Point } from '../../geometry/point'
import { directionOf, lengthOf, pointAt, sideOf, stationOf, type Segment } from '../../geometry/segment'
import { adjacentPairs } from '../../geometry/stations'
import { distanceOutside, edgesOf } from '../../geometry/polygon'
import type { Point3 } from '../../results/model'
import type { Surface } from '../kinds/kind'
import type { Reach } from './drops'
import type { Port } from './members'

/** A support or an edge nearer than this is taken to be the one that the stream starts from. */
const BESIDE_FT = 0.3

/** The directions that joists run in from a support. Each field of a roof has its own. */
function spanDirectionsFrom(surface: Surface, { at, start, end }: Port): Point[] {
  const bothWays = (way: Point): Point[] => [way, scale(way, -1)]
  const line = { from: start, to: end }
  const isAcross = (way: Point): boolean => !lengthOf(line) || Math.abs(cross(way, directionOf(line))) >= 0.01
  if (!surface.fields) return bothWays(surface.spanDirectionAt(at)).filter(isAcross)
  return surface.fields.flatMap(({ spanAngle, tiles }) =>
    bothWays(heading(spanAngle))
      .filter(isAcross)
      .filter((way) => tiles.some((tile) => !distanceOutside(tile, add(at, scale(way, BESIDE_FT))))),
  )
}

/** The distances along a ray at which it crosses the segments. */
function crossingsAlong(ray: Segment, segments: Segment[]): number[] {
  return segments.flatMap(({ from, to }) => {
    const [a, b] = [sideOf(ray, from), sideOf(ray, to)]
    if (a * b > 1e-9 || Math.abs(a - b) < 1e-6) return []
    const station = stationOf(ray, lerp(from, to, a / (a - b)))
    return station > BESIDE_FT ? station : []
  })
}

/** A support's tributary length in one direction: to the edge, or halfway to the next support. */
function tributaryLengthOf(surface: Surface, at: Point, way: Point, supports: Segment[]): number {
  const { outline, holes } = surface
  const ray = { from: at, to: add(at, way) }
  const edge = Math.min(...crossingsAlong(ray, [outline, ...holes].flatMap(edgesOf)))
  if (edge === Infinity) return 0
  const middle = pointAt(ray, edge / 2)
  if (distanceOutside(outline, middle) > 0.01 || holes.some((hole) => !distanceOutside(hole, middle))) return 0
  const next = Math.min(...crossingsAlong(ray, supports))
  return next < edge + BESIDE_FT ? next / 2 : edge
}

/** A stream that follows the surface between two points, and bends at each ridge. */
function reachesOver(surface: Surface, from: Point, to: Point, [first, last]: Reach['lb']): Reach[] {
  const turns = crossingsAlong({ from, to }, surface.ridges).map((station) => station / distance(from, to))
  const stops = [0, ...turns.filter((t) => t < 0.99).sort((a, b) => a - b), 1].map((t) => {
    const point = lerp(from, to, t)
    return { point: [...point, surface.topAt(point)] as Point3, lb: first + (last - first) * t }
  })
  return adjacentPairs(stops).map(([a, b]) => ({ from: a.point, to: b.point, lb: [a.lb, b.lb] }))
}

/** Where the load of a wall or post on the surface leaves it: the nearest drop each way along the joists. */
function outletsOf(surface: Surface, feed: Port, leaving: Port[]): Port[] {
  const way = surface.spanDirectionAt(feed.at)
  const aside = (point: Point): number => cross(way, subtract(point, feed.at))
  const inLine = leaving.filter(({ start, end }) => {
    const [a, b] = [aside(start), aside(end)]
    return Math.min(a, b) < 0.01 && Math.max(a, b) > -0.01
  })
  const cost = ({ at }: Port): number => distance(at, feed.at) + Math.abs(aside(at))
  const sides = groupsBy(inLine, ({ at }) => dot(subtract(at, feed.at), way) > 0)
  return sides.map((side) => maxBy(side, (port) => -cost(port)))
}

/** `supports` are all the lines that the surface bears on, traced or not. */
export function acrossSurface(surface: Surface, arriving: Port[], leaving: Port[], supports: Segment[]): Reach[] {
  const reaches: Reach[] = []
  const left = new Map(leaving.map((port) => [port, port.lb]))
  for (const feed of arriving) {
    const outlets = outletsOf(surface, feed, leaving)
    const gaps = outlets.map(({ at }) => distance(at, feed.at))
    outlets.forEach((port, i) => {
      const lb = feed.lb * (outlets.length > 1 ? gaps[1 - i] / (gaps[0] + gaps[1]) : 1)
      left.set(port, (left.get(port) ?? 0) - lb)
      reaches.push(...reachesOver(surface, feed.at, port.at, [lb, lb]))
    })
  }
  for (const [port, lb] of left) {
    if (lb / port.lb < 0.05) continue
    const tributaries = spanDirectionsFrom(surface, port).map((side) => ({
      side,
      feet: tributaryLengthOf(surface, port.at, side, supports),
    }))
    for (const { side, feet } of tributaries.filter((tributary) => tributary.feet > 0)) {
      const share = feet / sum(tributaries, (tributary) => tributary.feet)
      reaches.push(...reachesOver(surface, add(port.at, scale(side, feet)), port.at, [0, lb * share]))
    }
  }
  return reaches
}
