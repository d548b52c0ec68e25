/** Whether points and lines meet, within the tolerance of a drawing. */
import { cross, distance, type Point } from './point'
import { directionOf, distanceTo, lengthOf, lineCrossing, pointAt, sideOf, stationOf, type Segment } from './segment'
import { rangesBetween } from './stations'

/** Points and lines within 3 in of each other meet, as they do in the engine. */
export const TOUCH_FT = 0.25

export const touches = (a: Point, b: Point): boolean => distance(a, b) <= TOUCH_FT

export const areParallel = (a: Segment, b: Segment): boolean => Math.abs(cross(directionOf(a), directionOf(b))) < 0.02

export const areInLine = (a: Segment, b: Segment): boolean =>
  areParallel(a, b) && Math.abs(sideOf(a, b.from)) <= TOUCH_FT && Math.abs(sideOf(a, b.to)) <= TOUCH_FT

/** Whether two segments overlap along one line by more than the tolerance. */
export function runsAlong(a: Segment, b: Segment): boolean {
  const stations = [stationOf(a, b.from), stationOf(a, b.to)]
  return areInLine(a, b) && Math.min(lengthOf(a), Math.max(...stations)) - Math.max(0, Math.min(...stations)) > TOUCH_FT
}

export const liesOn = (line: Segment, point: Point): boolean => distanceTo(line, point) <= TOUCH_FT

export const liesWithin = (line: Segment, part: Segment): boolean => liesOn(line, part.from) && liesOn(line, part.to)

/** The parts of a line that none of the others overlaps. */
export function uncovered(line: Segment, others: Segment[]): Segment[] {
  const along = others.filter((other) => runsAlong(line, other))
  if (!along.length) return [line]
  const cuts = along.flatMap(({ from, to }) => [stationOf(line, from), stationOf(line, to)])
  return rangesBetween(0, lengthOf(line), cuts)
    .map(([from, to]) => ({ from: pointAt(line, from), to: pointAt(line, to) }))
    .filter((part) => lengthOf(part) > TOUCH_FT && !along.some((other) => liesWithin(other, part)))
}

/** The stations where a line, extended both ways, crosses the members, in order along it. */
export const crossingsOf = <T extends Segment>(line: Segment, members: T[]): { at: number; member: T }[] =>
  members
    .flatMap((member) => {
      const at = areParallel(line, member) ? undefined : lineCrossing(line, member)
      return at !== undefined && liesOn(member, pointAt(line, at)) ? { at, member } : []
    })
    .sort((a, b) => a.at - b.at)
