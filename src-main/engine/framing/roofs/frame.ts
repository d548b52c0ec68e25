/** Trusses bear on the walls and beams along the outline and on their girders; rafters also on whatever rises to the roof. */
import { adjacentPairs, cutsBetween, distanceTo, lengthOf, pointAt } from '@shared/geometry/point'
import { centroidOf, distanceOutside, distanceToOutline, edgesOf } from '@shared/geometry/polygon'
import { roofValues } from '@shared/house/kinds/roof'
import { canSeatJoists, wholeSeat } from '../floor'
import { stretchesOn } from '../landing'
import { highestOf, inLine, MEET_FT, nearestOf } from '../meeting'
import {
  isLine,
  isOnLevel,
  risesToRoof,
  type LineMember,
  type Member,
  type RoofMember,
  type Seat,
  type Strip,
} from '../members'
import type { Site } from '../site'
import { hangSlivers, stripsOf } from '../strips'
import { areaOfBay, cornersOf, frameAt, sweepAll, toLocal, toPlan, vAt } from '../sweep'
import { roofEdges } from './edges'
import { roofsOver } from './heights'
import { SHORTEST_CREASE_FT } from './rafter-layout'

function seatsOnOutline(roof: RoofMember, member: LineMember): Seat[] {
  return edgesOf(roof.element.outline).flatMap((edge) => {
    const stations = inLine(member, edge, member.reach)
    return stations ? [{ member, from: pointAt(member, stations[0]), to: pointAt(member, stations[1]) }] : []
  })
}

/** The walls and beams that the user drew up to this roof. */
function risersOf(roof: RoofMember, site: Site): LineMember[] {
  return site
    .near(roof)
    .filter(risesToRoof)
    .filter((member) => (member.kind === 'beam' ? !member.roof : member.kind === 'wall' && member.bearing))
    .filter((member) => roofsOver(member, site).includes(roof))
}

const hasRole = (member: Member, role: string): boolean => member.kind === 'beam' && !!member.role?.startsWith(role)

/** Rafters that reach a ridge with nothing under it lean on the rafters opposite, if they are held at the eave or a valley. */
function leans(roof: RoofMember, strip: Strip): boolean {
  const u = (strip.u1 + strip.u2) / 2
  const head = vAt(strip.high, u)
  const highest = strip.rests.at(-1)
  const ridges = roof.creases.filter((crease) => crease.kind === 'ridge' || lengthOf(crease) < SHORTEST_CREASE_FT)
  if (!highest || !ridges.some((ridge) => distanceTo(ridge, toPlan(strip.frame, u, head)) < 1e-5)) return false
  const [v, { member }] = [vAt(highest.line, u), highest.on[0]]
  if (head - v <= member.reach && (strip.rests.length > 1 || !hasRole(member, 'valley'))) return false
  const isHeld = strip.rests.length > 1 || hasRole(member, 'valley') || !!roof.element.bearsOn?.length
  return isHeld || distanceToOutline(roof.element.outline, toPlan(strip.frame, u, v)) <= member.reach
}

function isInOverhang(roof: RoofMember, strip: Strip, margin: number): boolean {
  const u = (strip.u1 + strip.u2) / 2
  const [low, high] = [vAt(strip.low, u), vAt(strip.high, u)]
  const { outline } = roof.element
  const points = [low, (low + high) / 2, high].map((v) => toPlan(strip.frame, u, v))
  return points.every((point) => distanceOutside(outline, point) > 0 || distanceToOutline(outline, point) <= margin)
}

/** A fascia holds jacks no farther than this from where their two supports meet. */
const FASCIA_FT = 6

/**
 * The corner of an overhang hangs on the hip. So do the shortest jacks toward a corner, whose tails are over two thirds of their
 * backspans: the fascia holds them, and they pry nothing up.
 */
