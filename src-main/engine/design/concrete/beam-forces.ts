/** A line of strips under each combination that overturns a shear wall on it: its free bodies, and its moments and shears. */
import { sum } from '@shared/collections'
import type { ByType, Combination } from '@shared/loads'
import type { RigidFooting } from '../../codes/mechanics/tipping'
import { serviceCombinations, strengthCombinations } from '../../loads/combinations'
import { before, freeBodies, isCarried, soilPush, type FreeBody } from '../../statics/on-soil'
import type { Settings } from '../context'
import { cornerForce, liftedLeg, type CornerForce, type LoadedLeg, type SizedLine } from './beam-corners'
import { addAtCut, factoredLine, type FactoredLine, type LoadedLine } from './beam-loads'
import type { StrengthsAt } from './beam-sections'
import type { Leg, StripLine } from './strip-lines'

/** Factored loads are about this much more than allowable ones, and the soil is let take as much more under them. */
const FACTORED = 1.6

/** Less overturning than this is rounding. */
const LEAST_LB = 1

export interface BeamCombination {
  combination: Combination
  isStrength: boolean
}

export function combinationsOn({ present, ends }: LoadedLine, settings: Settings): BeamCombination[] {
  const types = [...new Set(ends.flatMap(({ type, lb }) => (Math.abs(lb) >= LEAST_LB ? type : [])))]
  return [serviceCombinations, strengthCombinations].flatMap((listFor) =>
    listFor(settings, present)
      .filter(({ factors }) => types.some((type) => factors[type]))
      .map((combination) => ({ combination, isStrength: listFor === strengthCombinations })),
  )
}

/** A length of the line that acts as one, between two of its stations. */
export interface Body extends RigidFooting {
  from: number
  to: number
  combination: string
  factors: ByType
  margin: number
  isStrength: boolean
}

/** A length that is lifted by its end, to hold down the line that it meets there. */
export interface Lift {
  from: number
  to: number
  combination: string
  liftLb: number
}

/** The largest factored moment and shear at one cut, each with what causes it. */
export interface Demand {
  momentFtLb: number
  shearLb: number
  bentBy: Body | Lift
  shearedBy: Body | Lift
}

/** For each cell, at its first cut and then at its last. */
export type Demands = (Demand | undefined)[]

export function raise(demands: Demands, place: number, other: Demand): void {
  const known = demands[place] ?? other
  const bent = other.momentFtLb > known.momentFtLb + 1e-6 ? other : known
  const sheared = other.shearLb > known.shearLb + 1e-6 ? other : known
  if (demands[place] && bent === known && sheared === known) return
  demands[place] = {
    momentFtLb: bent.momentFtLb,
    bentBy: bent.bentBy,
    shearLb: sheared.shearLb,
    shearedBy: sheared.shearedBy,
  }
}

export interface BeamForces {
  bodies: Body[]
  demands: Demands
  /** What it asks of the lines around its corners. */
  onLegs: Map<StripLine, Demands>
}

/** What the analysis of one line knows of the rest. */
export interface Surroundings {
  soilPsf: number
  strengthsAt: StrengthsAt
  /** Another line, at the size that it has without overturning, under a combination. */
  otherLine(line: StripLine, combination: Combination): Pick<LoadedLeg, 'sized' | 'loads'>
}

function bodyOf(
  { cuts, sizes, weights }: SizedLine,
  { first, last, lb, moment, margin }: FreeBody,
  ends: FactoredLine['ends'],
  corners: CornerForce[],
  { combination, isStrength }: BeamCombination,
): Body {
  const isIn = (cut: number): boolean => first <= cut && cut <= last + 1
  let [pullLb, pushLb, weightLb, widthIn] = [0, 0, 0, Infinity]
  ends.forEach((each, cut) => {
    if (!isIn(cut)) return
    pullLb += Math.max(0, -each)
    pushLb += Math.max(0, each)
  })
  for (let i = first; i <= last; i++) {
    weightLb += weights[i] * (combination.factors.D ?? 1)
    widthIn = Math.min(widthIn, sizes[i].widthIn)
  }
  const cornerLb = sum(corners, (corner) => (isIn(corner.cut) ? corner.lb : 0))
  const [from, to, otherLb] = [cuts[first], cuts[last + 1], lb - weightLb - pushLb + pullLb - cornerLb]
  const forces = { pullLb, pushLb, otherLb, weightLb, cornerLb, momentFtLb: moment }
  const under = { combination: combination.name, factors: combination.factors }
  return { from, to, lengthFt: to - from, widthIn, ...forces, ...under, margin, isStrength }
}

