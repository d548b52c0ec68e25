/** Steel under axial load, alone and with bending: AISC 360-16 chapters D, E and H. */
import { STEEL_MODULUS_PSI } from '@shared/materials/catalog'
import type { SteelSection } from '@shared/materials/types'
import { formula, type Comparison, type Working } from '../working'
import { giveSteel } from './steel-beam'
import type { Buckling } from './wood-column'

const SLENDERNESS = formula('λc = max(Lx / rx, Ly / ry)', '', 'Slenderness ratio, at most 200', 'AISC E2')

export function steelSlenderness(working: Working, steel: SteelSection, { strongIn, weakIn }: Buckling): Comparison {
  working.given('Lx', strongIn, 'in', 'Effective length, with both ends pinned')
  working.given('Ly', weakIn, 'in', 'Effective length, sideways')
  working.given('rx', steel.rx, 'in', 'Radius of gyration', steel.origin)
  working.given('ry', steel.ry, 'in', 'Radius of gyration, sideways', steel.origin)
  working.find(SLENDERNESS)
  return working.compare('λc', 200, '')
}

const EULER = formula('Fe = π^2 * E / λc^2', 'psi', 'Elastic buckling stress', 'AISC Equation E3-4')
const INELASTIC = formula('Fcr = 0.658^(Fy / Fe) * Fy', 'psi', 'Critical stress', 'AISC Equation E3-2')
const ELASTIC = formula('Fcr = 0.877 * Fe', 'psi', 'Critical stress', 'AISC Equation E3-3')
const LOCAL = formula(
  's = c2 * λr / λw * sqrt(Fy / Fcr)',
  '',
  'Local buckling ratio of its slender walls',
  'AISC Equation E7-5',
)
const EFFECTIVE_AREA = formula('Ae = A - As * (1 - (1 - c1 * s) * s)', 'in²', 'Effective area', 'AISC Equation E7-3')
const COMPRESSION_STRESS = formula('fc = P / A', 'psi', 'Compression stress', '')
const COMPRESSION_VALUE = formula("Fc' = Fcr * Ae / A / 1.67", 'psi', 'Allowable compression stress', 'AISC E1, E7')

/** The web of a W, or all four walls of a tube, with the values of Tables B4.1a and E7.1. No listed pipe is slender. */
function wallsOf(steel: SteelSection) {
  if (steel.form === 'W') {
    return {
      slenderness: steel.webSlenderness,
      limit: 1.49,
      c1: 0.18,
      c2: 1.31,
      area: steel.webSlenderness * steel.tw ** 2,
    }
  }
  const limit = steel.form === 'tube' ? 1.4 : Infinity
  return {
    slenderness: steel.wallSlenderness,
    limit,
    c1: 0.2,
    c2: 1.38,
    area: 4 * steel.wallSlenderness * steel.t ** 2,
  }
}

function findEffectiveArea(working: Working, steel: SteelSection): void {
  const { slenderness, limit, c1, c2, area } = wallsOf(steel)
  if (slenderness <= limit * Math.sqrt(STEEL_MODULUS_PSI / working.get('Fcr'))) {
    return void working.given('Ae', steel.A, 'in²', 'Effective area: no wall is slender', 'AISC Equation E7-2')
  }
  working.given('λw', slenderness, '', 'Wall slenderness', steel.origin)
  working.given('λr', limit * Math.sqrt(STEEL_MODULUS_PSI / steel.Fy), '', 'Its limit', 'AISC Table B4.1a')
  working.given('c1', c1, '', 'Imperfection factor', 'AISC Table E7.1')
  working.given('c2', c2, '', 'Imperfection factor', 'AISC Table E7.1')
  working.given('As', area, 'in²', 'Area of the slender walls')
  working.find(LOCAL)
  working.find(EFFECTIVE_AREA)
}

/** Under P. */
export function steelCompression(working: Working, steel: SteelSection, buckling: Buckling): Comparison {
  giveSteel(working, steel)
  working.given('A', steel.A, 'in²', 'Area', steel.origin)
  working.find(COMPRESSION_STRESS)
  steelSlenderness(working, steel, buckling)
  working.find(steel.Fy / working.find(EULER) <= 2.25 ? INELASTIC : ELASTIC)
  findEffectiveArea(working, steel)
  working.find(COMPRESSION_VALUE)
  return working.compare('fc', "Fc'", 'psi')
}

const TENSION_STRESS = formula('ft = T / A', 'psi', 'Tension stress, on the gross section', '')
const TENSION_VALUE = formula("Ft' = Fy / 1.67", 'psi', 'Allowable tension stress', 'AISC Equation D2-1')

/** Under T. */
export function steelTension(working: Working, steel: SteelSection): Comparison {
  giveSteel(working, steel)
  working.given('A', steel.A, 'in²', 'Area', steel.origin)
  working.find(TENSION_STRESS)
  working.find(TENSION_VALUE)
  return working.compare('ft', "Ft'", 'psi')
}

const BUCKLING_SHARE = formula(
  'α = 1.6 * fc * (Lx / rx)^2 / (π^2 * E)',
  '',
  'Share of the buckling load',
  'AISC Appendix 8.2.1',
)
const HEAVY = formula("i = fc / Fc' + 8 / 9 * fb / (1 - α) / Fb'", '', 'Interaction', 'AISC Equations H1-1a and A-8-3')
const LIGHT = formula("i = fc / (2 * Fc') + fb / (1 - α) / Fb'", '', 'Interaction', 'AISC Equations H1-1b and A-8-3')
const BUCKLED = formula("i = fc / Fc' + fb / Fb'", '', 'Past the buckling load', 'AISC Appendix 8.2.1')

/** After `steelCompression` and `steelBending`. */
export function steelInteraction(working: Working): Comparison {
  const isBuckled = working.find(BUCKLING_SHARE) >= 1
  working.find(isBuckled ? BUCKLED : working.get('fc') >= 0.2 * working.get("Fc'") ? HEAVY : LIGHT)
  return working.compare('i', 1, '')
}
