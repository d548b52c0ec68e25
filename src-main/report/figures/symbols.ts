/** The small shapes that mark things on a drawing. */
import { add, distance, leftOf, scale, type Point } from '@shared/geometry/point'
import { directionOf, type Segment } from '@shared/geometry/segment'

export const ringAt = ([x, y]: Point, radius: number, corners = 20, turn = 0): Point[] =>
  Array.from({ length: corners }, (_, i) => {
    const angle = (2 * Math.PI * (i + turn)) / corners
    return [x + radius * Math.sin(angle), y + radius * Math.cos(angle)]
  })

export const loadSymbol = (at: Point, lb: number): Point[] => ringAt(at, 3.2, 3, lb < 0 ? 0.5 : 0)

/** An arrow with half a head at each end, as on a framing plan. */
export function arrowOf({ from, to }: Segment, head: number): Point[] {
  const way = directionOf({ from, to })
  const barb = scale(add(way, scale(leftOf(way), -0.45)), Math.min(head, distance(from, to) / 3))
  return [add(from, barb), from, to, add(to, scale(barb, -1))]
}
