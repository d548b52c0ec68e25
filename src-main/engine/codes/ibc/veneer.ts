/** Anchored stone and masonry veneer on wood framing: IRC Tables R703.8(1) and R703.8(2). */
import type { Calculation, Comparison } from '../calculation'

export interface VeneerLimits {
  /** The IRC's seismic design categories that these are for. */
  category: string
  table: string
  /** Above the foundation. A gable may rise `GABLE_FT` more. */
  heightFt: number
  psf: number
}

export const GABLE_FT = 8

/** Category D is divided by SDS, as in IRC Table R301.2.2.1.1. The tables stop at D2, whose limits are kept beyond it. */
export function veneerLimits(isHighSeismic: boolean, sds: number, stories: number): VeneerLimits {
  if (!isHighSeismic) return { category: 'A to C', table: 'IRC Table R703.8(1)', heightFt: 30, psf: 50 }
  const table = 'IRC Table R703.8(2)'
  if (sds <= 0.67) return { category: 'D0', table, heightFt: stories > 2 ? 30 : 20, psf: 40 }
  return { category: sds <= 0.83 ? 'D1' : 'D2', table, heightFt: 20, psf: sds <= 0.83 ? 40 : 30 }
}

/** `isSevere` is true in seismic design category D and higher, and under more than 30 psf of wind. */
export function tieArea(calc: Calculation, sqFt: number, isSevere: boolean): Comparison {
  calc.given('At', sqFt, 'ft²', 'Area of veneer on one tie')
  calc.given('Amax', isSevere ? 2 : 2.67, 'ft²', 'The most that one tie may hold', 'IRC R703.8.4.1')
  return calc.compare('At', 'Amax', 'ft²')
}
