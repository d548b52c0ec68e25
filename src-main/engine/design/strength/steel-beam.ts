/** Steel in bending, shear and bearing: AISC 360-16, allowable strength design. */
import { STEEL_MODULUS_PSI } from '@shared/materials/catalog'
import type { HollowSection, SteelSection, WideFlange } from '@shared/materials/types'
import { formula, type Comparison, type Formula, type Working } from '../working'

export function giveSteel(working: Working, { Fy }: { Fy: number }): void {
  working.given('Fy', Fy, 'psi', 'Yield stress')
  working.given('E', STEEL_MODULUS_PSI, 'psi', 'Modulus of steel')
}

const moment = (equation: string, name: string, clause: string): Formula =>
  formula(equation, 'in-lb', name, `AISC ${clause}`)

const PLASTIC = moment('Mp = Fy * Zx', 'Plastic moment', 'Equation F2-1')
const PLASTIC_LENGTH = formula(
  'Lp = 1.76 * ry * sqrt(E / Fy)',
  'in',
  'Longest length for full yielding',
  'AISC Equation F2-5',
)
const TORSION = formula('j = J / (Sx * ho)', '', 'Torsion term', 'AISC F2.2')
const ELASTIC_LENGTH = formula(
  'Lr = 1.95 * rts * E / (0.7 * Fy) * sqrt(j + sqrt(j^2 + 6.76 * (0.7 * Fy / E)^2))',
  'in',
  'Longest length for inelastic buckling',
  'AISC Equation F2-6',
)
const INELASTIC = moment(
  'Mltb = Cb * (Mp - (Mp - 0.7 * Fy * Sx) * (Lb - Lp) / (Lr - Lp))',
  'Lateral-torsional buckling',
  'Equation F2-2',
)
const ELASTIC = moment(
  'Mltb = Cb * π^2 * E / (Lb / rts)^2 * sqrt(1 + 0.078 * j * (Lb / rts)^2) * Sx',
  'Lateral-torsional buckling',
  'Equations F2-3 and F2-4',
)
const COMPACT = formula('λp = 0.38 * sqrt(E / Fy)', '', 'Limit for a compact flange', 'AISC Table B4.1b')
const FLANGE = moment(
  'Mflb = Mp - (Mp - 0.7 * Fy * Sx) * (λ - λp) / (sqrt(E / Fy) - λp)',
  'Flange local buckling',
  'Equation F3-1',
)
const NOMINAL = moment('Mn = min(Mp, Mltb, Mflb)', 'Nominal moment', 'F2, F3')

function findWideFlangeMoment(working: Working, beam: WideFlange, unbracedIn: number, gradient: number): void {
  const plastic = working.get('Mp')
  working.given('Lb', unbracedIn, 'in', 'Unbraced length of the compression flange')
  working.given('ry', beam.ry, 'in', 'Radius of gyration', beam.origin)
  if (unbracedIn <= working.find(PLASTIC_LENGTH))
    working.given('Mltb', plastic, 'in-lb', 'It cannot buckle sideways', 'AISC F2.2(a)')
  else {
    working.given('rts', beam.rts, 'in', 'Effective radius of gyration', beam.origin)
    working.given('J', beam.J, 'in⁴', 'Torsion constant', beam.origin)
    working.given('ho', beam.ho, 'in', 'Distance between the flanges', beam.origin)
    working.given('Cb', gradient, '', 'Moment gradient factor', 'AISC F1')
    working.find(TORSION)
    working.find(unbracedIn <= working.find(ELASTIC_LENGTH) ? INELASTIC : ELASTIC)
  }
  if (working.given('λ', beam.flangeSlenderness, '', 'Flange slenderness', beam.origin) > working.find(COMPACT))
    working.find(FLANGE)
  else working.given('Mflb', plastic, 'in-lb', 'Its flange is compact', 'AISC F2')
  working.find(NOMINAL)
}

const TUBE = moment(
  'Mn = min(Mp, Mp - (Mp - Fy * Sx) * (3.57 * λ * sqrt(Fy / E) - 4))',
  'Nominal moment',
  'Equation F7-2',
)
const SLENDER_TUBE = moment(
  'Mn = Fy * Sx * 1.92 / λ * sqrt(E / Fy) * (1 - 0.38 / λ * sqrt(E / Fy))',
  'Nominal moment, with the whole section cut as its flange is',
  'Equations F7-3 and F7-4',
)
const PIPE = moment('Mn = min(Mp, (0.021 * E / λ + Fy) * Sx)', 'Nominal moment', 'Equations F8-1 and F8-2')

function findHollowMoment(working: Working, { form, wallSlenderness, origin, Fy }: HollowSection): void {
  const isSlender =
    working.given('λ', wallSlenderness, '', 'Wall slenderness', origin) > 1.4 * Math.sqrt(STEEL_MODULUS_PSI / Fy)
  working.find(form === 'pipe' ? PIPE : isSlender ? SLENDER_TUBE : TUBE)
}

const BENDING_VALUE = formula("Fb' = Mn / 1.67 / Sx", 'psi', 'Allowable moment, as a stress', 'AISC F1')
const BENDING_STRESS = formula('fb = 12 * M / Sx', 'psi', 'Bending stress', '')

