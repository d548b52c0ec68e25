/** Wood in bending, shear and bearing: NDS chapter 3, with the factors of chapters 4, 5 and 8. */
import { DEPARTURES, type DesignRules } from '@shared/house/design-defaults'
import type { WoodSection } from '@shared/materials/types'
import { giveDuration, type Duration } from '../duration'
import { figure, formula, type Comparison, type Formula, type Working } from '../working'
import { findStabilityModulus, giveService, giveSize, type Service } from './service'

/** The rows of NDS Table 3.3.3 that are told apart. */
export type Loading = 'uniform' | 'centre point' | 'other'

/** How a length of a member is bent. */
export interface Bending {
  hogging: boolean
  /** Of the compression edge; 0 where it is held throughout. */
  unbracedIn: number
  loading: Loading
  spanFt: number
}

/** How a member is used, as far as its strength depends on that. */
export interface Use {
  service: Service
  rules: DesignRules
  role: 'repetitive' | 'header' | 'single'
}

const UNBRACED = figure('lu', 'in', 'Unbraced length of the compression edge')
const PLY = figure('t', 'in', 'Thickness of one ply')
const PLY_ACTION = figure('g', '', 'How far the plies act as one, from 0 to 1')
const REPETITION = figure('Cr', '', 'Repetitive member factor')
const SIZE_FACTOR = figure('CF', '', 'Size factor')
const FLAT_USE = figure('Cfu', '', 'Flat use factor')
const BENDING = figure('Fb', 'psi', 'Reference bending value')
const SHEAR = figure('Fv', 'psi', 'Reference shear value')
const NO_BEARING_AREA = figure('Cb', '', 'Bearing area factor: at an end, or 6 in or longer')

const effective = (text: string): Formula => formula(`le = ${text}`, 'in', 'Effective length', 'NDS Table 3.3.3')
const [SHORT, UNIFORM, LONG] = ['2.06 * lu', '1.63 * lu + 3 * d', '1.84 * lu'].map(effective)
const [SHORT_POINT, POINT] = ['1.8 * lu', '1.37 * lu + 3 * d'].map(effective)
const SLENDERNESS = formula('RB = sqrt(le * d / b^2)', '', 'Slenderness ratio', 'NDS 3.3.3.6')
/** The NDS is silent on plies. Tests of nailed and bolted beams find at most 0.3 of a solid beam's gain over loose plies. */
const PLY_WIDTH = formula(
  'be = sqrt(t^2 + g * (b^2 - t^2))',
  'in',
  'Width of the plies against rolling',
  "Loadpath's own",
)
const PLY_SLENDERNESS = formula('RB = sqrt(le * d / be^2)', '', 'Slenderness ratio', 'NDS 3.3.3.6')
const BUCKLING = formula("FbE = 1.2 * Emin' / RB^2", 'psi', 'Buckling value in bending', 'NDS 3.3.3.8')
const STABILITY = formula(
  'CL = (1 + FbE / Fb*) / 1.9 - sqrt(((1 + FbE / Fb*) / 1.9)^2 - FbE / Fb* / 0.95)',
  '',
  'Beam stability factor',
  'NDS Equation 3.3-6',
)

export const canRoll = (wood: WoodSection, { unbracedIn }: Bending): boolean =>
  unbracedIn > 0 && wood.depthIn > wood.widthIn

export function findBeamSlenderness(
  working: Working,
  wood: WoodSection,
  { unbracedIn, loading }: Bending,
  { plyAction }: DesignRules,
): number {
  giveSize(working, wood)
  const ratio = working.give(UNBRACED, unbracedIn) / wood.depthIn
  if (loading === 'centre point') working.find(ratio < 7 ? SHORT_POINT : POINT)
  else working.find(ratio < 7 ? SHORT : loading === 'uniform' || ratio <= 14.3 ? UNIFORM : LONG)
  if (wood.plies === 1) return working.find(SLENDERNESS)
  working.give(PLY, wood.widthIn / wood.plies)
  working.give(PLY_ACTION, plyAction, 'A setting')
  working.find(PLY_WIDTH)
  return working.find(PLY_SLENDERNESS)
}

/** NDS 4.3.9 counts three plies in contact as repetitive, like joists at 24 in or less. */
function giveRepetition(working: Working, wood: WoodSection, { role, rules }: Use, concentrated: boolean): number {
  const isRepeated = role === 'repetitive' || wood.plies >= 3
  if (wood.family === 'composite') return working.give(REPETITION, isRepeated ? 1.04 : 1, 'NDS 8.3.7')
  if (wood.isTimber) return working.give(REPETITION, 1, 'NDS 4.3.9')
  const system = concentrated && role === 'repetitive' ? 1.5 : wood.plies > 2 ? 1.2 : wood.plies === 2 ? 1.1 : 1
  const standard = isRepeated ? 1.15 : 1
  if (role === 'header' && rules.headerFactor > Math.max(standard, rules.systemFactors ? system : 1)) {
    working.departs(DEPARTURES.header(rules.headerFactor))
    return working.give(REPETITION, rules.headerFactor, 'A setting')
  }
  if (!rules.systemFactors || system <= standard) return working.give(REPETITION, standard, 'NDS 4.3.9')
  working.departs(DEPARTURES.system)
  return working.give(REPETITION, system, 'PDH course S203')
}

const unstable = (text: string, clause: string): Formula =>
  formula(`Fb* = ${text}`, 'psi', 'Bending value before stability', clause)
const allowed = (text: string, clause: string): Formula =>
  formula(`Fb' = ${text}`, 'psi', 'Allowable bending stress', clause)
