/** Finds the outlines that walls and beams enclose. */
import { areParallel, liesOn, TOUCH_FT } from '../../geometry/contact'
import { distance, roundPoint, type Point } from '../../geometry/point'
import {
  closestApproach,
  lengthOf,
  lineCrossing,
  pointAt,
  sideOf,
  stationOf,
  type Segment,
} from '../../geometry/segment'
import { adjacentPairs, cutsBetween } from '../../geometry/stations'
import { areaOf, contains, signedArea, type Polygon } from '../../geometry/polygon'

interface Node {
  at: Point
  next: Set<Node>
}

export interface Enclosures {
  /** The spaces between the lines. */
  rooms: Polygon[]
  /** The outer edge of each group of joined lines. */
  shells: Polygon[]
}

/** Builds a graph by cutting the lines wherever they meet. Dead ends are left out. */
function graphOf(lines: Segment[]): Node[] {
  const nodes: Node[] = []
  const nodeAt = (at: Point): Node =>
    nodes.find((node) => distance(node.at, at) <= TOUCH_FT * 1.5) ??
    nodes[nodes.push({ at: roundPoint(at), next: new Set() }) - 1]
  const intersections = lines.map((line) =>
    lines.flatMap((other) => {
      if (other === line || closestApproach(line, other).gap > TOUCH_FT) return []
      if (!areParallel(line, other)) return lineCrossing(line, other) ?? []
      return [other.from, other.to].filter((end) => liesOn(line, end)).map((end) => stationOf(line, end))
    }),
  )
  // True crossings come first, so that a corner that is a little open or overshot is closed where its lines cross.
  lines.forEach((line, i) => intersections[i].forEach((station) => nodeAt(pointAt(line, station))))
  for (const [i, line] of lines.entries()) {
    const stops = cutsBetween(0, lengthOf(line), intersections[i]).map((station) => nodeAt(pointAt(line, station)))
    for (const [a, b] of adjacentPairs(stops)) {
      if (a === b) continue
      a.next.add(b)
      b.next.add(a)
    }
  }
  for (let tip; (tip = nodes.find(({ next }) => next.size === 1));) {
    for (const other of tip.next) other.next.delete(tip)
    tip.next.clear()
  }
  return nodes
}

/** Splits a walk into separate loops wherever it passes a node twice. */
function loopsOf(walk: Node[]): Polygon[] {
  const loops: Node[][] = []
  const open: Node[] = []
  for (const node of [...walk, walk[0]]) {
    const seen = open.indexOf(node)
    if (seen >= 0) loops.push(open.splice(seen))
    open.push(node)
  }
  return loops.map((loop) => loop.map(({ at }) => at))
}

const cornersOnly = (ring: Polygon): Polygon =>
  ring.filter((at, i) => Math.abs(sideOf({ from: ring.at(i - 1) ?? at, to: ring[(i + 1) % ring.length] }, at)) > 1e-3)

function fromSouthWest(ring: Polygon): Polygon {
  const sums = ring.map(([x, y]) => x + y)
  const first = sums.indexOf(Math.min(...sums))
  return [...ring.slice(first), ...ring.slice(0, first)]
}

export function enclosuresOf(lines: Segment[]): Enclosures {
  const nodes = graphOf(lines)
  const bearing = (a: Node, b: Node): number => Math.atan2(b.at[1] - a.at[1], b.at[0] - a.at[0])
  const fans = new Map(nodes.map((node) => [node, [...node.next].sort((a, b) => bearing(node, a) - bearing(node, b))]))
  const rings: Polygon[] = []
  // Always turning left goes counterclockwise around a room, and clockwise around the outside.
  for (const start of nodes) {
    for (const first of start.next) {
      const walk: Node[] = []
      for (let [from, to] = [start, first]; from.next.delete(to);) {
        walk.push(from)
        const fan = fans.get(to) ?? []
        ;[from, to] = [to, fan.at(fan.indexOf(from) - 1) ?? from]
      }
      rings.push(...loopsOf(walk).map(cornersOnly))
    }
  }
  const closed = rings.filter((ring) => ring.length > 2 && areaOf(ring) > 1)
  const rooms = closed.filter((ring) => signedArea(ring) > 0).map(fromSouthWest)
  const shells = closed.filter((ring) => signedArea(ring) < 0).map((ring) => fromSouthWest(ring.toReversed()))
  const byArea = (a: Polygon, b: Polygon): number => areaOf(a) - areaOf(b)
  return { rooms: rooms.sort(byArea), shells: shells.sort((a, b) => byArea(b, a)) }
}

/** The smallest of the rooms, or the largest of the shells, that holds the point. */
export const ringAround = (rings: Polygon[], point: Point): Polygon | undefined =>
  rings.find((ring) => contains(ring, point))
