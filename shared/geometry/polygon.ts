import { cross, dot, EPSILON, lerp, subtract, type Point } from './point'
import { closestApproach, distanceTo, type Segment } from './segment'

/** A closed outline that does not repeat its first point. */
export type Polygon = Point[]

export interface Box {
  minX: number
  minY: number
  maxX: number
  maxY: number
}

/** Edge i runs from point i to point i + 1. */
export const edgesOf = (polygon: Polygon): Segment[] =>
  polygon.map((from, i) => ({ from, to: polygon[(i + 1) % polygon.length] }))

/** Positive when the outline runs counterclockwise. */
export function signedArea(polygon: Polygon): number {
  let sum = 0
  for (let i = 2; i < polygon.length; i++)
    sum += cross(subtract(polygon[i - 1], polygon[0]), subtract(polygon[i], polygon[0]))
  return sum / 2
}

export const areaOf = (polygon: Polygon): number => Math.abs(signedArea(polygon))

export function centroidOf(polygon: Polygon): Point {
  const origin = polygon[0]
  const area = signedArea(polygon)
  if (Math.abs(area) < EPSILON) return origin
  let x = 0
  let y = 0
  for (let i = 2; i < polygon.length; i++) {
    const a = subtract(polygon[i - 1], origin)
    const b = subtract(polygon[i], origin)
    x += (a[0] + b[0]) * cross(a, b)
    y += (a[1] + b[1]) * cross(a, b)
  }
  return [origin[0] + x / (6 * area), origin[1] + y / (6 * area)]
}

/** A point on the outline itself may fall either way: use `distanceOutside` where that matters. */
export function contains(polygon: Polygon, [x, y]: Point): boolean {
  let inside = false
  for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
    const a = polygon[i]
    const b = polygon[j]
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside
  }
  return inside
}

export function distanceToOutline(polygon: Polygon, point: Point): number {
  let min = Infinity
  for (let i = 0; i < polygon.length; i++)
    min = Math.min(min, distanceTo({ from: polygon[i], to: polygon[(i + 1) % polygon.length] }, point))
  return min
}

/** Zero inside the outline and on it. */
export const distanceOutside = (polygon: Polygon, point: Point): number =>
  contains(polygon, point) ? 0 : distanceToOutline(polygon, point)

export function boxOf(points: Iterable<Point>, margin = 0): Box {
  let minX = Infinity
  let minY = Infinity
  let maxX = -Infinity
  let maxY = -Infinity
  for (const point of points) {
    minX = Math.min(minX, point[0])
    minY = Math.min(minY, point[1])
    maxX = Math.max(maxX, point[0])
    maxY = Math.max(maxY, point[1])
  }
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin }
}

/** A place where the outline crosses or touches itself. */
export function selfCrossing(polygon: Polygon): Point | undefined {
  const edges = edgesOf(polygon)
  for (let i = 0; i < edges.length; i++) {
    for (let j = i + 2; j < edges.length - (i ? 0 : 1); j++) {
      const { at, gap } = closestApproach(edges[i], edges[j])
      if (gap < EPSILON) return at
    }
  }
  return undefined
}

/** The part of a convex polygon where a linear function of the plan is not negative. */
export function clipConvex(polygon: Polygon, side: (point: Point) => number): Polygon {
  const sides = polygon.map((corner) => side(corner))
  const kept: Polygon = []
  for (let i = 0; i < polygon.length; i++) {
    const next = (i + 1) % polygon.length
    if (sides[i] >= 0) kept.push(polygon[i])
    if (sides[i] * sides[next] < 0) kept.push(lerp(polygon[i], polygon[next], sides[i] / (sides[i] - sides[next])))
  }
  return kept
}

/** Makes a polygon from alternating x and y values. */
export const polygon = (...values: number[]): Polygon =>
  values.flatMap((x, i): Point[] => (i % 2 ? [] : [[x, values[i + 1]]]))

export const rectangle = (x1: number, y1: number, x2: number, y2: number): Polygon =>
  polygon(x1, y1, x2, y1, x2, y2, x1, y2)

export const centerOf = ({ minX, minY, maxX, maxY }: Box): Point => [(minX + maxX) / 2, (minY + maxY) / 2]

/** How far the points spread in one direction. */
export function extentAlong(points: Point[], direction: Point): number {
  const stations = points.map((point) => dot(point, direction))
  return Math.max(...stations) - Math.min(...stations)
}
