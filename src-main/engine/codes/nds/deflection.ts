/** Deflection of a bending member, and creep: NDS 3.5. */
import type { DesignRules } from '@shared/house/design-defaults'
import type { Section } from '@shared/materials/types'
import type { Calculation } from '../calculation'
import { figure, formula } from '../formula'
import { WIND_FOR_DEFLECTION } from '../ibc/deflection'

const BENDING_ALONE = figure('ΔEI', 'lb-in³', 'Deflection times EI')
const WITH_SHEAR = figure('ΔEI', 'lb-in³', 'Deflection from bending and shear, times EI')
const REFERENCE_STIFFNESS = figure('EI', 'lb-in²', 'Stiffness')
const STIFFNESS_FACTOR = figure('C_E', '', 'Wet service, temperature, incising and flat use factors together')
const STIFFNESS = formula("EI' = EI * C_E", 'lb-in²', 'Adjusted stiffness', '')
const DEFLECTION = formula("Δ = ΔEI / EI'", 'in', 'Deflection', 'NDS 3.5.1')

/** In inches, from the beam solver's deflection times EI. */
export function deflection(calc: Calculation, timesEiLbIn3: number, section: Section, stiffnessFactor: number): number {
  calc.give(section.shearStiffness ? WITH_SHEAR : BENDING_ALONE, timesEiLbIn3, 'The beam solver')
  calc.give(REFERENCE_STIFFNESS, section.stiffness, section.origin)
  calc.give(STIFFNESS_FACTOR, stiffnessFactor)
  calc.find(STIFFNESS)
  return calc.find(DEFLECTION)
}

const STUD_DEFLECTION = formula('Δ = 5 * kΔ * w * h^4 * 1728 / (384 * EI)', 'in', 'Deflection', 'NDS 3.5.1')

/** In inches, under the part of the wind that deflection is checked for. */
export function studDeflectionIn(calc: Calculation, plf: number, heightFt: number, stud: Section): number {
  calc.given('kΔ', WIND_FOR_DEFLECTION, '', 'Factor on the cladding pressure', 'IBC Table 1604.3, note f')
  calc.given('EI', stud.stiffness, 'lb-in²', `Stiffness of ${stud.name}`, stud.origin)
  return calc.find(STUD_DEFLECTION, { w: plf, h: heightFt })
}

/** The factor on dead load in total deflection: Kcr of NDS 3.5.2. The IBC's rule counts only what creep adds. */
export function creepFactor(rule: DesignRules['creep'], creeps: boolean, wet: boolean): number {
  const kcr = creeps && rule !== 'none' ? (wet ? 2 : 1.5) : 1
  return rule === 'ibc' ? kcr - 1 : kcr
}
