/** When two things in plan count as meeting. */
import { cross, type Point } from '@shared/geometry/point'
import {
  distanceTo,
  lengthOf,
  segmentGap,
  sideOf,
  sineBetween,
  stationOf,
  type Segment,
} from '@shared/geometry/segment'
import { contains, distanceOutside, edgesOf, type Polygon } from '@shared/geometry/polygon'
import { isLine, outlineOf, type Member, type WallMember } from './members'
import { cornersOf } from './sweep'

/** Allows for rounding, so that a gap of exactly 3 in meets however the house is rotated. */
const SLACK_FT = 1e-6

/** Things meet within 3 in, or half a wall's thickness where that is more. */
export const MEET_FT = 0.25 + SLACK_FT
export const reachOfWall = (thicknessIn: number): number => Math.max(MEET_FT, thicknessIn / 24 + SLACK_FT)

/** Supports whose distances from a load differ by less than 1/8 in count as equally near, and share it. */
export const TIE_FT = 1 / 96 + SLACK_FT

/** Lines within about 3 degrees of each other count as parallel. */
const PARALLEL_SINE = 0.0501

export const areParallel = (a: Point, b: Point): boolean => Math.abs(cross(a, b)) <= PARALLEL_SINE

export const runTogether = (a: Segment, b: Segment): boolean => Math.abs(sineBetween(a, b)) <= PARALLEL_SINE

/** The stations of `line` between which it runs in line with `other`, within `reach` of it. */
export function inLine(line: Segment, other: Segment, reach: number): [number, number] | undefined {
  if (!lengthOf(other) || !runTogether(line, other)) return undefined
  const length = lengthOf(line)
  const start = stationOf(line, other.from)
  const end = stationOf(line, other.to)
  let from = Math.max(0, Math.min(start, end))
  let to = Math.min(length, Math.max(start, end))
  const side = sideOf(other, line.from)
  const drift = (sideOf(other, line.to) - side) / length
  if (Math.abs(drift) > 1e-12) {
    from = Math.max(from, Math.min((reach - side) / drift, (-reach - side) / drift))
    to = Math.min(to, Math.max((reach - side) / drift, (-reach - side) / drift))
  } else if (Math.abs(side) > reach) return undefined
  return to - from > SLACK_FT ? [from, to] : undefined
}

/** The plan distance from a point to a member's centerline, or to its area. */
export function gapTo(member: Member, point: Point): number {
  if (isLine(member)) return distanceTo(member, point)
  if (member.kind !== 'floor' || !member.element.holes?.length) return distanceOutside(outlineOf(member), point)
  // The edge of a hole is not always an edge of the floor: the hole may reach the outline, or another hole.
  return Math.min(...member.strips.map((strip) => distanceOutside(cornersOf(strip.frame, strip), point)))
}

export const gapToArea = (line: Segment, outline: Polygon): number =>
  contains(outline, line.from) ? 0 : Math.min(...edgesOf(outline).map((edge) => segmentGap(line, edge)))

/** How near a line comes to a member, holes ignored. */
export const gapBetween = (line: Segment, member: Member): number =>
  isLine(member) ? segmentGap(line, member) : gapToArea(line, outlineOf(member))

/** The items with the smallest gap, ties included. */
export function nearestOf<T>(items: readonly T[], gapOf: (item: T) => number): T[] {
  const gaps = items.map(gapOf)
  const min = Math.min(...gaps)
  return items.filter((_, i) => gaps[i] <= min + TIE_FT)
}

export const highestOf = ({ top }: WallMember): number => top.reduce((z, point) => Math.max(z, point[1]), -Infinity)
export const lowestOf = ({ top }: WallMember): number => top.reduce((z, point) => Math.min(z, point[1]), Infinity)

/** Of walls stacked in one place, as a stud wall on a stem wall, only the one whose top is nearest `z` is reached. */
export function uncovered<T extends Member>(members: T[], z: number): T[] {
  const covers = (a: Member, b: Member): boolean =>
    a.kind === 'wall' &&
    b.kind === 'wall' &&
    (a.bottom >= highestOf(b) - MEET_FT || b.bottom >= highestOf(a) - MEET_FT) &&
    Math.abs(highestOf(a) - z) < Math.abs(highestOf(b) - z)
  return members.length < 2 ? members : members.filter((member) => !members.some((other) => covers(other, member)))
}
