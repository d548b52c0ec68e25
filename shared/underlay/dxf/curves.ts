/** Approximates curves with short chords. */
import { add, distance, leftOf, lerp, scale, subtract, type Point } from '../../geometry/point'
import type { Point3 } from '../../results/model'

const TURN = 2 * Math.PI
const CHORDS_IN_A_TURN = 48

export const radiansOf = (degrees: number): number => (degrees * Math.PI) / 180

/** The counterclockwise angle from `start` to `end`. It is a full turn if they are equal. */
export const sweepOf = (start: number, end: number): number => (((end - start) % TURN) + TURN) % TURN || TURN

export function ellipsePoints(center: Point, major: Point, minor: Point, start: number, sweep: number): Point[] {
  const count = Math.max(2, Math.ceil((Math.abs(sweep) / TURN) * CHORDS_IN_A_TURN))
  return Array.from({ length: count + 1 }, (_, i) => {
    const angle = start + (sweep * i) / count
    return add(center, add(scale(major, Math.cos(angle)), scale(minor, Math.sin(angle))))
  })
}

/** A polyline's bulge is the tangent of a quarter of the arc's angle, positive counterclockwise. */
export function bulgePoints(from: Point, to: Point, bulge: number): Point[] {
  if (!distance(from, to)) return []
  const center = add(lerp(from, to, 0.5), scale(leftOf(subtract(to, from)), (1 - bulge ** 2) / (4 * bulge)))
  const radius = subtract(from, center)
  return ellipsePoints(center, radius, leftOf(radius), 0, 4 * Math.atan(bulge))
}

/** Uses de Boor's algorithm. If the knots are invalid, it returns the control points themselves. */
export function splinePoints(controls: Point3[], weights: number[], knots: number[], degree: number): Point3[] {
  if (!(degree >= 1 && degree <= 10) || controls.length <= degree || knots.length !== controls.length + degree + 1)
    return controls
  const weighted = controls.map((control, i) => [...control, 1].map((value) => value * (weights[i] ?? 1)))
  const points: Point3[] = []
  for (let span = degree; span < controls.length; span++) {
    if (knots[span + 1] <= knots[span]) continue
    for (let step = 0; step <= 8; step++) {
      const t = knots[span] + ((knots[span + 1] - knots[span]) * step) / 8
      const near = weighted.slice(span - degree, span + 1)
      for (let round = 1; round <= degree; round++)
        for (let i = degree; i >= round; i--) {
          const [low, high] = [knots[span - degree + i], knots[span + 1 + i - round]]
          const share = (t - low) / (high - low)
          near[i] = near[i].map((value, axis) => value * share + near[i - 1][axis] * (1 - share))
        }
      const [x, y, z, weight] = near[degree]
      points.push([x / weight, y / weight, z / weight])
    }
  }
  return points
}
