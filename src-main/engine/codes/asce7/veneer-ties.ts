/** The pull on one tie of an anchored veneer. */
import type { Calculation } from '../calculation'
import { formula } from '../formula'
import { byArea, INTERNAL, WALL_CORNER } from './wind'

const SUCTION = formula(
  'T = f * p * (GCt + GCpi) / (GCs + GCpi) * At',
  'lb',
  "Wind on one tie, whose small area has more suction than a stud's",
  'ASCE 7-16 Figure 30.3-1',
)

/** `psf` is the pressure on a stud whose effective area is `studSqFt`. */
export function tieWindLb(
  calc: Calculation,
  factor: number,
  { psf, studSqFt }: { psf: number; studSqFt: number },
  sqFt: number,
): number {
  calc.given('f', factor, '', "The combination's factor")
  calc.given('p', psf, 'psf', 'Wind pressure on its studs')
  calc.given('GCs', -byArea(WALL_CORNER, studSqFt), '', 'Suction coefficient of a stud, in zone 5')
  calc.given('GCt', -WALL_CORNER[0], '', 'The same, for 10 sq ft or less')
  calc.given('At', sqFt, 'ft²', 'Area of veneer on one tie')
  return calc.find(SUCTION, { GCpi: INTERNAL })
}

const SHAKEN = formula(
  'T = f * 0.4 * 1.25 * SDS * (1 + 2) * wv * At',
  'lb',
  "Earthquake on one tie, as a wall's fastener at the roof: ap = 1.25, Rp = 1 and z = h",
  'ASCE 7-16 Equation 13.3-1 and Table 13.5-1',
)

export function tieSeismicLb(calc: Calculation, factor: number, sds: number, psf: number, sqFt: number): number {
  calc.given('f', factor, '', "The combination's factor")
  calc.given('SDS', sds, 'g', 'Design acceleration')
  calc.given('wv', psf, 'psf', 'Weight of the veneer')
  calc.given('At', sqFt, 'ft²', 'Area of veneer on one tie')
  return calc.find(SHAKEN)
}
