/** A few numbers for where a member's pieces are and what shapes they have. They are the same however they are meshed. */
import { moved } from '@shared/picture/pieces'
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
  /** The least x, y and z of them all. */
  corner: Point3
  /** The least and the greatest reach from that corner in each direction, as weighted sums over those products. */
  reach: number[]
}

const along = (way: Point3, [x, y, z]: Point3): number => way[0] * x + way[1] * y + way[2] * z
const rounded = (feet: number): number => Number(feet.toFixed(4))

/** From 1 to 2, so that two pieces which have moved in opposite ways do not cancel. */
const weightOf = (id: string): number =>
  1 + [...id].reduce((sum, each) => (31 * sum + each.charCodeAt(0)) % 997, 0) / 997

/** Each product is given by its GlobalId and its corners. */
export function outlineOf(products: { id: string; corners: Point3[] }[]): Outline {
  const shaped = products.filter(({ corners }) => corners.length)
  const all = shaped.flatMap(({ corners }) => corners)
  const corner = [0, 1, 2].map((i) => all.reduce((least, at) => Math.min(least, at[i]), all[0]?.[i] ?? 0)) as Point3
  const total = (way: Point3, pick: (a: number, b: number) => number): number =>
    shaped.reduce((sum, { id, corners }) => {
      const farthest = corners.map((at) => along(way, at)).reduce((a, b) => pick(a, b))
      return sum + weightOf(id) * (farthest - along(way, corner))
    }, 0)
  const reach = WAYS.flatMap((way) => [total(way, Math.min), total(way, Math.max)])
  return { count: shaped.length, corner: corner.map(rounded) as Point3, reach: reach.map(rounded) }
}

/** An eighth of an inch. */
export const SAME_FT = 0.01
/** What the rounding of a file's numbers may add to a sum, for each product. */
const ROUNDING_FT = 1e-4

/** How far the member has moved as a whole. It is undefined where its shape or its pieces have changed. */
export function shiftBetween(was: Outline, now: Outline): Point3 | undefined {
  const isSame = (feet: number, i: number): boolean => Math.abs(feet - was.reach[i]) < SAME_FT + ROUNDING_FT * was.count
  return was.count === now.count && now.reach.every(isSame) ? moved(now.corner, was.corner, -1) : undefined
}