function atCorner(roof: RoofMember, strip: Strip): Strip[] {
  const { rests, low, high } = strip
  if (rests.length === 1) {
    const isOnHip = rests[0].on.some(({ member }) => hasRole(member, 'hip')) && isInOverhang(roof, strip, 2 * MEET_FT)
    return [isOnHip ? { ...strip, stance: 'spans' } : strip]
  }
  if (rests.length !== 2) return [strip]
  const taper = Math.abs(rests[0].line.slope - rests[1].line.slope)
  if (taper < 0.05) return [strip]
  const backspanAt = (u: number): number => vAt(rests[1].line, u) - vAt(rests[0].line, u)
  const tailsAt = (u: number): number[] => [vAt(rests[0].line, u) - vAt(low, u), vAt(high, u) - vAt(rests[1].line, u)]
  const spare = (u: number): number[] =>
    [FASCIA_FT * taper, ...tailsAt(u).map((tail) => 1.5 * tail)].map((least) => backspanAt(u) - least)
  const [start, end] = [spare(strip.u1), spare(strip.u2)]
  const cuts = start.flatMap((a, i) => (a * end[i] < 0 ? strip.u1 + ((strip.u2 - strip.u1) * a) / (a - end[i]) : []))
  const parts: Strip[] = []
  for (const [u1, u2] of adjacentPairs(cutsBetween(strip.u1, strip.u2, cuts))) {
    const [beyondFascia, ...overTails] = spare((u1 + u2) / 2)
    const stance = beyondFascia < 0 && Math.min(...overTails) < 0 ? 'hangs' : strip.stance
    const last = parts.at(-1)
    if (last?.stance === stance) last.u2 = u2
    else parts.push({ ...strip, u1, u2, stance })
  }
  for (const part of parts)
    if (part.stance === 'hangs') part.heldTailFt = Math.max(...tailsAt(part.u1), ...tailsAt(part.u2))
  return parts
}

/** No truss or rafter is this small. */
const SCRAP_SQ_FT = 3
const SCRAP_REACH_FT = 2.5

/** A scrap between two fields that are out of square with each other is blocked in to the nearest support. */
function onNearest(strip: Strip, seats: Seat[]): Strip {
  if (strip.stance !== 'falls' || areaOfBay(strip) > SCRAP_SQ_FT) return strip
  const middle = centroidOf(cornersOf(strip.frame, strip))
  const nearest = nearestOf(seats, (seat) => distanceTo(seat, middle))
  if (!nearest.length || distanceTo(nearest[0], middle) > SCRAP_REACH_FT) return strip
  const line = { u1: strip.u1, u2: strip.u2, v1: toLocal(strip.frame, middle)[1], slope: 0 }
  return { ...strip, stance: 'hangs', rests: [{ line, on: nearest.map(({ member }) => ({ member, line })) }] }
}

export function frameRoof(roof: RoofMember, site: Site): void {
  if (roof.fault) return
  const named = site.named(roof)?.filter(canSeatJoists)
  const risers = risersOf(roof, site)
  const plates = site
    .near(roof)
    .filter(isLine)
    .filter(
      (member) =>
        isOnLevel(member, roof.level) &&
        (member.kind === 'beam' ? !member.roof : member.kind === 'wall' && member.bearing),
    )
  const inner = roofValues(roof.element).framing === 'rafters' ? risers : []
  const found = named?.map(wholeSeat) ?? [
    ...inner.map(wholeSeat),
    ...roof.mouths,
    ...plates.filter((member) => !inner.includes(member)).flatMap((member) => seatsOnOutline(roof, member)),
  ]
  const others = found.filter(({ member }) => !roof.seats.some((seat) => seat.member === member))
  const z = Math.max(roof.plate, ...inner.map((member) => (member.kind === 'wall' ? highestOf(member) : roof.plate)))
  const strips = roof.fields.flatMap((field) => {
    const frame = frameAt(roof.body[0], field.spanAngle)
    const bays = sweepAll(frame, field.tiles)
    const own = roof.seats.filter(({ eaves }) => !eaves || eaves.some((eave) => field.eaves?.includes(eave)))
    const seats = [...others, ...own]
    return stripsOf({ seats, edges: edgesOf(roof.body), z, frame, bays }).flatMap((strip) =>
      atCorner(roof, { ...strip, field }),
    )
  })
  for (const strip of strips) if (strip.field?.kind === 'rafters' && leans(roof, strip)) strip.stance = 'leans'

  // At a corner that is out of square, the overhang runs on past the last rafter that can span.
  const overhangs = roofEdges(roof.element).map(({ isEave, overhang }) => [
    isEave ? overhang : 0,
    isEave ? 0 : overhang,
  ])
  const farthest = Math.max(...overhangs.map(([eave]) => eave)) + Math.max(...overhangs.map(([, rake]) => rake))
  const reachOf = (strip: Strip): number => MEET_FT + (isInOverhang(roof, strip, MEET_FT) ? 3 * farthest : 0)
  roof.strips = hangSlivers(strips, reachOf)
  if (roof.carriers.length) roof.strips = roof.strips.map((strip) => onNearest(strip, [...others, ...roof.seats]))

  for (const rake of roof.rakes) {
    const foot = { tiers: named ? [named] : [risers, plates], reach: MEET_FT, forced: false }
    rake.stretches = stretchesOn(rake, foot, z, farthest)
  }
}
