import { add, leftOf, scale, type Point } from './point'
import type { Polygon } from './polygon'

/** The corners of a rectangle, counterclockwise. `along` is the unit vector of its length. */
export const oblong = (center: Point, along: Point, length: number, width: number): Polygon =>
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([u, v]) => add(center, add(scale(along, (u * length) / 2), scale(leftOf(along), (v * width) / 2))))
