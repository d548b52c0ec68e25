/** Steps a strip down a slope. It and the concrete or masonry wall on it become level pieces, each with its own `offset`. */
import { liesWithin, runsAlong, TOUCH_FT } from '../../geometry/contact'
import { between } from '../../geometry/convex'
import { roundOff, roundPoint } from '../../geometry/point'
import { lengthOf, pointAt, stationOf, type Segment } from '../../geometry/segment'
import { adjacentPairs, rangesBetween } from '../../geometry/stations'
import { Refusal } from '../../refusal'
import { formatLength } from '../../units'
import { stackLevels } from '../defaults'
import { lineOf } from '../kinds'
import { openingValues } from '../kinds/opening'
import { baseOf, elementsOfKind, levelIndex, namedParts } from '../lookup'
import type { Element, Footing, House, Wall } from '../schema'
import { stretchOf } from './cut-wall'
import { freshId } from './ids'
import { openingLine } from './places'

/** The usual practice. IRC R403.1.5 asks only that each top be level. */
export const [HIGHEST_STEP_FT, SHORTEST_TREAD_FT] = [2, 2]
/** A step is kept this far from an opening. */
const JAMB_FT = 1

/** Evenly spaced, but moved aside from openings. */
function stationsOfSteps(strip: Footing, line: Segment, walls: Wall[], count: number): number[] {
  const gaps = walls.flatMap((wall) =>
    (wall.openings ?? []).map((opening) => {
      const ends = Object.values(openingLine(wall, opening)).map((end) => stationOf(line, end))
      return [Math.min(...ends) - JAMB_FT, Math.max(...ends) + JAMB_FT]
    }),
  )
  const gapAt = (at: number) => gaps.find(([from, to]) => at > from + 1e-6 && at < to - 1e-6)
  const stations = Array.from({ length: count }, (_, i) => {
    const even = Math.round((12 * lengthOf(line) * (i + 1)) / (count + 1)) / 12
    const [from, to] = gapAt(even) ?? [even, even]
    return even - from < to - even ? from : to
  })
  const all = [0, ...stations, lengthOf(line)]
  if (stations.some(gapAt) || adjacentPairs(all).some(([from, to]) => to - from < SHORTEST_TREAD_FT - 1e-6))
    throw new Refusal(
      `${strip.id} has no room for ${count} steps of up to ${HIGHEST_STEP_FT} ft, at least ${SHORTEST_TREAD_FT} ft apart and clear of openings. Give it less drop`,
    )
  return all
}

/** Lowers its base. Its top, its openings and the ground outside it stay where they are. */
function lowerBase(house: House, wall: Wall, dropFt: number): Wall {
  if (!dropFt) return wall
  const [own, base] = [wall.level, baseOf(wall)].map((id) => stackLevels(house.levels)[levelIndex(house, id)])
  const fromBase = (height: number): number => roundOff(Math.max(0, height + dropFt))
  const height = fromBase(wall.height ?? own.elevation + own.height - base.elevation)
  const openings = wall.openings ?? []
  const buried = openings.find((opening) => openingValues(opening).sillHeight + dropFt < 0)
  if (buried || height < 0.5)
    throw new Refusal(
      `A step of ${formatLength(-dropFt)} up would cut into ${buried?.id ?? `the top of ${wall.id}`}. Give it less rise`,
    )
  for (const opening of openings) {
    const { headHeight, sillHeight } = openingValues(opening)
    Object.assign(opening, { headHeight: fromBase(headHeight), sillHeight: fromBase(sillHeight) })
  }
  if (wall.height !== undefined || !wall.toRoof) wall.height = height
  if (wall.endBackfill !== undefined) wall.endBackfill = fromBase(wall.endBackfill)
  if (wall.backfill !== undefined) wall.backfill = fromBase(wall.backfill)
  return { ...wall, offset: roundOff((wall.offset ?? 0) - dropFt) }
}

/** The first piece keeps its id. Whatever was set to bear on it bears on them all. */
function replaceWith(house: House, whole: Element, pieces: Element[]): void {
  house.elements[house.elements.findIndex(({ id }) => id === whole.id)] = pieces[0]
  const ids = pieces.slice(1).map((piece) => {
    const id = freshId(house, `${whole.id.slice(0, 74)}.`)
    house.elements.push({ ...piece, id })
    return id
  })
  for (const part of namedParts(house)) if (part.bearsOn?.includes(whole.id)) part.bearsOn.push(...ids)
}

/** Its `to` end goes down by `dropFt`, or up if that is negative. */
export function stepFooting(house: House, strip: Footing, dropFt: number): void {
  const drawn = lineOf(strip)
  if (!drawn || Math.abs(dropFt) <= TOUCH_FT) throw new Refusal('A strip can step by more than 3 in. Give it more drop')
  const line = { from: roundPoint(drawn.from), to: roundPoint(drawn.to) }
  const walls = elementsOfKind(house, 'wall').filter(
    (wall) =>
      baseOf(wall) === strip.level &&
      runsAlong(line, wall) &&
      Math.abs((wall.offset ?? 0) - (strip.offset ?? 0)) <= TOUCH_FT,
  )
  const unfit = walls.find((wall) => (wall.material ?? 'stud') === 'stud' || !liesWithin(line, wall))
  if (unfit)
    throw new Refusal(
      `${unfit.id} cannot step with ${strip.id}. It must be concrete or masonry, and stand wholly on that strip`,
    )
  const count = Math.ceil(Math.abs(dropFt) / HIGHEST_STEP_FT - 1e-6)
  const stations = stationsOfSteps(strip, line, walls, count)
  const dropAt = (station: number): number =>
    (dropFt * stations.slice(1, -1).filter((at) => at < station).length) / count
  for (const wall of walls) {
    const cuts = stations
      .map((at) => stationOf(wall, pointAt(line, at)))
      .filter((at) => at > TOUCH_FT && at < lengthOf(wall) - TOUCH_FT)
    const pieces = rangesBetween(0, lengthOf(wall), cuts).map(([from, to]) =>
      lowerBase(house, stretchOf(wall, wall.id, from, to), dropAt(stationOf(line, pointAt(wall, (from + to) / 2)))),
    )
    replaceWith(house, wall, pieces)
  }
  const treads = adjacentPairs(stations).map(([start, end]): Footing => {
    const [{ from, to }, drop] = [between(line, [start, end]), dropAt((start + end) / 2)]
    const offset = roundOff((strip.offset ?? 0) - drop)
    const { widenings: all = [], ...plain } = strip
    const widenings = all.filter(({ at }) => Math.abs(dropAt(stationOf(line, at)) - drop) < 1e-6)
    return {
      ...plain,
      from: roundPoint(from),
      to: roundPoint(to),
      ...(drop && { offset }),
      ...(widenings.length && { widenings }),
    }
  })
  replaceWith(house, strip, treads)
}
