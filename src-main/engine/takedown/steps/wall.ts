/** A wall's step sizes its headers' bearings too, since they decide what part of its load each header takes. */
import { openingValues } from '@shared/house/kinds/opening'
import { allPass } from '../../design/check-case'
import type { SizingContext } from '../../design/context'
import { JACK_IN, jackCount } from '../../design/members/jacks'
import { designSpanning, supportCases, type SizedSpan } from '../../design/members/spanning'
import { designWall } from '../../design/members/wall'
import { byHeader, carryWall, land } from '../../distribution/lines'
import type { Emit } from '../../distribution/transfer'
import { withBearing } from '../../framing/kinds/header'
import type { HeaderMember, WallMember } from '../../framing/members'
import { overturningOf } from '../../lateral/overturning'
import { wallWeight } from '../../loads/applied'
import { along, inPlan, type Load, type StationLoad } from '../../loads/load'
import { addedLoads, wallWeightBetween } from '../../loads/own-loads'
import { loadsAlong, type StepContext, type StepOutput } from './step'

const MAX_JACKS = 4

/** The parts of the loads that are over none of the headers. */
function partsBetween(headers: readonly HeaderMember[], loads: StationLoad[]): StationLoad[] {
  const parts: StationLoad[] = []
  byHeader(headers, loads, (piece, over) => over ?? parts.push(piece))
  return parts
}

function partsOver(header: HeaderMember, loads: StationLoad[]): StationLoad[] {
  const parts: StationLoad[] = []
  const near = loads.filter(({ from, to }) => to >= header.takes[0] && from <= header.takes[1])
  byHeader([header], near, (piece, over) => over && parts.push(piece))
  return parts
}

const weightOver = (header: HeaderMember): StationLoad[] =>
  partsOver(header, wallWeightBetween(header.wall, openingValues(header.element).headHeight, Infinity))

/** Above each opening's head the wall's weight is on the header. The rest goes straight down, with openings not deducted. */
function carryWeight(wall: WallMember, headers: readonly HeaderMember[], weight: StationLoad[], emit: Emit): void {
  const down = partsBetween(headers, weight)
  for (const header of headers) {
    for (const load of weightOver(header)) emit(header, inPlan(wall, load))
    down.push(...partsOver(header, wallWeightBetween(wall, 0, openingValues(header.element).headHeight)))
  }
  for (const load of down) land(wall, wall.supports, wall.bottom, load, emit)
}

/** Undefined where its bearings or its jack studs fail. */
function designOnJacks(header: HeaderMember, carried: StationLoad[], context: SizingContext): SizedSpan | undefined {
  const { wall } = header
  const handed = [...partsOver(header, carried), ...weightOver(header)].map((load) =>
    inPlan(wall, { ...load, via: wall.id }),
  )
  const sized = designSpanning(header, along(header, [...handed, ...addedLoads(header).on]), context, true)
  return sized.design.type !== 'spanning' || allPass(supportCases(sized.design, context)) ? sized : undefined
}

/** Adds jack studs under each header whose bearing is not given, until it and they can take its reactions. */
function sizeBearings(
  wall: WallMember,
  carried: StationLoad[],
  context: SizingContext,
): NonNullable<StepOutput['headers']> {
  let { headers } = wall
  const designs = wall.headers.map(({ element }, i) => {
    if (element.bearingIn !== undefined) return undefined
    for (;;) {
      const sized = designOnJacks(headers[i], carried, context)
      if (sized || jackCount(headers[i]) >= MAX_JACKS) return sized
      headers = withBearing(headers, i, headers[i].bearingIn + JACK_IN)
    }
  })
  return headers.map((member, i) => ({ member, sized: designs[i] }))
}

export function solveWall(wall: WallMember, landed: Load[], context: StepContext, emit: Emit): StepOutput {
  const system = context.lateral?.byMember.get(wall.id)
  const carried = loadsAlong(wall, landed, emit, system && overturningOf(wall, system))
  const weight = wallWeightBetween(wall, 0, Infinity)
  const stationLoads = [...carried, ...weight]
  const design = designWall(wall, partsBetween(wall.headers, stationLoads), system?.wind, context)
  const sized =
    design.section &&
    sizeBearings(wall, carried, { ...context, triedSupport: { support: wall, section: design.section } })
  const headers = sized?.map(({ member }) => member) ?? wall.headers
  carryWall(wall, headers, carried, emit)
  carryWeight(wall, headers, weight, emit)
  return { carried, ownWeight: wallWeight(wall), stationLoads, design, headers: sized }
}
