/** Perforated shear walls: SDPWS 4.3.2.3 and 4.3.5.6. */
import type { Calculation } from '../calculation'
import { formula } from '../formula'

export const MAX_PERFORATED_FT = 20

/** The most nominal unit shear that both sides together may be given. */
export const MAX_PERFORATED_PLF = 2435

export interface Perforation {
  wallSqFt: number
  /** With each opening taken as at least a third of the wall's height. */
  openingsSqFt: number
  fullHeightSqFt: number
  /** The lengths of the segments that count, each times 2b/h where it is slender. */
  segmentsFt: number
}

const ADJUSTMENT = formula(
  'Co = min(1, Awall / (3 * Ao + Afhs))',
  '',
  'Shear capacity adjustment factor',
  'SDPWS 4.3.5.6',
)
const RESISTING = formula('b = Co * ΣLi', 'ft', 'Length that resists its shear and overturning', 'SDPWS 4.3.6.4.1.1')

export function openingAdjustment(calc: Calculation, wall: Omit<Perforation, 'segmentsFt'>): number {
  calc.given('Awall', wall.wallSqFt, 'sq ft', 'Area of the perforated wall')
  calc.given('Ao', wall.openingsSqFt, 'sq ft', 'Area of its openings, each at least h/3 high')
  calc.given('Afhs', wall.fullHeightSqFt, 'sq ft', 'Area that is sheathed to its full height')
  return calc.find(ADJUSTMENT)
}

export function resistingLength(calc: Calculation, wall: Perforation): number {
  openingAdjustment(calc, wall)
  calc.given('ΣLi', wall.segmentsFt, 'ft', 'Length of its segments, times 2b/h where slender', 'SDPWS 4.3.3.4')
  return calc.find(RESISTING)
}

const PLATE = formula('t = v + ta', 'plf', 'Uplift along the bottom plate', 'SDPWS 4.3.6.4.2.1 and 4.3.6.4.4')

export function plateUplift(calc: Calculation, unitShearPlf: number, abovePlf: number): number {
  calc.given('v', unitShearPlf, 'plf', 'Its own unit shear as a perforated wall')
  calc.given('ta', abovePlf, 'plf', 'Uplift from the perforated walls that stand on it')
  return calc.find(PLATE)
}
