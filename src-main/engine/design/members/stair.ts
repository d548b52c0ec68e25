/** Checks and sizes the stringers of a stair. Each is a simple span on a slope, as deep as its throat. */
import { lengthOf, midpointOf } from '@shared/geometry/segment'
import { stairValues } from '@shared/house/kinds/stair'
import { riserOf, toothDepthOf, treadOf, type Flight } from '@shared/house/kinds/stair-layout'
import { isWood, type Section, type WoodSection } from '@shared/materials/types'
import type { Detail } from '@shared/results/checks'
import type { JointForces } from '@shared/results/joints'
import { formatInches } from '@shared/units'
import { findThroat, leastThroat } from '../../codes/mechanics/stringers'
import { serviceOf, suits, type Service } from '../../codes/nds/service'
import { isGround, type StairMember } from '../../framing/members'
import { tagged, type AreaLoad } from '../../loads/load'
import { linePiece } from '../../statics/piece'
import type { CheckCase } from '../check-case'
import type { DesignContext, MemberChecks, Size, SizingContext } from '../context'
import { beamStrength } from '../flexure/strength'
import { candidatesFor } from '../sizing/candidates'
import { choose, type Requirements } from '../sizing/choose'
import { designLanding, type LandingDesign } from './landing'
import { connectionsAt, unsuitableSection } from './notes'
import { stairPieceCases, stairPieceUnder } from './stair-pieces'
import { hasStrength, type FlexuralMember } from './spanning-requirements'

interface Stringer extends FlexuralMember {
  flight: Flight
}

interface LoadedStair {
  stair: StairMember
  service: Service
  /** The one that carries most, in each flight. */
  stringers: Stringer[]
}

export interface StairDesign extends LoadedStair, Size {
  type: 'stair'
  section: Section
  service: Service
  landing?: LandingDesign
}

/** With less than this left, a stringer has no section to check, and fails on its throat alone. */
const NO_THROAT_IN = 0.5

const throatOf = (flight: Flight, { depthIn }: Section): number => depthIn - toothDepthOf(flight) * 12

/** The throat keeps the size factor of the whole board, since the board was graded at its full depth. */
function cutTo(wood: WoodSection, depthIn: number): WoodSection {
  const { volume, shearStiffness } = wood
  const left = depthIn / wood.depthIn
  return {
    ...wood,
    depthIn,
    stiffness: wood.stiffness * left ** 3,
    shearStiffness: shearStiffness && shearStiffness * left,
    volume: volume && { ...volume, max: Math.min(volume.max, (12 / wood.depthIn) ** volume.exponent) },
  }
}

function withSection(stringer: Stringer, section: Section): Stringer {
  const [{ use }, throatIn] = [stringer.flexure.conditions, throatOf(stringer.flight, section)]
  if (!isWood(section) || !suits(section, use.service) || throatIn < NO_THROAT_IN) return stringer
  const throat = cutTo(section, throatIn)
  return { ...stringer, section: throat, strength: beamStrength(throat, use) }
}

function casesOf({ stair, stringers, service }: LoadedStair, section: Section, context: DesignContext): CheckCase[] {
  if (!isWood(section) || !suits(section, service)) return []
  return stringers.flatMap((stringer) => {
    const { flight, flexure } = stringer
    const cut = { depthIn: section.depthIn, riserIn: riserOf(flight) * 12, treadIn: treadOf(flight) * 12 }
    const sized = withSection(stringer, section)
    const onThroat = (hasStrength(sized) ? stairPieceCases(sized, stair, context) : []).map((each): CheckCase => ({
      ...each,
      run(calc) {
        findThroat(calc, cut)
        return each.run(calc)
      },
      cure: 'Use deeper or stronger stringers, or more of them',
    }))
    const { where } = flexure.conditions
    return [...onThroat, { name: 'throat', combination: '', where, run: (calc) => leastThroat(calc, cut) }]
  })
}

export const stairRequirements = (loaded: LoadedStair, context: DesignContext): Requirements => ({
  candidates: () =>
    candidatesFor({ role: 'stringer', spec: loaded.stair.element.member, service: loaded.service }, context),
  cases: (section) => casesOf(loaded, section, context),
})

export function designStair(stair: StairMember, given: readonly AreaLoad[], context: SizingContext) {
  const { stringers: count } = stairValues(stair.element)
  const { width, member: spec } = stair.element
  const service = serviceOf(spec)
  const spacingFt = width / (count - 1)
  const role = count > 2 && spacingFt <= 2 ? 'repetitive' : 'single'
  const stringers = stair.flights.map((flight, i): Stringer => {
    const span = lengthOf(flight)
    const loads = given.map((area) => tagged(area, linePiece(0, span, area.psf * Math.min(spacingFt, width / 2))))
    const slope = Math.hypot(1, riserOf(flight) / treadOf(flight))
    const where = stair.landing && `in the ${i ? 'upper' : 'lower'} flight`
    return { flight, ...stairPieceUnder(stair, loads, { span, slope, role, where }, context) }
  })
  const loaded = { stair, service, stringers }
  const size = choose(stair, stairRequirements(loaded, context), context)
  const design: StairDesign = { type: 'stair', ...loaded, ...size, landing: designLanding(stair, given, context) }
  return { design, flexural: stringers.map((stringer) => withSection(stringer, size.section)) }
}

function flightDetail(flight: Flight, { stair, section }: StairDesign): Detail {
  const { stringers: count } = stairValues(stair.element)
  const which = !stair.landing ? '' : flight === stair.flights[0] ? 'Lower flight: ' : 'Upper flight: '
  const steps = `${flight.risers} risers of ${formatInches(riserOf(flight) * 12)} and ${flight.risers - 1} treads of ${formatInches(treadOf(flight) * 12)}`
  const throat = isWood(section)
    ? `, each with a throat of ${formatInches(Math.max(0, throatOf(flight, section)))}`
    : ''
  return { kind: 'note', count, text: `${which}${steps}, on ${count} stringers${throat}` }
}

function hangersOf({ stair: { head }, stringers }: StairDesign): JointForces[] {
  const supports = [...new Set(head.stretches.flatMap(({ on }) => on))].filter((on) => !isGround(on))
  const surfaces = supports.map((on) => ({ on, kind: 'hanger' as const }))
  return connectionsAt(stringers[stringers.length - 1].flexure, { index: 1, surfaces }, midpointOf(head))
}

const UNCHECKED = [
  'Treads, guards and handrails are not checked.',
  'Saw cuts that run past the inside corners of the teeth are not allowed for.',
]

export function checkStair(design: StairDesign, context: DesignContext): MemberChecks {
  const { stair, section, service, landing } = design
  const { foot, head, posts } = stair
  const cases = [...casesOf(design, section, context), ...(landing?.cases ?? [])]
  const details = [...stair.flights.map((flight) => flightDetail(flight, design)), ...(landing?.details ?? [])]
  const found = { details, connections: hangersOf(design) }
  if (!isWood(section) || !suits(section, service))
    return { cases, ...found, ...unsuitableSection(section, service, 'cut stringer') }
  const isUnstable = [...foot.stretches, ...head.stretches, ...posts].some(({ on }) => !on.length)
  return {
    cases,
    ...found,
    status: isUnstable ? 'not checked' : undefined,
    notChecked: [
      ...(isUnstable ? ['It is not adequately supported, so its checks do not hold.'] : []),
      ...UNCHECKED,
      ...(landing ? ["The landing's connections, its bracing and the bearing under its posts are not checked."] : []),
      ...(service.wet && context.settings.groundSnowPsf ? ['Snow on it is not counted.'] : []),
    ],
  }
}
