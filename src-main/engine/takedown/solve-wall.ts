/** A wall's step of the pass. It sizes its headers' bearings too, since they decide what part of its load each header takes. */
import { openingValues } from '@shared/house/kinds/opening'
import { wallValues } from '@shared/house/kinds/wall'
import type { Context } from '../design/context'
import { JACK_IN, jackCount } from '../design/members/jacks'
import { designSpanning, type SpanningDesign } from '../design/members/spanning'
import { designWall } from '../design/members/wall'
import { setBearing } from '../framing/headers'
import type { HeaderMember, WallMember } from '../framing/members'
import { wallWeight } from '../loads/applied'
import { along, inPlan, type StationLoad } from '../loads/load'
import { typedLoads, wallWeightBetween } from '../loads/own-loads'
import { poundsOf } from '../statics/piece'
import { beamLineOf, byHeader, carryAlong, land } from './carry-line'
import type { Solved } from './solved'
import type { Emit } from './transfer'

const MOST_JACKS = 4

/** The parts of the loads that are over that header or, with none, over no opening. */
function partsOver(wall: WallMember, header: HeaderMember | undefined, loads: StationLoad[]): StationLoad[] {
  const parts: StationLoad[] = []
  const near = header ? loads.filter(({ from, to }) => to >= header.takes[0] && from <= header.takes[1]) : loads
  byHeader(header ? [header] : wall.headers, near, (piece, over) => over === header && parts.push(piece))
  return parts
}

const weightOver = (header: HeaderMember): StationLoad[] =>
  partsOver(header.wall, header, wallWeightBetween(header.wall, openingValues(header.element).headHeight, Infinity))

/** Above each opening's head the wall's weight is on the header. The rest goes straight down, openings not deducted. */
function shedWeight(wall: WallMember, weight: StationLoad[], emit: Emit): void {
  const down = partsOver(wall, undefined, weight)
  for (const header of wall.headers) {
    for (const load of weightOver(header)) emit(header, inPlan(wall, load))
    down.push(...partsOver(wall, header, wallWeightBetween(wall, 0, openingValues(header.element).headHeight)))
  }
  for (const load of down) land(wall, wall.foot, wall.bottom, load, emit)
}

const weigh = (loads: StationLoad[]): number => loads.reduce((sum, load) => sum + Math.abs(poundsOf(load)), 0)

/** Adds jack studs until the header and they can take its reactions. */
function sizeBearing(header: HeaderMember, carried: StationLoad[], context: Context): void {
  const { wall } = header
  for (;;) {
    const handed = [...partsOver(wall, header, carried), ...weightOver(header)].map((load) => inPlan(wall, load))
    for (const load of handed) load.via = wall.id
    const loads = along(header, [...handed, ...typedLoads(header).on])
    const design = designSpanning(header, beamLineOf(header), loads, context, true)
    if (design.bearsWell())
      return void context.prepared.set(header, { takes: header.takes.join(), lb: weigh(loads), design })
    if (jackCount(header) >= MOST_JACKS) return
    setBearing(header, header.bearingIn + JACK_IN)
  }
}

/** The design that its wall's step found, unless its load has changed since. */
export function preparedDesign(
  header: HeaderMember,
  carried: StationLoad[],
  context: Context,
): SpanningDesign | undefined {
  const found = context.prepared.get(header)
  return found?.takes === header.takes.join() && Math.abs(found.lb - weigh(carried)) < 1e-6 ? found.design : undefined
}

export function solveWall(wall: WallMember, carried: StationLoad[], context: Context, emit: Emit): Solved {
  const weight = wallWeightBetween(wall, 0, Infinity)
  const alongIt = [...carried, ...weight]
  const design = designWall(wall, partsOver(wall, undefined, alongIt), context)
  context.designs.set(wall, design)
  if (wallValues(wall.element).material === 'stud') {
    for (const header of wall.headers) if (header.element.bearingIn === undefined) sizeBearing(header, carried, context)
  }
  carryAlong(wall, carried, emit)
  shedWeight(wall, weight, emit)
  return { carried, ownWeight: wallWeight(wall), alongIt, design }
}
