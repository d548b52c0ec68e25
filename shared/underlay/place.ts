/** Converts between a drawing's own units, with y up, and feet in plan. */
import { add, angleOf, distance, dot, heading, leftOf, scale, subtract, type Point } from '../geometry/point'
import { directionOf, type Segment } from '../geometry/segment'
import { rectangle, type Box, type Polygon } from '../geometry/polygon'
import type { Underlay } from '../house/underlay-schema'

export type Placement = Pick<Underlay, 'origin' | 'feetPerUnit' | 'angle'>

export function inPlan({ origin, feetPerUnit, angle = 0 }: Placement, [u, v]: Point): Point {
  const way = scale(heading(angle), feetPerUnit)
  return add(origin, add(scale(way, u), scale(leftOf(way), v)))
}

export function inDrawing({ origin, feetPerUnit, angle = 0 }: Placement, at: Point): Point {
  const [way, offset] = [heading(angle), subtract(at, origin)]
  return [dot(offset, way) / feetPerUnit, dot(offset, leftOf(way)) / feetPerUnit]
}

export const lineInPlan = (place: Placement, { from, to }: Segment): Segment => ({
  from: inPlan(place, from),
  to: inPlan(place, to),
})

export const cornersInPlan = (place: Placement, { minX, minY, maxX, maxY }: Box): Polygon =>
  rectangle(minX, minY, maxX, maxY).map((corner) => inPlan(place, corner))

/** Scales or turns a placement, keeping the point of the drawing at `pivot` where it is. */
export function changedAbout(place: Placement, pivot: Point, change: Partial<Placement>): Placement {
  const { feetPerUnit, angle = 0 } = { ...place, ...change }
  const turned = { feetPerUnit, angle: angle - 360 * Math.round(angle / 360) }
  return { ...turned, origin: subtract(pivot, inPlan({ ...turned, origin: [0, 0] }, inDrawing(place, pivot))) }
}

/** Scales a placement about the line's start, so that the line becomes this many feet long. */
export const scaledTo = (place: Placement, { from, to }: Segment, feet: number): Placement =>
  changedAbout(place, from, { feetPerUnit: (place.feetPerUnit * feet) / distance(from, to) })

const degreesOf = (line: Segment): number => angleOf(directionOf(line))

/** Turns a placement so that `line` lies along `onto`, which starts at the same point. */
export const turnedOnto = (place: Placement, line: Segment, onto: Segment): Placement =>
  changedAbout(place, line.from, { angle: (place.angle ?? 0) + degreesOf(onto) - degreesOf(line) })
