/** Sizes and checks a post. */
import { addInto, keysOf } from '@shared/loads'
import { distanceTo } from '@shared/geometry/segment'
import { isWood, type Section } from '@shared/materials/types'
import type { Detail } from '@shared/results/checks'
import type { JointForces } from '@shared/results/joints'
import { formatNumber } from '@shared/units'
import { isStud } from '../../building/parts'
import { steelCompression, steelEccentricColumn, steelSlenderness, steelTension } from '../../codes/aisc360/column'
import type { Calculation, Comparison } from '../../codes/calculation'
import type { Buckling } from '../../codes/mechanics/members'
import { bendingValue, woodBearing, type Bending } from '../../codes/nds/beam'
import { columnSlenderness, eccentricStress, woodCompression, woodTension } from '../../codes/nds/column'
import { compressionWithBending } from '../../codes/nds/combined'
import { governingDemands } from '../../codes/nds/duration'
import { serviceOf, suits, type Service } from '../../codes/nds/service'
import { isGround, type Member, type PostMember } from '../../framing/members'
import { swayOf, type Sway } from '../../lateral/open-structures'
import { amountsOf, type Amounts } from '../../loads/amounts'
import type { StationLoad } from '../../loads/load'
import { loadTableOfAmounts } from '../../loads/load-table'
import { overstrengthOn } from '../../loads/overstrength'
import { allPass, comparisonOf, type CheckCase } from '../check-case'
import type { CheckName } from '../check-names'
import {
  byAllowableStress,
  knownSection,
  type DesignContext,
  type MemberChecks,
  type Size,
  type SizingContext,
} from '../context'
import { woodUnder } from '../flexure/surfaces'
import type { JointLoad } from '../joints/connectors'
import { axialJointLoads, hasBase, postOnPostCases, withSway } from '../joints/post-connectors'
import { candidatesFor } from '../sizing/candidates'
import type { Requirements } from '../sizing/choose'
import { chooseSimply } from '../sizing/palette'
import { axialCase, axialLoads, type Axial, type AxialCheck, type AxialLoads } from '../axial'
import { isOutdoors, supportedBy } from './exposure'
import { MIN_UPLIFT_LB } from '../flexure/hardware'
import { unsuitableSection } from './notes'
import { suitsSway, swayCases, swayKeysOf, swayLengthFt } from './post-sway'

interface LoadedPost {
  post: PostMember
  carried: readonly StationLoad[]
  amounts: Amounts
  above: Member[]
  service: Service
  /** Where it is braced against sway, and takes lateral force. */
  sway?: Sway
}

export interface PostDesign extends LoadedPost, Size {
  type: 'post'
  section: Section
  service: Service
  ownWeight: number
}

interface ColumnStrength extends Record<'compression' | 'tension' | 'combined', AxialCheck> {
  slenderness(calc: Calculation): Comparison
}

function bucklingOf({ post, sway }: LoadedPost): Buckling {
  const { blocking = Infinity } = post.element
  const [height, swaying] = [Math.max(post.top - post.bottom, 0.01), swayLengthFt(sway)]
  return { strongIn: Math.max(height, swaying) * 12, weakIn: Math.max(Math.min(height, blocking), swaying) * 12 }
}

/** Undefined for a section that has no design values as a column. */
function strengthOf(loaded: LoadedPost, section: Section, { rules }: DesignContext): ColumnStrength | undefined {
  const [{ post, service }, buckling] = [loaded, bucklingOf(loaded)]
  const { eccentricityIn = 0 } = post.element
  const eccentricity = (calc: Calculation): number => calc.given('e', eccentricityIn, 'in', 'Eccentricity')
  if (section.family === 'steel') {
    return {
      compression: (calc, lb, { method }) => steelCompression(calc, lb, section, buckling, method),
      tension: (calc, lb, { method }) => steelTension(calc, lb, section, method),
      slenderness: (calc) => steelSlenderness(calc, section, buckling),
      combined: (calc, lb, { method }) => steelEccentricColumn(calc, lb, eccentricity(calc), section, buckling, method),
    }
  }
  if (!isWood(section) || !suits(section, service)) return undefined
  const bending: Bending = {
    negative: true,
    unbracedIn: buckling.weakIn,
    loading: 'other',
    spanFt: buckling.strongIn / 12,
  }
  return {
    compression: (calc, lb, duration) => woodCompression(calc, lb, section, service, buckling, duration),
    tension: (calc, lb, duration) => woodTension(calc, lb, section, service, duration),
    slenderness: (calc) => columnSlenderness(calc, section, buckling),
    combined(calc, lb, duration) {
      const offsetIn = eccentricity(calc)
      const axial = woodCompression(calc, lb, section, service, buckling, duration)
      const stress = eccentricStress(calc, axial, offsetIn, section.depthIn)
      const value = bendingValue(calc, section, { service, rules, role: 'single' }, bending, duration)
      return compressionWithBending(calc, axial, stress, value)
    },
  }
}

