/** The floor vibration rule of PDH course S203: a deflection limit under 40 psf, whatever the room. */
import type { Calculation } from '../calculation'
import { formula, type Formula } from '../formula'
import { COURSE } from './loads'

export const VIBRATION_PSF = 40

const limit = (text: string): Formula =>
  formula(`Δmax = ${text}`, 'in', 'Allowable deflection', `${COURSE}, floor vibration`)
const [USUAL, LONG_I_JOIST] = ['min(12 * L / 360, 0.5)', '12 * L / 480'].map(limit)

/** L/360 up to 15 ft, and past that 1/2 in, or L/480 for I-joists. */
export function vibrationLimit(calc: Calculation, spanFt: number, isIJoist: boolean): number {
  calc.given('L', spanFt, 'ft', 'Span')
  return calc.find(isIJoist && spanFt > 15 + 1e-9 ? LONG_I_JOIST : USUAL)
}
