/** A footing on its soil. Each check finds the sides B1 and B2 of the footing, or of the piece of strip, already set. */
import { CONCRETE_PCF } from '@shared/materials/foundation'
import { formula, type Comparison, type Working } from '../working'

const WEIGHT = formula(`W = ${CONCRETE_PCF} * B1 * B2 * h / 1728`, 'lb', 'Own weight', '')
/** A pad may be dug at any angle, so the offset is taken in the direction that presses a corner most. */
const OFFSET = formula(
  'r = e * sqrt(1 / B1^2 + 1 / B2^2)',
  '',
  'Offset over side, both ways together at their worst',
  '',
)
const WITHIN_KERN = formula('k = 1 + 6 * r', '', 'Peak pressure over mean', '')
const PAST_KERN = formula(
  'k = 2 / (3 * max(0.01, 0.5 - r))',
  '',
  'Peak pressure over mean, with part of it lifting',
  '',
)
const PRESSURE = formula('q = (k * P + fD * W) / (B1 * B2) * 144', 'psf', 'Soil pressure', '')
const HOLDING = formula('R = fD * W', 'lb', 'Weight that holds it down', '')
const FACTORED = formula('qu = k * Pu / (B1 * B2)', 'psi', 'Factored soil pressure', 'ACI 318, 13.2.6')

function findPeak(working: Working, eccentricityIn: number): void {
  if (!eccentricityIn) return void working.given('k', 1, '', 'Peak pressure over mean: the load is centred')
  working.given('e', eccentricityIn, 'in', 'Distance of the load from the centre')
  working.find(6 * working.find(OFFSET) <= 1 ? WITHIN_KERN : PAST_KERN)
}

export interface Ground {
  soilPsf: number
  eccentricityIn: number
  selfWeight: boolean
}

/** Under P, with h and the combination's dead-load factor fD set. */
export function soilPressure(working: Working, { soilPsf, eccentricityIn, selfWeight }: Ground): Comparison {
  if (selfWeight) working.find(WEIGHT)
  else working.given('W', 0, 'lb', 'Own weight, which the criteria leave out')
  findPeak(working, eccentricityIn)
  working.find(PRESSURE)
  working.given('qa', soilPsf, 'psf', 'Allowable soil pressure', 'The criteria')
  return working.compare('q', 'qa', 'psf')
}

/** Under T, with h and fD set. No soil on top of it is counted. */
export function holdingDown(working: Working): Comparison {
  working.find(WEIGHT)
  working.find(HOLDING)
  return working.compare('T', 'R', 'lb')
}

/** Sets qu, under Pu. */
export function findFactoredPressure(working: Working, { eccentricityIn }: Ground): void {
  findPeak(working, eccentricityIn)
  working.find(FACTORED)
}
