/** A sill or top plates that are pulled up between the bolts or ties that hold them. */
import type { Calculation } from '../calculation'
import { formula } from '../formula'

const MOMENT = formula('M = w * (s / 12)^2 / (10 * n)', 'ft-lb', 'Moment in one piece, which runs on past them', '')

export function plateMoment(calc: Calculation, plf: number, spacingIn: number, pieces: number): number {
  calc.given('w', plf, 'plf', 'Net uplift')
  calc.given('s', spacingIn, 'in', 'Spacing of the bolts or ties')
  calc.given('n', pieces, '', 'Pieces that share it')
  return calc.find(MOMENT)
}
