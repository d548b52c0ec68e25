/** The forces in a diaphragm, as in a deep beam whose web takes all of the shear and whose chords take all of the moment. */
import type { Calculation } from '../calculation'
import { formula } from '../formula'

const SHEAR = formula('v = abs(V / dn)', 'plf', 'Unit shear', '')
const WITH_TRANSFER = formula('v = abs(V / dn + vt)', 'plf', 'Unit shear', '')

export function webShear(calc: Calculation, shearLb: number, netFt: number, transferPlf: number): number {
  calc.given('V', shearLb, 'lb', 'Shear across this section, under the combination')
  calc.given('dn', netFt, 'ft', 'Depth of sheathing there, less holes and notches')
  if (Math.abs(transferPlf) < 1e-6) return calc.find(SHEAR)
  calc.given('vt', transferPlf, 'plf', 'Added in the transfer diaphragm beside a hole or notch')
  return calc.find(WITH_TRANSFER)
}

const CHORD = formula('T = abs(M / d)', 'lb', 'Force in the chord', '')
const WITH_LOCAL = formula('T = abs(M / d + Tl)', 'lb', 'Force in the chord', '')

export function chordForce(calc: Calculation, momentFtLb: number, depthFt: number, localLb: number): number {
  calc.given('M', momentFtLb, 'ft-lb', 'Moment at this section, under the combination')
  calc.given('d', depthFt, 'ft', 'Distance between the chords there')
  if (Math.abs(localLb) < 1e-6) return calc.find(CHORD)
  calc.given('Tl', localLb, 'lb', 'Added by the bending of the sheathing beside a hole or notch')
  return calc.find(WITH_LOCAL)
}

const COLLECTOR = formula('T = abs(Vd - Vw)', 'lb', 'Force in the collector', 'ASCE 7-16, 12.10.2')

const IN_PERFORATED = formula('T = abs(Vd - Vw) / Co', 'lb', 'Force in the collector', 'SDPWS 4.3.6.4.1.1')

/** Both are summed from one end of the line. `co` is that of the perforated wall whose segments it joins. */
export function collectorForce(calc: Calculation, deliveredLb: number, takenLb: number, co = 1): number {
  calc.given('Vd', deliveredLb, 'lb', 'Shear delivered to the line up to this point, under the combination')
  calc.given('Vw', takenLb, 'lb', 'Shear taken from the line up to this point')
  if (co === 1) return calc.find(COLLECTOR)
  calc.given('Co', co, '', 'Shear capacity adjustment factor, of the perforated wall', 'SDPWS 4.3.5.6')
  return calc.find(IN_PERFORATED)
}

const CORNER = formula('T = abs(F1 - F2)', 'lb', 'Force in the tie', '')

export function cornerForce(calc: Calculation, [firstLb, secondLb]: readonly [number, number]): number {
  calc.given('F1', firstLb, 'lb', 'Unit shear summed along one side of the line of the tie, up to the corner')
  calc.given('F2', secondLb, 'lb', 'The same along its other side')
  return calc.find(CORNER)
}
