/** The statics of knee braces, of posts that sway, and of a deck or porch that cantilevers from a wall. */
import type { Calculation } from '../calculation'
import { formula } from '../formula'

/** The shear at the top of a post, and the sizes of its frame. `legFt` is 0 where it has no knee braces. */
interface SwayingPost {
  shearLb: number
  heightFt: number
  legFt: number
}

function givePost(calc: Calculation, { shearLb, heightFt, legFt }: SwayingPost): void {
  calc.given('V', shearLb, 'lb', 'Lateral force on the post')
  calc.given('h', heightFt, 'ft', 'Height of the post')
  if (legFt) calc.given('a', legFt, 'ft', 'Leg of the knee brace, which is at 45°')
}

const FACTORED = formula('V = f * Vo', 'lb', 'Lateral force on the post', '')

export function postShearLb(calc: Calculation, factor: number, unfactoredLb: number): number {
  calc.given('f', factor, '', "The combination's factor")
  calc.given('Vo', unfactoredLb, 'lb', "The post's share of the load, with any ρ and the R of a frame of posts")
  return calc.find(FACTORED)
}

const AT_KNEE = formula('M = V * (h - a)', 'ft-lb', 'Moment at the knee brace', '')
const IN_GROUND = formula('M = V * (h + de / 4)', 'ft-lb', 'Moment, a quarter of the way into the ground', '')

export function swayMoment(calc: Calculation, post: SwayingPost, embedmentFt: number): number {
  givePost(calc, post)
  if (post.legFt) return calc.find(AT_KNEE)
  calc.given('de', embedmentFt, 'ft', 'Depth in the ground')
  return calc.find(IN_GROUND)
}

const ECCENTRIC = formula('Mt = M + P * e / 12', 'ft-lb', 'Moment, with that of the eccentric load', '')

export function withEccentricity(calc: Calculation, momentFtLb: number, axialLb: number, eccentricityIn = 0): number {
  if (!eccentricityIn) return momentFtLb
  calc.given('e', eccentricityIn, 'in', 'Eccentricity')
  return calc.find(ECCENTRIC, { M: momentFtLb, P: axialLb })
}

const ABOVE_KNEE = formula('Vp = V * max(1, h / a - 1)', 'lb', 'Shear in the post, above or below the brace', '')

export function kneeShear(calc: Calculation, post: SwayingPost): number {
  givePost(calc, post)
  return calc.find(ABOVE_KNEE)
}

const BRACE = formula('Pb = sqrt(2) * V * h / (a * nb)', 'lb', 'Force in a brace, in tension or compression', '')
const STRUT = formula('M = V * h / nb', 'ft-lb', 'Moment in the strut', '')

function giveBraces(calc: Calculation, post: SwayingPost, count: number): void {
  givePost(calc, post)
  calc.given('nb', count, '', 'Braces on the post in that direction')
}

export function kneeBraceLb(calc: Calculation, post: SwayingPost, count: number): number {
  giveBraces(calc, post, count)
  return calc.find(BRACE)
}

export function strutMoment(calc: Calculation, post: SwayingPost, count: number): number {
  giveBraces(calc, post, count)
  return calc.find(STRUT)
}

const END_TIE = formula('T = f * (N / 2 + Mp / Lt)', 'lb', 'Tension in the tie at each end', '')
const LEDGER_SHEAR = formula('v = f * V / L', 'plf', 'Unit shear', '')

/** Each tie is this far in from its end of the ledger, on the first or second joist. */
export const TIE_INSET_FT = 0.5

interface LedgerLoad {
  factor: number
  shearLb: number
  pullLb: number
  momentFtLb: number
}

export function ledgerShearPlf(
  calc: Calculation,
  { factor, shearLb }: Pick<LedgerLoad, 'factor' | 'shearLb'>,
  lengthFt: number,
): number {
  calc.given('f', factor, '', "The combination's factor")
  calc.given('V', shearLb, 'lb', 'Force along the line')
  calc.given('L', lengthFt, 'ft', 'Length of the line')
  return calc.find(LEDGER_SHEAR)
}

export function endTieLb(calc: Calculation, { factor, pullLb, momentFtLb }: LedgerLoad, lengthFt: number): number {
  calc.given('f', factor, '', "The combination's factor")
  calc.given('N', pullLb, 'lb', 'Force away from the wall')
  calc.given('Mp', momentFtLb, 'ft-lb', 'Moment in plan, about the middle of the ledger')
  calc.given('Lt', lengthFt - 2 * TIE_INSET_FT, 'ft', 'Distance between the ties')
  return calc.find(END_TIE)
}
