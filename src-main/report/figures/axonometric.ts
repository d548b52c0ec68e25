/** The framing as it is seen in an axonometric view, in feet. */
import { maxBy } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { rectangle } from '@shared/geometry/polygon'
import { moved, type Piece } from '@shared/picture/pieces'
import type { Point3 } from '@shared/results/model'

/** The view is from the southwest and above. The angles are in radians. */
const [TURN, TILT] = [0.56, 0.42]

export const flat = ([x, y, z]: Point3): Point => [
  x * Math.cos(TURN) - y * Math.sin(TURN),
  (x * Math.sin(TURN) + y * Math.cos(TURN)) * Math.sin(TILT) + z * Math.cos(TILT),
]

/** A stud, joist or rafter is drawn as a line along its longest axis. A larger piece is drawn as its faces. */
export function strokesOf(piece: Piece): Point3[][] {
  if ('face' in piece) return [piece.face, piece.face.map((corner) => moved(corner, piece.by))]
  const { center, edges } = piece
  if (piece.role !== 'body') {
    const axis = maxBy(edges, (edge) => Math.hypot(...edge))
    return [[moved(center, axis, -0.5), moved(center, axis, 0.5)]]
  }
  const toEye: Point3 = [-Math.sin(TURN) * Math.cos(TILT), -Math.cos(TURN) * Math.cos(TILT), Math.sin(TILT)]
  return edges.map((normal, i) => {
    const [u, v] = [edges[(i + 1) % 3], edges[(i + 2) % 3]]
    const middle = moved(center, normal, normal.reduce((sum, n, k) => sum + n * toEye[k], 0) < 0 ? -0.5 : 0.5)
    return rectangle(-1, -1, 1, 1).map(([a, b]) => moved(moved(middle, u, a / 2), v, b / 2))
  })
}
