/** Wood under axial load, alone and with bending: NDS 3.6 to 3.9, 3.10.1 and 15.3. */
import type { WoodSection } from '@shared/materials/types'
import { giveDuration, type Duration } from '../duration'
import { formula, type Comparison, type Formula, type Working } from '../working'
import { findStabilityModulus, giveService, giveSize, type Service } from './service'
import { givePatch, type Patch } from './wood-beam'

/** The lengths over which a column can buckle, in the plane of its depth and across it; 0 where it is held. Ke is 1. */
export interface Buckling {
  strongIn: number
  weakIn: number
}

const CRUSHING_VALUE = formula(
  'Fc* = Fc * CD * CM_c * Ct_c * CF_c * Ci_c',
  'psi',
  'Compression value before stability',
  'NDS 3.7.1.5',
)

function findCrushingValue(working: Working, wood: WoodSection, service: Service, duration: Duration): void {
  working.given('Fc', wood.values.Fc, 'psi', `Reference compression value, ${wood.material}`, wood.origin)
  giveDuration(working, duration)
  giveService(working, wood, service, 'Fc')
  working.given('CF_c', wood.sizeFactors.Fc, '', 'Size factor', wood.origin)
  working.find(CRUSHING_VALUE)
}

const euler = (axis: string, side: string, name: string): Formula =>
  formula(
    `FcE${axis} = 0.822 * Emin' / (le${axis.slice(0, 1)} / ${side})^2`,
    'psi',
    `Buckling value, ${name}`,
    'NDS 3.7.1.5',
  )

function stability(axis: string, name: string, builtUp = false): Formula {
  const half = `(1 + FcE${axis} / Fc*) / (2 * c)`
  const text = `${half} - sqrt((${half})^2 - FcE${axis} / Fc* / c)`
  const clause = builtUp ? 'NDS Equation 15.3-1' : 'NDS Equation 3.7-1'
  return formula(`CP${axis} = ${builtUp ? `Kf * (${text})` : text}`, '', `Column stability factor, ${name}`, clause)
}

const STRONG = [euler('1', 'd', 'in the plane of its depth'), stability('1', 'in the plane of its depth')]
const WEAK = [euler('2', 'b', 'sideways'), stability('2', 'sideways')]
const BUILT_UP = [WEAK[0], stability('2', 'sideways', true)]
const ONE_PLY = [euler('2p', 't', 'of one ply'), stability('2p', 'of one ply')]
const LEAST_STABLE = formula('CP = min(CP1, CP2)', '', 'Column stability factor', 'NDS 3.7.1.3')
const LEAST_STABLE_PLIES = formula(
  'CP = min(CP1, max(CP2, CP2p))',
  '',
  'Column stability factor',
  'NDS 15.3.2.2, 15.3.2.3',
)
const COMPRESSION_VALUE = formula("Fc' = Fc* * CP", 'psi', 'Allowable compression stress', 'NDS 3.7.1')
const COMPRESSION_STRESS = formula('fc = P / (b * d)', 'psi', 'Compression stress', 'NDS 3.6.3')

/** Under P. It also sets FcE1 and FcE2, each where it can buckle that way. */
export function woodCompression(
  working: Working,
  wood: WoodSection,
  service: Service,
  { strongIn, weakIn }: Buckling,
  duration: Duration,
): Comparison {
  giveSize(working, wood)
  working.find(COMPRESSION_STRESS)
  findCrushingValue(working, wood, service, duration)
  working.given('c', wood.family === 'sawn' ? 0.8 : 0.9, '', 'Column constant', 'NDS 3.7.1.5')
  const hasPlies = wood.plies > 1 && weakIn > 0
  const buckle = (axis: 1 | 2, lengthIn: number, formulas: Formula[]): void => {
    if (!lengthIn)
      return void working.given(
        axis === 1 ? 'CP1' : 'CP2',
        1,
        '',
        'Column stability factor: it is braced that way',
        'NDS 3.7.1.1',
      )
    working.given(axis === 1 ? 'le1' : 'le2', lengthIn, 'in', 'Effective length, with both ends pinned', 'NDS 3.7.1.2')
    findStabilityModulus(working, wood, service, axis === 2)
    for (const each of formulas) working.find(each)
  }
  buckle(1, strongIn, STRONG)
  if (hasPlies) {
    working.given('Kf', 0.6, '', 'Built-up column factor, for nailed plies', 'NDS 15.3.2.4')
    working.given('t', wood.widthIn / wood.plies, 'in', 'Thickness of one ply')
  }
  buckle(2, weakIn, hasPlies ? [...BUILT_UP, ...ONE_PLY] : WEAK)
  working.find(hasPlies ? LEAST_STABLE_PLIES : LEAST_STABLE)
  working.find(COMPRESSION_VALUE)
  return working.compare('fc', "Fc'", 'psi')
}

