/** How walls, beams, headers, posts and footings hand on the load along them. */
import { EPSILON, pointAt, type Point } from '@shared/geometry/point'
import { landPoint } from '../framing/landing'
import type { BeamMember, Bearing, Foot, HeaderMember, LineMember, Member, Stretch } from '../framing/members'
import {
  bySource,
  inPlan,
  isPatterned,
  NOTHING_LB,
  pointLoad,
  type Load,
  type StationLoad,
  type Tag,
} from '../loads/load'
import { cutAt, isCutBy, isPoint, middleOf } from '../statics/piece'
import { reactionParts, type BeamLine } from '../statics/reactions'
import { shareAmong, type Emit } from './transfer'

export type Spanning = BeamMember | HeaderMember

export const isSpanning = (member: { kind: string }): member is Spanning =>
  member.kind === 'beam' || member.kind === 'header'

export const stands = (beam: Spanning): boolean => beam.bearings.length > 1

export const beamLineOf = (beam: Spanning): BeamLine => ({
  supports: beam.bearings.map(({ at }) => at),
  continuous: beam.kind === 'beam' && (beam.element.continuous ?? true),
})

function addPoints(reactions: Load[][], tag: Tag, places: Point[], lbs: number[]): void {
  for (let i = 0; i < lbs.length; i++)
    if (Math.abs(lbs[i]) > NOTHING_LB) reactions[i].push(pointLoad(tag, places[i], lbs[i]))
}

/** For each bearing, the point loads that it takes: one for each source and type, and two for patterned live load. */
export function reactionLoads(beam: Spanning, loads: readonly StationLoad[]): Load[][] {
  const line = beamLineOf(beam)
  const places = line.supports.map((at) => pointAt(beam, at))
  const reactions = places.map((): Load[] => [])
  const byHand = beam.kind === 'beam' && beam.byHand
  for (const group of bySource(loads)) {
    const parts = reactionParts(line, group, isPatterned(group[0].type), byHand)
    for (let p = 0; p < parts.length; p++) addPoints(reactions, group[0], places, parts[p])
  }
  return reactions
}

export function emitAt(bearing: Bearing, load: Load, emit: Emit): void {
  if (bearing.unmodelled) emit('ground', load)
  else shareAmong(bearing.on, load, emit)
}

/** Hands on what `reactionLoads` gives. */
export function emitReactions({ bearings }: Spanning, reactions: Load[][], emit: Emit): void {
  for (let i = 0; i < reactions.length; i++)
    for (let j = 0; j < reactions[i].length; j++) emitAt(bearings[i], reactions[i][j], emit)
}

/** Cuts a line load where its support changes, and gives each part with the stretch that it is on. */
export function byStretch(load: StationLoad, stretches: Stretch[]): [StationLoad, Stretch][] {
  return cutAt(
    load,
    stretches.map(({ to }) => to),
  ).map((piece) => [piece, stretches.find(({ to }) => middleOf(piece) <= to) ?? stretches[stretches.length - 1]])
}

type Footed = LineMember & { stretches: Stretch[] }

/** Straight down: point loads as point loads, and line loads onto what runs in line. */
export function land(member: Footed, foot: Foot, z: number, load: StationLoad, emit: Emit): void {
  if (isPoint(load)) return shareAmong(landPoint(foot, pointAt(member, load.from), z), inPlan(member, load), emit)
  if (member.stretches.length === 1 && load.to <= member.stretches[0].to)
    return shareAmong(member.stretches[0].on, inPlan(member, load), emit)
  for (const [piece, { on }] of byStretch(load, member.stretches)) shareAmong(on, inPlan(member, piece), emit)
}

/** Cuts loads at the bearing centres of a wall's headers. A point load on a bearing centre is on the jack stud. */
export function byHeader(
  headers: HeaderMember[],
  loads: readonly StationLoad[],
  visit: (piece: StationLoad, over: HeaderMember | undefined) => void,
): void {
  const cuts: number[] = []
  for (const { takes } of headers) cuts.push(takes[0], takes[1])
  function hand(piece: StationLoad): void {
    const middle = middleOf(piece)
    let i = 0
    while (i < cuts.length && !(middle > cuts[i] + EPSILON / 2 && middle < cuts[i + 1] - EPSILON / 2)) i += 2
    visit(piece, i < cuts.length ? headers[i / 2] : undefined)
  }
  for (const load of loads) {
    if (isCutBy(load, cuts)) cutAt(load, cuts).forEach(hand)
    else hand(load)
  }
}

export function carryAlong(member: LineMember, loads: readonly StationLoad[], emit: Emit): void {
  if (isSpanning(member) && stands(member)) return emitReactions(member, reactionLoads(member, loads), emit)
  if (member.kind === 'wall') {
    // A jack stud above brings a point load from each of its sources.
    const landings = new Map<number, Member[]>()
    return byHeader(member.headers, loads, (piece, header) => {
      if (header) return emit(header, inPlan(member, piece))
      if (!isPoint(piece)) return land(member, member.foot, member.bottom, piece, emit)
      let on = landings.get(piece.from)
      if (!on) landings.set(piece.from, (on = landPoint(member.foot, pointAt(member, piece.from), member.bottom)))
      shareAmong(on, inPlan(member, piece), emit)
    })
  }
  for (const load of loads) {
    if (member.kind === 'post') shareAmong(member.on, inPlan(member, load), emit)
    else if (member.kind !== 'footing') emit('unresolved', inPlan(member, load))
    else if (member.foot) land(member, member.foot, member.top, load, emit)
    else emit('ground', inPlan(member, load))
  }
}
