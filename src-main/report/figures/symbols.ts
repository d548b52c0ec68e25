/** The small shapes that mark things on a figure. */
import type { Point } from '@shared/geometry/point'

export const ringAt = ([x, y]: Point, radius: number, corners = 20, turn = 0): Point[] =>
  Array.from({ length: corners }, (_, i) => {
    const angle = (2 * Math.PI * (i + turn)) / corners
    return [x + radius * Math.sin(angle), y + radius * Math.cos(angle)]
  })
