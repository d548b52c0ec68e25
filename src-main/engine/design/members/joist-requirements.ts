/** What the joists or rafters of a floor or roof must carry, and the check cases of any section against that. */
import { sectionOf } from '@shared/materials/section'
import { isWood, type Section } from '@shared/materials/types'
import type { Use } from '../../codes/nds/beam'
import { suits } from '../../codes/nds/service'
import { planAt, type Joist } from '../../distribution/joists'
import { includesMember, isCeiling, spacingOf, type FloorOrRoof, type Member } from '../../framing/members'
import { allPass, type CheckCase } from '../check-case'
import type { DesignContext } from '../context'
import { bearingCases, type BearingPoint } from '../flexure/bearing'
import { cutCases } from '../flexure/cuts'
import { deflectionCases, vibrationCases, type DeflectionLimits } from '../flexure/deflection'
import type { Flexure, SizedFlexure } from '../flexure/flexure'
import { beamStrength, type BeamStrength } from '../flexure/strength'
import { joistBearing } from '../flexure/surfaces'
import { hasHangers } from '../joints/hangers'
import { candidatesFor, type CandidateLimits } from '../sizing/candidates'
import { cacheLast, type Requirements } from '../sizing/choose'
import { unbracedFlangeNotes } from './notes'
import { rafterCases, spreadCases, tieCases, type Tie } from './ties'

/** One joist that may govern. */
export interface LoadedJoist {
  joist: Joist
  flexure: Flexure
  /** Absent unless it ties rafters. */
  tie?: Tie
}

export interface LoadedJoists {
  floorOrRoof: FloorOrRoof
  all: LoadedJoist[]
  use: Use
  limits: DeflectionLimits
  /** True for rafters against a ridge board, and for the joists that tie them. */
  hasAxial: boolean
}

/** With `only`, those on that one support. */
export function joistBearingPoints(
  floorOrRoof: FloorOrRoof,
  joist: Joist,
  context: DesignContext,
  only?: Member,
): BearingPoint[] {
  const { from, to, supports, continuous } = joist
  return joist.on.flatMap((members, index) => {
    if (only && !includesMember(members, only)) return []
    const isOuter = index === 0 || index === supports.length - 1
    const isEnd = isOuter ? Math.min(supports[index] - from, to - supports[index]) <= 0.35 : !continuous
    const at = planAt(joist, supports[index])
    return { index, surfaces: members.map((on) => joistBearing(floorOrRoof, { on, isEnd, isOuter, at }, context)) }
  })
}

export const joistStrength = ({ use }: LoadedJoists, section: Section): BeamStrength | undefined =>
  suits(section, use.service) ? beamStrength(section, use) : undefined

/** A rafter that deflects lifts its tail, which the IRC's span tables do not limit. */
export const isEaveRise = (floorOrRoof: FloorOrRoof, { name }: CheckCase): boolean =>
  floorOrRoof.kind === 'roof' && name === 'overhangRise'

type Cases = (one: LoadedJoist & SizedFlexure) => CheckCase[]

interface JoistRequirements extends Requirements {
  /** The section of the joists under a post or a parallel wall: doubled, if the user asks or if it must be. */
  underLoads(section: Section): Section
}

/** Given a finished design, it keeps the doubling that sizing chose for that design's section. */
export function joistRequirements(
  loaded: LoadedJoists & { section?: Section; underLoads?: Section },
  context: DesignContext,
): JoistRequirements {
  const { floorOrRoof, all, limits, hasAxial } = loaded
  const spec = floorOrRoof.element.member
  const isFloor = floorOrRoof.kind === 'floor' && !isCeiling(floorOrRoof)
  const strengthOf = cacheLast((section: Section) => joistStrength(loaded, section))

  const bending: Cases = ({ flexure, strength }) => flexure.bendingCases(strength)
  const deflections = (one: SizedFlexure, isQuick: boolean): CheckCase[] =>
    deflectionCases(one, limits, isQuick).filter((checkCase) => !isEaveRise(floorOrRoof, checkCase))
  const others: Cases = (one) => [
    ...deflections(one, false),
    ...one.flexure.shearCases(one.section, one.strength),
    ...one.flexure.concentratedCases(one.strength),
    ...cutCases(one),
    ...bearingCases(one, joistBearingPoints(floorOrRoof, one.joist, context)),
    ...rafterCases(one.joist, one),
    ...spreadCases(one.joist, one),
    ...tieCases(one.tie ?? [], one),
    ...(isFloor && context.rules.vibration ? vibrationCases(one, spacingOf(floorOrRoof)) : []),
  ]
  const full = [bending, others]
  const quick: Cases[] = [bending, cutCases, (one) => deflections(one, true)]

  function casesOf(batches: Cases[], some: LoadedJoist[], section: Section): CheckCase[] {
    const strength = strengthOf(section)
    return strength ? batches.flatMap((batch) => some.flatMap((one) => batch({ ...one, section, strength }))) : []
  }
  /** The same as all of `casesOf` passing, but it stops at the first failure. */
  function hold(batches: Cases[], some: LoadedJoist[], section: Section): boolean {
    const strength = strengthOf(section)
    return !strength || batches.every((batch) => some.every((one) => allPass(batch({ ...one, section, strength }))))
  }

  const plain = all.filter(({ joist }) => !joist.under.length)
  const heavy = all.filter(({ joist }) => joist.under.length)
  function twice(section: Section): Section {
    const name = `${section.plies * 2}-${section.name.replace(/^\d+-/, '')}`
    return sectionOf({ ...section.spec, section: name }, context.stock) ?? section
  }
  const underLoads = cacheLast((section: Section): Section => {
    if (loaded.underLoads && section === loaded.section) return loaded.underLoads
    return heavy.length && (spec?.doubled ?? (!spec?.section && !hold(full, heavy, section))) ? twice(section) : section
  })
  // Where every joist is under a load, a section is screened as doubled.
  const screened = (section: Section): [LoadedJoist[], Section] =>
    plain.length ? [plain, section] : [heavy, twice(section)]

  const floorIn = context.framing.levels[floorOrRoof.level].floorDepth * 12
  const fit: CandidateLimits = {
    role: isFloor ? 'joist' : 'light joist',
    spec,
    service: loaded.use.service,
    prefers: isFloor ? ({ depthIn }) => depthIn <= floorIn : undefined,
    allows: (section) => !hasAxial || isWood(section),
  }
  return {
    underLoads,
    candidates: () => candidatesFor(fit, context),
    screen: (section) => casesOf(quick, ...screened(section)),
    mayPass: (section) => hold(quick, ...screened(section)),
    passes: (section) => hold(full, plain, section) && hold(full, heavy, underLoads(section)),
    cases: (section) => [...casesOf(full, plain, section), ...casesOf(full, heavy, underLoads(section))],
    // A rafter of solid wood can be cut or toe-nailed to suit.
    joins: (section) =>
      (floorOrRoof.kind !== 'floor' && section.family !== 'i-joist') ||
      plain.every(({ joist, flexure }) =>
        hasHangers(section, flexure, joistBearingPoints(floorOrRoof, joist, context), context.catalog),
      ),
    canReplace: (own, section) =>
      section.depthIn >= own.depthIn &&
      section.depthIn <= Math.max(floorIn, own.depthIn) &&
      !unbracedFlangeNotes(
        section,
        all.map(({ flexure }) => flexure),
      ).length,
    extras: (section) => (underLoads(section) === section ? {} : { doubled: true }),
  }
}
