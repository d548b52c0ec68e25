/** Shapes in plan, measured along a force and across it. */
import { add, dot, leftOf, scale, type Point } from '@shared/geometry/point'
import type { Shape } from '@shared/results/model'
import { uiOf } from '../kinds'

export const cornersOf = (shape: Shape): Point[] => uiOf(shape).corners(shape)

export function rangeAlong(way: Point, points: Point[]): [number, number] {
  const stations = points.map((point) => dot(way, point))
  return [Math.min(...stations), Math.max(...stations)]
}

export const placeAt = (way: Point, along: number, across: number): Point =>
  add(scale(way, along), scale(leftOf(way), across))
