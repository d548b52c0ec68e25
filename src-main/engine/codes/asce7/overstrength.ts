/** The force of a discontinuous shear wall's end on what carries it. */
import type { Calculation } from '../calculation'
import { formula } from '../formula'

const AMPLIFIED = formula('P = f * Ω0 * QE', 'lb', 'Force on its support, up or down', 'ASCE 7-16, 12.3.3.3 and 12.4.3')

export function overstrengthLb(calc: Calculation, seismicLb: number, overstrength: number, factor: number): number {
  calc.given('QE', seismicLb, 'lb', "Seismic overturning at the wall's end, without ρ")
  calc.given('Ω0', overstrength, '', 'Overstrength factor', 'ASCE 7-16, Table 12.2-1')
  calc.given('f', factor, '', "The combination's factor")
  return calc.find(AMPLIFIED)
}
