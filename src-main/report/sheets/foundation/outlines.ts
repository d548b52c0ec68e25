/** The outlines of walls and footings that are cast together, and the room within an outline. */
import { maxBy } from '@shared/collections'
import { alongside, between, halfPlanesOf, stretchWithin } from '@shared/geometry/convex'
import { add, distance, dot, scale, type Point } from '@shared/geometry/point'
import { boxOf, centroidOf, contains, edgesOf, signedArea, type Box, type Polygon } from '@shared/geometry/polygon'
import { directionOf, distanceTo, lengthOf, normalOf, type Segment } from '@shared/geometry/segment'
import { band } from '../../kinds/common'

/** `width` is in feet. */
export type Run = Segment & { width: number }

const HAIR = 1e-3

/** Its rectangle, carried on to the outside of each corner that it turns with one of the others. */
export function ringOfRun(run: Run, others: Run[]): Polygon {
  const reachAt = (end: Point, way: Point): number => {
    const reaches = others.flatMap((other) => {
      const sign = distance(other.from, end) < 0.05 ? 1 : distance(other.to, end) < 0.05 ? -1 : 0
      const cosine = sign * dot(way, directionOf(other))
      if (!sign || cosine < -0.999) return []
      if (cosine > 0.999) return [0]
      return [Math.min(other.width / 2, (other.width - run.width * cosine) / 2 / Math.sqrt(1 - cosine ** 2))]
    })
    return reaches.length ? Math.max(0, Math.min(...reaches)) : 0
  }
  const way = directionOf(run)
  const stations: [number, number] = [-reachAt(run.from, scale(way, -1)), lengthOf(run) + reachAt(run.to, way)]
  return band(between(run, stations), run.width)
}

const meet = (a: Box, b: Box): boolean => a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY

/** For each convex ring, the parts of its edges that bound the union of them all. Each part is given once. */
export function outerEdgesOf(rings: Polygon[]): Segment[][] {
  const shapes = rings
    .map((ring) => (signedArea(ring) < 0 ? ring.toReversed() : ring))
    .map((ring) => ({ ring, sides: halfPlanesOf(ring), box: boxOf(ring, 2 * HAIR) }))
  return shapes.map((own, i) => {
    const near = shapes.filter((other) => other !== own && meet(own.box, other.box))
    const earlier = near.filter((other) => shapes.indexOf(other) < i)
    return edgesOf(own.ring).flatMap((edge) => {
      const hiddenBy = (others: typeof shapes, inward: number): [number, number][] => {
        const [from, to] = [edge.from, edge.to].map((end) => add(end, scale(normalOf(edge), inward)))
        return others.map(({ sides }) => stretchWithin({ from, to }, sides)).filter((stretch) => !!stretch)
      }
      const hidden = [...hiddenBy(near, -HAIR), ...hiddenBy(earlier, HAIR)].sort((a, b) => a[0] - b[0])
      const parts: Segment[] = []
      let start = 0
      for (const [from, to] of [...hidden, [lengthOf(edge), Infinity]]) {
        if (from - start > 2 * HAIR) parts.push(between(edge, [start, from]))
        start = Math.max(start, to)
      }
      return parts
    })
  })
}

/** A point in the outline that is far from its edges, its holes and the lines. Of several, it is the most central. */
export function roomiestIn(outline: Polygon, holes: Polygon[], lines: Segment[]): Point {
  const [{ minX, minY, maxX, maxY }, center] = [boxOf(outline), centroidOf(outline)]
  const parts = [1, 2, 3, 4, 5, 6, 7].map((eighths) => eighths / 8)
  const tries = parts
    .flatMap((x) => parts.map((y): Point => [minX + x * (maxX - minX), minY + y * (maxY - minY)]))
    .filter((at) => contains(outline, at) && !holes.some((hole) => contains(hole, at)))
  const edges = [...lines, ...[outline, ...holes].flatMap(edgesOf)]
  const roomAt = (at: Point): number => edges.reduce((least, edge) => Math.min(least, distanceTo(edge, at)), Infinity)
  return tries.length ? maxBy(tries, (at) => roomAt(at) - distance(at, center) / 100) : center
}

/** Whether they run together for more than a corner's width. */
export function overlap(a: Segment, b: Segment): boolean {
  const [from, to] = alongside(a, b) ?? [0, 0]
  return to - from > 0.5
}
