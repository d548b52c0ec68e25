/** The strips as beams: those that touch in line, across steps too, with the walls on them and the corners where they meet. */
import { linkedGroups, memoize, rangeOf } from '@shared/collections'
import { distance } from '@shared/geometry/point'
import { closestApproach, lengthOf, pointAt, segmentGap, stationOf, type Segment } from '@shared/geometry/segment'
import { openingValues } from '@shared/house/kinds/opening'
import { wallValues } from '@shared/house/kinds/wall'
import { runTogether } from '../../building/meeting'
import { isStud, topAt } from '../../building/parts'
import { MEET_FT, SLACK_FT } from '../../building/tolerances'
import type { Framing } from '../../framing/framing'
import { includesMember, type FootingMember, type Member, type WallMember } from '../../framing/members'
import { stepsDownFrom } from './steps'
import { joinedStripsOf } from './strip-runs'

export interface StripLine extends Segment {
  readonly pieces: readonly FootingMember[]
}

/** A length of another line, from a corner to its next corner or its end. */
export interface Leg {
  readonly line: StripLine
  readonly from: number
  readonly to: number
}

export interface Corner {
  readonly at: number
  readonly legs: readonly Leg[]
}

export const isPadOnSoil = (member: Member): member is FootingMember =>
  member.kind === 'footing' && member.isPad && !member.supports

export const isStripOnSoil = (member: Member): member is FootingMember =>
  member.kind === 'footing' && !member.isPad && !member.supports

/** The strips that are one piece of concrete with it. */
const joinedTo = (strip: FootingMember, framing: Framing): FootingMember[] => [
  ...framing
    .near(strip)
    .filter(isStripOnSoil)
    .filter((other) => other !== strip && Math.abs(other.top - strip.top) <= MEET_FT)
    .filter((other) => segmentGap(strip, other) <= MEET_FT),
  ...stepsDownFrom(strip, framing)
    .flatMap(({ onto }) => framing.get(onto) ?? [])
    .filter(isStripOnSoil),
]

function lineOf(pieces: FootingMember[]): StripLine {
  const [first, last] = rangeOf(pieces.flatMap(({ from, to }) => [from, to].map((end) => stationOf(pieces[0], end))))
  return { from: pointAt(pieces[0], first), to: pointAt(pieces[0], last), pieces }
}

/** A shorter leg is only the overlap of two strips at a corner. */
const SHORTEST_LEG_FT = 1

/** Each line of strips, with its corners in order. */
export const stripLinesOf = memoize((framing: Framing): ReadonlyMap<StripLine, Corner[]> => {
  const strips = framing.members.filter(isStripOnSoil)
  const pairs = strips.flatMap((strip) => joinedTo(strip, framing).map((other) => [strip, other]))
  const inLine = pairs.filter(([a, b]) => runTogether(a, b))
  const runs = [...new Set(joinedStripsOf(framing).values())].map(({ pieces }) => pieces)
  const lines = linkedGroups(strips, [...inLine, ...runs]).map(lineOf)
  const lineWith = new Map(lines.flatMap((line) => line.pieces.map((piece) => [piece, line])))
  const meetings = pairs.flatMap(([a, b]) => {
    const [one, other, { at }] = [lineWith.get(a), lineWith.get(b), closestApproach(a, b)]
    if (!one || !other || one === other) return []
    return [
      { line: one, other, at },
      { line: other, other: one, at },
    ]
  })
  const meetingsOf = Map.groupBy(meetings, ({ line }) => line)
  const stationIn = (line: StripLine, at: Segment['from']): number =>
    Math.min(Math.max(stationOf(line, at), 0), lengthOf(line))
  function legsFrom(line: StripLine, from: number): Leg[] {
    const stops = [0, lengthOf(line), ...(meetingsOf.get(line) ?? []).map(({ at }) => stationIn(line, at))]
    return [
      Math.max(...stops.filter((stop) => stop < from - SHORTEST_LEG_FT)),
      Math.min(...stops.filter((stop) => stop > from + SHORTEST_LEG_FT)),
    ].flatMap((to) => (Number.isFinite(to) ? { line, from, to } : []))
  }
  function cornersOf(line: StripLine): Corner[] {
    const own = meetingsOf.get(line) ?? []
    const isHere = (a: (typeof own)[number]) => (b: (typeof own)[number]) => distance(a.at, b.at) <= 2 * MEET_FT
    return own
      .filter((meeting, i) => own.findIndex(isHere(meeting)) === i)
      .map((meeting) => {
        const others = new Set(own.filter(isHere(meeting)).map(({ other }) => other))
        const legs = [...others].flatMap((other) => legsFrom(other, stationIn(other, meeting.at)))
        return { at: stationIn(line, meeting.at), legs }
      })
      .sort((a, b) => a.at - b.at)
  }
  return new Map(lines.map((line) => [line, cornersOf(line)]))
})