const weightOf = ({ top, bottom }: PostMember, section: Section, { settings }: DesignContext): number =>
  settings.selfWeight ? section.weightPlf * (top - bottom) : 0

const loadsAt = (amounts: Amounts, carried: readonly StationLoad[], context: DesignContext): AxialLoads =>
  axialLoads(
    loadTableOfAmounts([{ amounts }], carried),
    amounts.net,
    context,
    overstrengthOn(context.settings, carried),
  )

/** With its own weight. Compression is greatest here, at its base. */
function loadsAtBase({ post, carried, amounts }: LoadedPost, section: Section, context: DesignContext): AxialLoads {
  const net = { ...amounts.net, D: (amounts.net.D ?? 0) + weightOf(post, section, context) }
  return loadsAt({ ...amounts, net }, carried, context)
}

/** What its base must carry, at allowable-stress level. */
export const baseLoadsOf = (loaded: LoadedPost, section: Section, context: DesignContext): JointLoad[] =>
  withSway(axialJointLoads(loadsAtBase(loaded, section, byAllowableStress(context))), loaded.sway, context)

const caseOf = (name: CheckName, symbol: string, load: Axial, check: AxialCheck): CheckCase =>
  axialCase(name, load, [symbol, symbol === 'T' ? 'Axial tension' : 'Axial load'], check)

/** Bearing on the wood under it, perpendicular to grain. Undefined where the support is not such wood. */
function bearingOn(support: Member, section: Section, context: DesignContext): AxialCheck | undefined {
  const under = woodUnder(support, context)
  if (!under || under.endGrain) return undefined
  const [narrow, wide] = [section.widthIn, section.depthIn].sort((a, b) => a - b)
  const below = knownSection(support, context)
  const topIn = support.kind === 'wall' ? below?.depthIn : support.kind === 'beam' ? below?.widthIn : undefined
  const patch = { lengthIn: wide, widthIn: Math.min(narrow, topIn ?? Infinity), inner: false }
  return (calc, lb, { method }) => woodBearing(calc, lb, under.wood, under.service, patch, method)
}

/** It has one base, so each support that shares its load, as the plates at a corner do, is checked for all of that load. */
function baseCases(support: Member, section: Section, loads: Axial[], context: DesignContext): CheckCase[] {
  const check = isWood(section) && bearingOn(support, section, context)
  return check ? loads.map((load) => ({ ...caseOf('bearing', 'R', load, check), where: `on ${support.id}` })) : []
}

export const postBearingCases = (design: PostDesign, context: DesignContext, support: Member): CheckCase[] =>
  baseCases(support, design.section, governingDemands(loadsAtBase(design, design.section, context).downward), context)

/** For sizing the post under it: whether the end grain that the two share carries it. */
export function standsOn(design: PostDesign, context: DesignContext, support: Member): boolean {
  const [{ section: wood, service }, under] = [design, woodUnder(support, context)]
  if (!isWood(wood)) return true
  return !!under && allPass(postOnPostCases(baseLoadsOf(design, wood, context), { wood, service }, under))
}

/** Under the combinations of its lateral force, which may be in load cases that give it no axial load. */
function bracedCases(loaded: LoadedPost, section: Section, context: DesignContext): CheckCase[] {
  const { sway, amounts, service } = loaded
  if (!sway) return []
  const net = { ...Object.fromEntries(keysOf(swayKeysOf(sway)).map((key) => [key, 0])), ...amounts.net }
  const loads = loadsAt(
    { ...amounts, net: addInto(net, { D: weightOf(loaded.post, section, context) }) },
    loaded.carried,
    context,
  )
  return swayCases(sway, { section, service, buckling: bucklingOf(loaded) }, loads, context)
}

