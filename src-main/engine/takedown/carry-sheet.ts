/** How floors and roofs hand on their area loads, and the point and line loads that land on them. */
import { clamp, cutsBetween, distance, EPSILON, lerp, adjacentPairs, type Point } from '@shared/geometry/point'
import { areaOf, centroidOf } from '@shared/geometry/polygon'
import { MEET_FT } from '../framing/meeting'
import { outlineOf, type SheetMember, type Strip } from '../framing/members'
import type { Rake } from '../framing/roofs/types'
import { areaOfBay, gapToBay, toLocal, vAt } from '../framing/sweep'
import {
  along,
  atStations,
  inPlan,
  partOf,
  pointLoad,
  scaled,
  type AreaLoad,
  type Load,
  type StationLoad,
} from '../loads/load'
import { pointPiece, type Piece } from '../statics/piece'
import { byStretch } from './carry-line'
import { alongJoist, coverOf, linesOf } from './cover'
import { areaOnRake, byRake, rakeBays, rakesOf } from './rakes'
import { loadJoist, loadStrip, type Sharing, type StripEmit } from './strip-load'
import { shareAmong } from './transfer'

/** A line load that drifts less than this across the joists is on one joist line. */
const ONE_JOIST_FT = 0.01

/** The strips under a point. On the line between strips, those that can stand share it. */
function stripsUnder(sheet: SheetMember, point: Point, reach: number): Strip[] {
  const gaps = sheet.strips.map((strip) => gapToBay(strip.frame, strip, point))
  const least = Math.min(...gaps)
  return least > reach ? [] : sheet.strips.filter((strip, i) => gaps[i] <= least + 1e-6 && strip.stance !== 'falls')
}

/** The fractions of a line load's length at which it enters another strip or passes over a support. */
function changesUnder(sheet: SheetMember, load: Load): number[] {
  return sheet.strips.flatMap((strip) => {
    const [[ua, va], [ub, vb]] = [toLocal(strip.frame, load.start), toLocal(strip.frame, load.end)]
    if (Math.max(ua, ub) < strip.u1 - 2 || Math.min(ua, ub) > strip.u2 + 2) return []
    const zeroOf = (first: number, last: number): number[] => (first * last < 0 ? [first / (first - last)] : [])
    return [
      ...[strip.u1, strip.u2].flatMap((u) => (Math.abs(ub - ua) > EPSILON ? zeroOf(ua - u, ub - u) : [])),
      ...linesOf(strip).flatMap((line) => {
        const [first, last] = [va - vAt(line, ua), vb - vAt(line, ub)]
        const isBeside = (t: number): boolean =>
          Math.abs(ua + (ub - ua) * t - clamp(ua + (ub - ua) * t, strip.u1, strip.u2)) <= 2
        return Math.abs(first - last) > EPSILON ? zeroOf(first, last).filter(isBeside) : []
      }),
    ]
  })
}

function loadOneStrip(strip: Strip, load: Load, sharing: Sharing, emit: StripEmit): void {
  const [[u1, v1], [u2, v2]] = [toLocal(strip.frame, load.start), toLocal(strip.frame, load.end)]
  if (Math.abs(u2 - u1) < ONE_JOIST_FT)
    return loadJoist(strip, (u1 + u2) / 2, load, atStations(load, v1, v2), sharing, emit)
  const at = (t: number): Piece => pointPiece(v1 + (v2 - v1) * t, 2 * (load.startLb * (1 - t) + load.endLb * t))
  loadStrip(strip, { tag: load, u1, u2, at }, sharing, emit)
}

/** A point or line load goes down along the joist lines through its own position. */
function carryOnJoists(sheet: SheetMember, load: Load, sharing: Sharing, emit: StripEmit): void {
  // What a wall or post hands over was found to meet the sheet by that member's own reach.
  const reach = load.via === sheet.id ? MEET_FT : Infinity
  const cuts = distance(load.start, load.end) > EPSILON ? changesUnder(sheet, load) : []
  for (const [t1, t2] of adjacentPairs(cutsBetween(0, 1, cuts))) {
    const part = partOf(load, t1, t2)
    const strips = stripsUnder(sheet, lerp(part.start, part.end, 0.5), reach)
    if (!strips.length) emit('unresolved', part)
    for (const strip of strips) loadOneStrip(strip, scaled(part, 1 / strips.length), sharing, emit)
  }
}

/** A rake loads the gable under it, or else the last truss or rafter. */
function leaveRake(sheet: SheetMember, rake: Rake, load: StationLoad, sharing: Sharing, emit: StripEmit): void {
  for (const [piece, { on }] of byStretch(load, rake.stretches)) {
    if (on.length) shareAmong(on, inPlan(rake, piece), emit)
    else carryOnJoists(sheet, inPlan(rake, piece), sharing, emit)
  }
}

/** Returns the area that the rake carried. */
export function carryRake(sheet: SheetMember, rake: Rake, area: AreaLoad, sharing: Sharing, emit: StripEmit): number {
  for (const load of areaOnRake(rake, area)) leaveRake(sheet, rake, load, sharing, emit)
  return area.outline
    ? rakeBays(rake, area.outline).reduce((sum, bay) => sum + areaOfBay(bay), 0)
    : areaOf(rake.outline)
}

/** A point or line load on a floor or roof, its rakes included. */
export function carryOnSheet(sheet: SheetMember, load: Load, sharing: Sharing, emit: StripEmit): void {
  for (const [part, rake] of byRake(sheet, load)) {
    if (rake) for (const piece of along(rake, [part])) leaveRake(sheet, rake, piece, sharing, emit)
    else carryOnJoists(sheet, part, sharing, emit)
  }
}

/** Returns the area that the strips carried. */
export function carryOnStrips(sheet: SheetMember, load: AreaLoad, sharing: Sharing, emit: StripEmit): number {
  const cover = coverOf(load.outline)
  let carried = 0
  for (const strip of sheet.strips) {
    for (const bay of cover(strip)) {
      const { u1, u2 } = bay
      const at = (t: number): Piece => alongJoist(load, strip.frame, bay, u1 + (u2 - u1) * t, u2 - u1)
      loadStrip(strip, { tag: load, u1, u2, at }, sharing, emit)
      carried += areaOfBay(bay)
    }
  }
  return carried
}

export function carryArea(sheet: SheetMember, load: AreaLoad, sharing: Sharing, emit: StripEmit): void {
  let carried = carryOnStrips(sheet, load, sharing, emit)
  for (const rake of rakesOf(sheet)) carried += carryRake(sheet, rake, load, sharing, emit)
  const missed = load.outline ? areaOf(load.outline) - carried : sheet.strips.length ? 0 : sheet.area
  if (missed > 1e-5)
    emit('unresolved', pointLoad(load, centroidOf(load.outline ?? outlineOf(sheet)), load.psf * missed))
}
