import { add, type Point } from '@shared/geometry/point'
import type { Box } from '@shared/geometry/polygon'

const HALF_HEIGHT = 9
/** The first choice is below the pointer and to its right. */
const CORNERS = [
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
]

function areaCovered([x, y]: Point, width: number, { minX, minY, maxX, maxY }: Box): number {
  const across = Math.min(maxX, x + width / 2) - Math.max(minX, x - width / 2)
  const down = Math.min(maxY, y + HALF_HEIGHT) - Math.max(minY, y - HALF_HEIGHT)
  return Math.max(0, across) * Math.max(0, down)
}

/** The center of a caption of that width, at the corner of the pointer where it covers the least. */
export function besidePointer(pointer: Point, width: number, others: { box: Box }[]): Point {
  const places = CORNERS.map(([right, down]) => add(pointer, [right * (width / 2 + 12), down * 22]))
  const covered = places.map((at) => others.reduce((sum, { box }) => sum + areaCovered(at, width, box), 0))
  return places[covered.indexOf(Math.min(...covered))]
}
