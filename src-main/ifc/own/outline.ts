/** A few numbers for where a member is and what shape it has. They are the same however its solids are meshed. */
import type { Point3 } from '@shared/results/model'

/** The axes, and then the diagonals, which tell a sloping piece from its mirror image. */
const WAYS: Point3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 1, 1],
  [1, -1, 1],
  [-1, 1, 1],
  [-1, -1, 1],
]

export const REACHES = 2 * WAYS.length

export interface Outline {
  /** How many of its products have a shape. */
  count: number
  /** In each direction, the least and the greatest reach of those products, each summed over them. */
  reach: number[]
}

const along = (way: Point3, [x, y, z]: Point3): number => way[0] * x + way[1] * y + way[2] * z

/** Each product is given as its corners. */
export function outlineOf(products: Point3[][]): Outline {
  const shaped = products.filter((corners) => corners.length)
  const total = (way: Point3, pick: (a: number, b: number) => number): number =>
    shaped.reduce((sum, corners) => sum + corners.map((at) => along(way, at)).reduce((a, b) => pick(a, b)), 0)
  const reach = WAYS.flatMap((way) => [total(way, Math.min), total(way, Math.max)])
  return { count: shaped.length, reach: reach.map((feet) => Number(feet.toFixed(4))) }
}

/** An eighth of an inch. */
export const SAME_FT = 0.01

/** How far the member has moved as a whole. It is undefined where its shape or its pieces have changed. */
export function shiftBetween(was: Outline, now: Outline): Point3 | undefined {
  if (was.count !== now.count) return undefined
  const change = now.reach.map((feet, i) => feet - was.reach[i])
  const sum: Point3 = [change[0], change[2], change[4]]
  if (change.some((feet, i) => Math.abs(feet - along(WAYS[i >> 1], sum)) > SAME_FT)) return undefined
  return sum.map((feet) => feet / (was.count || 1)) as Point3
}