/** Under M. A `gradient` of 1 is always safe. */
export function steelBending(working: Working, steel: SteelSection, unbracedIn: number, gradient = 1): Comparison {
  giveSteel(working, steel)
  working.given('Sx', steel.Sx, 'in³', 'Section modulus', steel.origin)
  working.given('Zx', steel.Zx, 'in³', 'Plastic modulus', steel.origin)
  working.find(BENDING_STRESS)
  working.find(PLASTIC)
  if (steel.form === 'W') findWideFlangeMoment(working, steel, unbracedIn, gradient)
  else findHollowMoment(working, steel)
  working.find(BENDING_VALUE)
  return working.compare('fb', "Fb'", 'psi')
}

const area = (text: string, clause: string): Formula => formula(`Aw = ${text}`, 'in²', 'Shear area', `AISC ${clause}`)
const SHEAR_AREAS = { W: area('d * t', 'G2.1'), tube: area('2 * (d - 3 * t) * t', 'G4'), pipe: area('A / 2', 'G5') }
const SHEAR_STRESS = formula('fv = V / Aw', 'psi', 'Shear stress', '')
const SHEAR_VALUE = formula(
  "Fv' = 0.6 * Fy * min(1, 1.1 * sqrt(kv * E / Fy) / λ) / Ω",
  'psi',
  'Allowable shear stress',
  'AISC Equation G2-1',
)

/** Under V. */
export function steelShear(working: Working, steel: SteelSection): Comparison {
  const isRolled = steel.form === 'W'
  giveSteel(working, steel)
  if (steel.form === 'pipe') working.given('A', steel.A, 'in²', 'Area', steel.origin)
  else {
    working.given('d', steel.depthIn, 'in', 'Depth', steel.origin)
    working.given('t', isRolled ? steel.tw : steel.t, 'in', 'Web thickness', steel.origin)
  }
  working.find(SHEAR_AREAS[steel.form])
  working.find(SHEAR_STRESS)
  const slenderness = working.given(
    'λ',
    isRolled ? steel.webSlenderness : steel.wallSlenderness,
    '',
    'Web slenderness',
    steel.origin,
  )
  const isStocky = isRolled && slenderness <= 2.24 * Math.sqrt(STEEL_MODULUS_PSI / steel.Fy)
  working.given('kv', isRolled ? 5.34 : 5, '', 'Web buckling coefficient', 'AISC G2.1, G4')
  working.given('Ω', isStocky ? 1.5 : 1.67, '', 'Safety factor', 'AISC G1, G2.1')
  working.find(SHEAR_VALUE)
  return working.compare('fv', "Fv'", 'psi')
}

const yielding = (spread: number, clause: string): Formula =>
  formula(`Ry = Fy * tw * (${spread} * k + lb) / 1.5`, 'lb', 'Web local yielding', `AISC Equation ${clause}`)
const crippling = (lead: number, length: string, clause: string): Formula =>
  formula(
    `Rc = ${lead} * tw^2 * (1 + ${length} * (tw / tf)^1.5) * sqrt(E * Fy * tf / tw) / 2`,
    'lb',
    'Web local crippling',
    `AISC Equation ${clause}`,
  )
const [INNER_YIELDING, END_YIELDING] = [yielding(5, 'J10-2'), yielding(2.5, 'J10-3')]
const INNER_CRIPPLING = crippling(0.8, '3 * lb / d', 'J10-4')
const [SHORT_CRIPPLING, LONG_CRIPPLING] = [
  crippling(0.4, '3 * lb / d', 'J10-5a'),
  crippling(0.4, '(4 * lb / d - 0.2)', 'J10-5b'),
]
const WEB_STRESS = formula('fp = R / (tw * lb)', 'psi', 'Reaction, as a stress on the web over the bearing', '')
const WEB_VALUE = formula("Fp' = min(Ry, Rc) / (tw * lb)", 'psi', 'Allowable reaction, as the same stress', 'AISC J10')

/** Under R, on a bearing that is `fromEndIn` from the beam's nearer end. */
export function webBearing(working: Working, beam: WideFlange, lengthIn: number, fromEndIn: number): Comparison {
  giveSteel(working, beam)
  working.given('lb', lengthIn, 'in', 'Bearing length')
  working.given('d', beam.depthIn, 'in', 'Depth', beam.origin)
  working.given('tw', beam.tw, 'in', 'Web thickness', beam.origin)
  working.given('tf', beam.tf, 'in', 'Flange thickness', beam.origin)
  working.given('k', beam.k, 'in', "Distance to the toe of the web's fillet", beam.origin)
  working.find(fromEndIn > beam.depthIn ? INNER_YIELDING : END_YIELDING)
  working.find(
    fromEndIn >= beam.depthIn / 2 ? INNER_CRIPPLING : lengthIn / beam.depthIn <= 0.2 ? SHORT_CRIPPLING : LONG_CRIPPLING,
  )
  working.find(WEB_STRESS)
  working.find(WEB_VALUE)
  return working.compare('fp', "Fp'", 'psi')
}