const SLENDERNESS = formula('λ = max(le1 / d, le2 / b)', '', 'Slenderness ratio, at most 50', 'NDS 3.7.1.4')

export function columnSlenderness(working: Working, wood: WoodSection, { strongIn, weakIn }: Buckling): Comparison {
  giveSize(working, wood)
  working.given('le1', strongIn, 'in', 'Unbraced length, in the plane of its depth')
  working.given('le2', weakIn, 'in', 'Unbraced length, sideways')
  working.find(SLENDERNESS)
  return working.compare('λ', 50, '')
}

const END_STRESS = formula('fc = R / (lb * wb)', 'psi', 'Stress on the end grain', 'NDS 3.10.1')
const END_VALUE = formula("Fg' = 0.75 * Fc*", 'psi', 'Allowable stress with no steel plate', 'NDS 3.10.1.3')

/** Under R. */
export function endGrain(
  working: Working,
  wood: WoodSection,
  service: Service,
  patch: Patch,
  duration: Duration,
): Comparison {
  givePatch(working, patch)
  working.find(END_STRESS)
  findCrushingValue(working, wood, service, duration)
  working.find(END_VALUE)
  return working.compare('fc', "Fg'", 'psi')
}

const TENSION_STRESS = formula('ft = T / (b * d)', 'psi', 'Tension stress, on the gross section', 'NDS 3.8.1')
const TENSION_VALUE = formula(
  "Ft' = Ft * CD * CM_t * Ct_t * CF_t * Ci_t",
  'psi',
  'Allowable tension stress',
  'NDS 3.8.1',
)

/** Under T. */
export function woodTension(working: Working, wood: WoodSection, service: Service, duration: Duration): Comparison {
  giveSize(working, wood)
  working.find(TENSION_STRESS)
  working.given('Ft', wood.values.Ft, 'psi', 'Reference tension value', wood.origin)
  giveDuration(working, duration)
  giveService(working, wood, service, 'Ft')
  working.given('CF_t', wood.sizeFactors.Ft, '', 'Size factor', wood.origin)
  working.find(TENSION_VALUE)
  return working.compare('ft', "Ft'", 'psi')
}

const interaction = (text: string, clause: string, name = 'Interaction'): Formula =>
  formula(`i = ${text}`, '', name, clause)
const ONE_WAY = "(fc / Fc')^2 + fb / (Fb' * (1 - fc / FcE1))"
const UNIAXIAL = interaction(ONE_WAY, 'NDS Equation 3.9-3')
const BIAXIAL = interaction(`${ONE_WAY} + fb2 / (Fb2' * (1 - fc / FcE2 - (fb / FbE)^2))`, 'NDS Equation 3.9-3')
const SIDEWAYS = formula('i2 = fc / FcE2 + (fb / FbE)^2', '', 'Sideways stability', 'NDS Equation 3.9-4')
const BUCKLED = interaction(
  "(fc / Fc')^2 + fb / Fb' + fc / FcE1",
  'NDS 3.9.2',
  'Past the buckling load, where it has no strength in bending',
)
const ROLLED = interaction("(fc / Fc')^2 + fb / Fb' + i2", 'NDS 3.9.2', 'Past the sideways buckling load')

/**
 * After `woodCompression`, with fb and Fb' set. Where it `rolls`, FcE2 and FbE are set too; and where it is bent both
 * ways, also fb2 and Fb2'. Past a buckling load the equation would turn negative, so the check fails there instead.
 */
export function compressionWithBending(working: Working, { rolls = false, bothWays = false }): Comparison {
  if (working.get('fc') >= working.get('FcE1')) working.find(BUCKLED)
  else if (rolls && working.find(SIDEWAYS) >= 1) working.find(ROLLED)
  else working.find(bothWays ? BIAXIAL : UNIAXIAL)
  return working.compare('i', 1, '')
}

const WITH_TENSION = interaction(
  "max(ft / Ft' + fb / min(Fb*, Fb' / CL), (fb - ft) / Fb')",
  'NDS Equations 3.9-1 and 3.9-2',
)

/** After `woodTension`, with fb and Fb' set. */
export function tensionWithBending(working: Working): Comparison {
  working.find(WITH_TENSION)
  return working.compare('i', 1, '')
}