/** The concrete or masonry wall on a strip, between two elevations. Under an opening, it stops at the sill. */
export interface Stem {
  thicknessIn: number
  isMasonry: boolean
  bottom: number
  top: number
}

/** The walls that stand along a strip. */
export const wallsOn = (strip: FootingMember, framing: Framing): WallMember[] =>
  framing
    .near(strip)
    .filter((other): other is WallMember => other.kind === 'wall' && runTogether(strip, other))
    .filter(({ stretches }) => stretches.some(({ on }) => includesMember(on, strip)))

function stemOf(wall: WallMember, station: number): Stem {
  const { thicknessIn, material } = wallValues(wall.element)
  const sills = (wall.element.openings ?? [])
    .filter(({ start, width }) => start - SLACK_FT <= station && station <= start + width + SLACK_FT)
    .map((opening) => wall.bottom + openingValues(opening).sillHeight)
  const top = Math.min(topAt(wall, station), ...sills)
  return { thicknessIn, isMasonry: material === 'masonry', bottom: wall.bottom, top }
}

/** What two neighboring lengths of wall have in common, which is all that carries bending from one to the other. */
export function commonStem(a: Stem | undefined, b: Stem | undefined): Stem | undefined {
  if (!a || !b) return undefined
  const [bottom, top] = [Math.max(a.bottom, b.bottom), Math.min(a.top, b.top)]
  const [thicknessIn, isMasonry] = [Math.min(a.thicknessIn, b.thicknessIn), a.isMasonry || b.isMasonry]
  return top - bottom > MEET_FT ? { thicknessIn, isMasonry, bottom, top } : undefined
}

/** At each station: the pieces that are there, or else nearest, and the wall on them. */
export function sectionsAlong(
  line: StripLine,
  stations: number[],
  framing: Framing,
): { pieces: FootingMember[]; stem?: Stem }[] {
  const rangeIn = ({ from, to }: Segment): [number, number] => rangeOf([stationOf(line, from), stationOf(line, to)])
  const gapTo = ([from, to]: [number, number], at: number): number => Math.max(0, from - at, at - to)
  const ranges = line.pieces.map(rangeIn)
  const walls = [...new Set(line.pieces.flatMap((piece) => wallsOn(piece, framing)))]
    .filter((wall) => !isStud(wall))
    .map((wall) => ({ wall, range: rangeIn(wall) }))
  return stations.map((at) => {
    const least = Math.min(...ranges.map((range) => gapTo(range, at)))
    const stems = walls
      .filter(({ range }) => gapTo(range, at) <= SLACK_FT)
      .map(({ wall }) => stemOf(wall, stationOf(wall, pointAt(line, at))))
    return {
      pieces: line.pieces.filter((_, i) => gapTo(ranges[i], at) <= least + SLACK_FT),
      stem: stems.reduce(commonStem, stems.at(0)),
    }
  })
}
