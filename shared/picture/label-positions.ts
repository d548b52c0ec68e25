/** Candidate positions for a label. */
import { dot, heading, lerp, scale, subtract, type Point } from '../geometry/point'
import { midpointOf, normalOf, type Segment } from '../geometry/segment'
import type { LabelPosition } from './labels'

const COMPASS = [90, 270, 0, 180, 45, 135, 315, 225].map(heading)

/** Positions around something of that `radius`: first close to it, and then farther away. */
export const around = (at: Point, radius: number, steps = [3, 16]): LabelPosition[] =>
  steps.flatMap((step) => COMPASS.map((way) => ({ at, way, gap: radius + step })))

/** Positions on both sides of a line, from its middle outward. The side that faces `toward` comes first. */
export function beside(
  line: Segment,
  gap: number,
  toward: Point,
  parts = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9],
): LabelPosition[] {
  const left = normalOf(line)
  const first = dot(left, subtract(toward, midpointOf(line))) >= -1e-6 ? left : scale(left, -1)
  return [first, scale(first, -1)].flatMap((way) =>
    parts.map((part) => ({ at: lerp(line.from, line.to, part), way, gap })),
  )
}