const BENDING_VALUES = {
  sawn: [unstable('Fb * CD * CM * Ct * CF * Ci * Cr', 'NDS 3.3.3.8'), allowed('Fb* * CL * Cfu', 'NDS Table 4.3.1')],
  glulam: [unstable('Fb * CD * CM * Ct', 'NDS 3.3.3.8'), allowed('Fb* * min(CL, CV)', 'NDS 5.3.6')],
  composite: [
    unstable('Fb * CD * CM * Ct * Cr * max(CV, 1)', 'NDS 3.3.3.8'),
    allowed('Fb* * min(CL, CV)', 'NDS 8.3.6'),
  ],
}
const VOLUME = {
  glulam: formula(
    'CV = min(1, (21 / L * 12 / d * 5.125 / min(b, 10.75))^n)',
    '',
    'Volume factor',
    'NDS Equation 5.3-1',
  ),
  composite: formula('CV = min(CVmax, (12 / d)^n)', '', 'Volume factor', 'NDS 8.3.6'),
}

function giveSizeEffect(working: Working, wood: WoodSection, spanFt: number): void {
  const { family, volume = { exponent: 0, max: 1 } } = wood
  if (family === 'sawn') {
    working.give(SIZE_FACTOR, wood.sizeFactors.Fb, wood.origin)
    working.give(FLAT_USE, wood.widthIn / wood.plies > wood.depthIn ? wood.flatUse.Fb : 1, wood.origin)
    return
  }
  working.given('n', volume.exponent, '', 'Exponent of the volume factor', wood.origin)
  if (family === 'glulam') working.given('L', spanFt, 'ft', 'Span')
  else working.given('CVmax', volume.max, '', 'Largest volume factor', wood.origin)
  working.find(VOLUME[family])
}

/** Sets Fb', and FbE where the member can roll. */
export function findBendingValue(
  working: Working,
  wood: WoodSection,
  use: Use,
  bending: Bending,
  duration: Duration,
  concentrated = false,
): number {
  const { 0: beforeStability, 1: adjusted } = BENDING_VALUES[wood.family]
  giveSize(working, wood)
  working.give(BENDING, bending.hogging ? wood.values.FbNegative : wood.values.Fb, wood.origin)
  giveDuration(working, duration)
  giveService(working, wood, use.service, 'Fb')
  giveSizeEffect(working, wood, bending.spanFt)
  if (wood.family !== 'glulam') giveRepetition(working, wood, use, concentrated)
  working.find(beforeStability)
  if (canRoll(wood, bending)) {
    findBeamSlenderness(working, wood, bending, use.rules)
    findStabilityModulus(working, wood, use.service, true)
    working.find(BUCKLING)
    working.find(STABILITY)
  } else working.given('CL', 1, '', 'Beam stability factor: it cannot roll', 'NDS 3.3.3.1 to 3.3.3.3')
  return working.find(adjusted)
}

export const BENDING_STRESS = formula('fb = 12 * M / (b * d^2 / 6)', 'psi', 'Bending stress', 'NDS Equation 3.3-2')

const SHEAR_STRESS = formula('fv = 3 * V / (2 * b * d)', 'psi', 'Shear stress', 'NDS Equation 3.4-2')
const SHEAR_VALUE = formula("Fv' = Fv * CD * CM * Ct * Ci", 'psi', 'Allowable shear stress', 'NDS 3.4.1')

/** Under V. */
export function woodShear(working: Working, wood: WoodSection, service: Service, duration: Duration): Comparison {
  giveSize(working, wood)
  const demand = working.find(SHEAR_STRESS)
  working.give(SHEAR, wood.values.Fv, wood.origin)
  giveDuration(working, duration)
  giveService(working, wood, service, 'Fv')
  return { demand, capacity: working.find(SHEAR_VALUE), unit: 'psi' }
}

/** The patch where two pieces meet. Its length runs along the grain of the piece that is crushed. */
export interface Patch {
  lengthIn: number
  widthIn: number
  /** True where it is 3 in or more from that piece's end. */
  inner: boolean
}

const ACROSS_GRAIN = figure('Fc⊥', 'psi', 'Reference value across the grain')
const BEARING_STRESS = formula('fc⊥ = R / (lb * wb)', 'psi', 'Bearing stress', 'NDS 3.10.2')
const BEARING_AREA = formula('Cb = (lb + 0.375) / lb', '', 'Bearing area factor', 'NDS Equation 3.10-2')
const BEARING_VALUE = formula("Fc⊥' = Fc⊥ * CM * Ct * Ci * Cb", 'psi', 'Allowable bearing stress', 'NDS 3.10.2')

const [PATCH_LENGTH, PATCH_WIDTH] = [figure('lb', 'in', 'Bearing length'), figure('wb', 'in', 'Bearing width')]

export function givePatch(working: Working, { lengthIn, widthIn }: Omit<Patch, 'inner'>): void {
  working.give(PATCH_LENGTH, lengthIn)
  working.give(PATCH_WIDTH, widthIn)
}

/** Across the grain, under R. Load duration does not apply. */
export function crushing(working: Working, wood: WoodSection, service: Service, patch: Patch): Comparison {
  givePatch(working, patch)
  const demand = working.find(BEARING_STRESS)
  const named = working.steps ? { ...ACROSS_GRAIN, name: `${ACROSS_GRAIN.name}, ${wood.material}` } : ACROSS_GRAIN
  working.give(named, wood.values.FcPerp, wood.origin)
  giveService(working, wood, service, 'FcPerp')
  if (patch.inner && patch.lengthIn < 6) working.find(BEARING_AREA)
  else working.give(NO_BEARING_AREA, 1, 'NDS 3.10.4')
  return { demand, capacity: working.find(BEARING_VALUE), unit: 'psi' }
}
