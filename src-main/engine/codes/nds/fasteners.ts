/** Sill bolts, and the nails of roof sheathing and of heels: NDS chapters 11 and 12. */
import { angleOf } from '@shared/geometry/point'
import type { WoodSection } from '@shared/materials/types'
import type { Calculation, Comparison } from '../calculation'
import { byMethod, formula } from '../formula'
import { bolt, NAILS } from './dowel-sizes'
import { dowelValue, faceNailed, withdrawalValue } from './dowels'
import type { Duration } from './duration'

/** Spruce-Pine-Fir's, for framing whose species is not known, such as a truss. */
const LIGHT_FRAMING_G = 0.42

/** Sawn lumber's G, from its density at 12% moisture (NDS Supplement 3.1.3). A maker's equivalent G is not known here. */
export function specificGravityOf(wood: WoodSection | undefined): number {
  if (wood?.family !== 'sawn') return LIGHT_FRAMING_G
  const dry = wood.densityPcf / 62.4 / 1.12
  return Number((dry / (1 - 0.108 * dry)).toFixed(2))
}

const BOLT_SHEAR = formula('Vb = v * s / 12', 'lb', 'Shear on one bolt', '')
const BOLT_RESULTANT = formula(
  'Vb = sqrt(v^2 + w^2) * s / 12',
  'lb',
  'Shear on one bolt, along and across the sill',
  '',
)

export interface BoltLayout {
  diameterIn: number
  spacingIn: number
  /** The thickness of a sill that is more than a 2x. */
  sillIn?: number
}

/** The bolts through a sill of that specific gravity, under a shear wall's unit shear and any force across the sill. */
export function boltShear(
  calc: Calculation,
  shearPlf: number,
  { diameterIn, spacingIn, sillIn = 1.5 }: BoltLayout,
  specificGravity: number,
  duration: Duration,
  acrossPlf = 0,
): Comparison {
  const angle = acrossPlf ? angleOf([Math.abs(shearPlf), Math.abs(acrossPlf)]) : 0
  const side = { lengthIn: sillIn, specificGravity, angle }
  dowelValue(calc, { dowel: bolt(diameterIn), side, main: { lengthIn: 6, material: 'concrete' } }, duration)
  calc.given('s', spacingIn, 'in', 'Spacing of the bolts')
  calc.find(acrossPlf ? BOLT_RESULTANT : BOLT_SHEAR, { v: shearPlf, w: acrossPlf })
  return calc.compare('Vb', "Z'", 'lb')
}

const PULL_THROUGH = formula(
  'WH = 690 * 3.1416 * DH * Gp^2 * min(tns, 2.5 * DH)',
  'lb',
  'Head pull-through value',
  'NDS Equations 12.2-6a and 12.2-6b',
)
const HEAD_VALUE = byMethod("WH' = WH * {CD|KF * φ * λ}", 'lb', 'Allowable pull-through load', 'NDS Table 11.3.1')
const LESSER_PULL = byMethod("Wa = min(W', WH')", 'lb', 'Allowable load on one nail', 'NDS 12.2.5')

/** An 8d common nail is 2.5 in long. A panel thinner than 5/8 in is given no credit for the longer hold. */
const penetrationIn = (panelIn = 0): number => 2.5 - Math.max(0.625, panelIn)

/** The allowable pull on an 8d common nail through roof sheathing, in pounds. With no panel, its head is not checked. */
export function nailPullCapacity(
  calc: Calculation,
  specificGravity: number,
  panelIn: number | undefined,
  duration: Duration,
  isLightPlywood = false,
): number {
  const withdrawal = withdrawalValue(calc, NAILS['8d'], { lengthIn: penetrationIn(panelIn), specificGravity }, duration)
  if (panelIn === undefined) return withdrawal
  calc.given('DH', 0.281, 'in', 'Diameter of its head', 'NDS Table L4')
  const [panelG, panel] = isLightPlywood ? [0.42, 'plywood of any species'] : [0.5, 'OSB or Structural I plywood']
  calc.given('Gp', panelG, '', `Specific gravity of ${panel}`, 'NDS Table 12.3.3B')
  calc.given('tns', panelIn, 'in', 'Thickness of the panel')
  calc.find(PULL_THROUGH)
  calc.find(HEAD_VALUE[duration.method])
  return calc.find(LESSER_PULL[duration.method])
}

/** A 16d common nail between a rafter and its tie. As in IRC Table R802.5.2, wood is no denser than Spruce-Pine-Fir. */
export const heelNailLb = (calc: Calculation, specificGravity: number, duration: Duration): number =>
  dowelValue(
    calc,
    faceNailed(NAILS['16d'], 1.5, Math.min(specificGravity, LIGHT_FRAMING_G), undefined, 1.5),
    duration,
    {
      isByYieldAlone: true,
      isRounded: true,
    },
  )