function postCases(loaded: LoadedPost, section: Section, context: DesignContext): CheckCase[] {
  const { post, carried, amounts } = loaded
  // A jack post has only an allowable load.
  const basis = section.family === 'jack' ? byAllowableStress(context) : context
  const downward = governingDemands(loadsAtBase(loaded, section, basis).downward)
  if (section.family === 'jack') {
    const rated: AxialCheck = (calc, demand) => {
      return { demand, capacity: calc.given('Pa', section.ratedLb, 'lb', 'Allowable load', section.origin), unit: 'lb' }
    }
    return downward.map((load) => caseOf('rating', 'P', load, rated))
  }
  const strength = strengthOf(loaded, section, context)
  if (!strength) return []
  // Tension is greatest at its top, where its own weight does not help.
  const upward = governingDemands(loadsAt(amounts, carried, context).upward)
  return [
    ...downward.map((load) => caseOf('compression', 'P', load, strength.compression)),
    { name: 'slenderness', combination: downward[0].duration.combination, run: strength.slenderness },
    ...upward.map((load) => caseOf('tension', 'T', load, strength.tension)),
    ...(post.element.eccentricityIn ? downward : []).map((load) => caseOf('combined', 'P', load, strength.combined)),
    ...bracedCases(loaded, section, context),
    ...post.on.flatMap((support) => baseCases(support, section, downward, context)),
  ]
}

const IN_WALL_FT = 0.25

export function postRequirements(loaded: LoadedPost, context: DesignContext): Requirements {
  const { post, above, service, sway } = loaded
  const beams = above.flatMap((member) => (member.kind === 'beam' && knownSection(member, context)) || [])
  const widestIn = Math.max(0, ...beams.map(({ widthIn }) => widthIn))
  const isUnderSteel = beams.some(({ family }) => family === 'steel')
  const fits = ({ family, widthIn, depthIn }: Section): boolean =>
    family === 'steel' || (!isUnderSteel && Math.max(widthIn, depthIn) >= widestIn - 0.5)
  const allows = (section: Section): boolean => fits(section) && (!sway || suitsSway(section))
  return {
    above,
    cases: (section) => postCases(loaded, section, context),
    joins: (section) =>
      !post.on.some((on) => isGround(on) || (on.kind === 'wall' && !isStud(on))) ||
      !!sway?.isEmbedded ||
      hasBase(section, service, baseLoadsOf(loaded, section, context), context.catalog),
    // A post in a wall may be made wider, but no thicker.
    canReplace: (own, section) =>
      Math.min(section.widthIn, section.depthIn) <= Math.min(own.widthIn, own.depthIn) ||
      !context.framing
        .near(post, IN_WALL_FT)
        .some(
          (other) => other.kind === 'wall' && other.level === post.level && distanceTo(other, post.from) <= IN_WALL_FT,
        ),
    candidates: () => candidatesFor({ role: 'post', spec: post.element.member, service, allows }, context),
  }
}

export function designPost(post: PostMember, carried: readonly StationLoad[], context: SizingContext): PostDesign {
  const service = serviceOf(post.element.member, isOutdoors(carried, context.framing))
  const loaded = {
    post,
    sway: swayOf(post, context.lateral),
    service,
    carried,
    amounts: amountsOf(carried),
    above: supportedBy(post, carried, context.framing),
  }
  const size = chooseSimply(post, postRequirements(loaded, context), context)
  return { type: 'post', ...loaded, ...size, ownWeight: weightOf(post, size.section, context) }
}

export function checkPost(design: PostDesign, context: DesignContext): MemberChecks {
  const { post, section, service } = design
  const cases = postCases(design, section, context)
  const base = loadsAtBase(design, section, byAllowableStress(context))
  const downward = governingDemands(base.downward)
  const [down, lift] = [downward, base.upward].map((loads) => Math.max(0, ...loads.map(({ amount }) => amount)))
  const up = lift < MIN_UPLIFT_LB ? 0 : lift
  const lifting = up ? base.upward.find(({ amount }) => amount > up - 1e-6) : undefined
  const cause = lifting && { upCombination: lifting.duration.combination }
  const connections = post.on
    .slice(0, 1)
    .map(({ id }): JointForces => ({ kind: 'post base', on: id, at: post.from, down, up, ...cause }))
  if (section.family !== 'jack' && !strengthOf(design, section, context))
    return { cases, connections, ...unsuitableSection(section, service, 'post') }
  const details = (section.family === 'jack' || (up && !isWood(section)) ? post.on : []).flatMap(
    (support): Detail[] => {
      const check = bearingOn(support, section, context)
      const loads = loadsAtBase(design, section, context).downward
      const allowedPsi = check && comparisonOf(caseOf('bearing', 'R', loads[0], check)).capacity
      const lb = Math.max(0, ...loads.map(({ amount }) => amount))
      if (!allowedPsi) return []
      const text = `Its base plate on ${support.id} needs ${formatNumber(Math.ceil(lb / allowedPsi))} sq in`
      return [{ kind: 'note', text }]
    },
  )
  if (section.family !== 'jack' || !(up > 0 || post.element.eccentricityIn)) return { cases, connections, details }
  const notChecked = ["A jack post's rating does not cover uplift or an eccentric load."]
  return { cases, connections, details, status: 'not checked', notChecked }
}