/** By statics from the body's first end. `points` are the forces on cuts, each of which is half in the cell before it. */
function addDemands(
  demands: Demands,
  cuts: number[],
  free: FreeBody,
  body: Body,
  loads: FactoredLine,
  points: Map<number, number>,
): void {
  const soil = soilPush(body.from, body.to, free.lb, free.moment)
  let [lb, aboutZero] = [0, 0]
  for (let cut = free.first + 1; cut <= free.last; cut++) {
    lb += loads.lbs[cut - 1]
    aboutZero += loads.moments[cut - 1]
    const pushed = before(soil, cuts[cut])
    const momentFtLb = Math.abs(pushed.moment - (lb * cuts[cut] - aboutZero))
    const shearLb = Math.abs(pushed.lb - lb) + Math.abs(points.get(cut) ?? 0) / 2
    const demand = { momentFtLb, shearLb, bentBy: body, shearedBy: body }
    raise(demands, 2 * cut - 1, demand)
    raise(demands, 2 * cut, demand)
  }
}

function addLegDemands({ onLegs }: BeamForces, corners: CornerForce[], combination: string): void {
  for (const { loaded, liftLb } of corners.flatMap(({ lifted }) => lifted)) {
    const [{ line, from, to }, { forces, lengthFt }] = [loaded.leg, liftedLeg(loaded, liftLb)]
    const lift = { from, to: from + Math.sign(to - from) * lengthFt, combination, liftLb }
    const demands = onLegs.get(line) ?? []
    onLegs.set(line, demands)
    for (const { cut, cell, momentFtLb, shearLb } of forces)
      raise(demands, cut + cell, { momentFtLb, shearLb, bentBy: lift, shearedBy: lift })
  }
}

type Soil = ReturnType<typeof soilUnder>

/** What the soil may take, and that along each cell. */
const soilUnder = ({ sizes }: SizedLine, soilPsf: number) => ({
  soilPsf,
  allowedPlf: sizes.map(({ widthIn }) => (soilPsf * widthIn) / 12),
})

/** The corners take half of what is near them, which evens the bending, or all of it where the line cannot do the rest. */
function solved(
  line: SizedLine,
  { combination, isStrength }: BeamCombination,
  { soilPsf, allowedPlf }: Soil,
  around: Surroundings,
) {
  const loadLeg = (leg: Leg): LoadedLeg => ({
    leg,
    ...around.otherLine(leg.line, combination),
    soilPsf,
    strengthShare: isStrength ? 1 : 1 / FACTORED,
  })
  function withShare(share: number) {
    const loads = factoredLine(line, line.weights, combination.factors)
    const corners = line.corners.flatMap(
      (corner) => cornerForce(line, loads, corner, share, loadLeg, around.strengthsAt) ?? [],
    )
    const points = new Map(loads.ends)
    for (const { cut, lb } of corners) {
      addAtCut(loads, line.cuts, cut, lb)
      points.set(cut, (points.get(cut) ?? 0) + lb)
    }
    const seeds = [...points.keys()].sort((a, b) => a - b)
    return { loads, corners, points, free: freeBodies(line.cuts, loads, allowedPlf, seeds) }
  }
  const half = withShare(0.5)
  return half.free.every(isCarried) || !half.corners.length ? half : withShare(1)
}

export function beamForces(line: SizedLine, combinations: BeamCombination[], around: Surroundings): BeamForces {
  const forces: BeamForces = { bodies: [], demands: [], onLegs: new Map() }
  const [service, strength] = [1, FACTORED].map((factor) => soilUnder(line, around.soilPsf * factor))
  for (const each of combinations) {
    const { loads, corners, points, free } = solved(line, each, each.isStrength ? strength : service, around)
    for (const one of free) {
      const body = bodyOf(line, one, loads.ends, corners, each)
      forces.bodies.push(body)
      if (each.isStrength && one.margin > 0) addDemands(forces.demands, line.cuts, one, body, loads, points)
    }
    if (each.isStrength) addLegDemands(forces, corners, each.combination.name)
  }
  return forces
}

/** Under factored loads a body must stay down, but the soil's pressure is judged only under allowable ones. */
export const isStable = ({ margin, isStrength }: Body): boolean => (isStrength ? margin > 0 : margin >= 1 - 1e-9)
