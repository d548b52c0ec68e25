/** The wind that the framing around an opening hands on at its ends. */
import type { Calculation } from '../calculation'
import { formula } from '../formula'

const REACTION = formula('R = f * p * t * L / 2', 'lb', 'Wind at each end', '')

/** A piece that spans `spanFt`, and takes the wind on a strip of wall `tributaryFt` wide. */
export interface WindStrip {
  psf: number
  tributaryFt: number
  spanFt: number
}

export function windAtEnd(calc: Calculation, factor: number, { psf, tributaryFt, spanFt }: WindStrip): number {
  calc.given('f', factor, '', "The combination's factor")
  calc.given('p', psf, 'psf', 'Wind pressure on its wall')
  calc.given('t', tributaryFt, 'ft', 'Width of the strip of wall that it holds')
  calc.given('L', spanFt, 'ft', 'Span')
  return calc.find(REACTION)
}
