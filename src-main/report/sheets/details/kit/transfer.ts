/** What carries shear from a rim or blocking into the plates under it: toe-nails, an angle or a flat plate. */
import type { Point } from '@shared/geometry/point'
import { polygon } from '@shared/geometry/polygon'
import type { Connection } from '@shared/results/joints'
import { nail, strap, TWO_BY } from './parts'
import type { Sketch } from './sketch'
import { jointWords } from './words'

/** IRC Table R602.3(1). */
const USUAL = '8d TOE-NAILS @ 6" O.C.'

/** `[x, y]` is the bottom left corner of the rim. */
export function drawTransfer(sketch: Sketch, joint: Connection | undefined, [x, y]: Point, subject: string): void {
  const isAngle = joint?.model && !joint.model.startsWith('LTP')
  if (isAngle) strap(sketch, polygon(x + TWO_BY + 0.15, y + 1.7, x + TWO_BY + 0.15, y + 0.15, x + 3.1, y + 0.15))
  else if (joint?.model) strap(sketch, polygon(x - 0.1, y + 1.6, x - 0.1, y - 1.4))
  else nail(sketch, [x, y + 1.1], -55)
  const at: Point = isAngle ? [x + TWO_BY + 0.2, y + 1.3] : [x - 0.1, y + 1.1]
  sketch.spec(at, subject, jointWords(joint) ?? USUAL)
}
