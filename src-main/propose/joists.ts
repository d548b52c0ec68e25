/** What a field of joists needs under it, and what that costs. A foot of strip footing costs 1. */
import { rangeOf, sum } from '@shared/collections'
import { TOUCH_FT } from '@shared/geometry/contact'
import { add, dot, heading, leftOf, scale, type Point } from '@shared/geometry/point'
import { edgesOf, type Polygon } from '@shared/geometry/polygon'
import { lengthOf, type Segment } from '@shared/geometry/segment'
import { adjacentPairs, evenStations, rangesBetween } from '@shared/geometry/stations'
import { isShortCantilever } from '@shared/house/kinds/floor'
import type { Wall } from '@shared/house/schema'
import { reachOf } from './heights'
import { coarse } from './upright'

export interface Field {
  outline: Polygon
  holes: Polygon[]
  spanAngle: number
}

export interface Choices {
  /** What bears already. */
  supports: Segment[]
  /** The partitions that could bear, each with its cost for a foot. */
  partitions: Map<Wall, number>
  /** For a foot of new beam, with its posts. */
  beamCost: number
  longestFt: number
}

export interface Layout {
  cost: number
  walls: Wall[]
  /** New beams inside the field, and along the edges where joists end on nothing. */
  girders: Segment[]
  rims: Segment[]
}

/** A width of joists that all cross the same lines. Stations run along the joists, at the middle of the width. */
interface Band {
  u: [number, number]
  ends: [End, End]
  stops: number[]
}

interface End {
  at: number
  edge: Segment
  isHole: boolean
}

/** Joists may stop this short of a support, or overhang one by this much, with no beam at their end. */
const NEAR_FT = 0.4
export const OVERHANG_FT = 2.01
/** Each bearing line costs this besides its length, so that a few long ones win over closet walls. */
const MEMBER_COST = 8

/** Where a line, in the joists' coordinates, crosses the joist at `u`. */
function stationAt({ from, to }: Segment, u: number, reach = 0): number | undefined {
  const across = to[0] - from[0]
  if (Math.abs(across) < Math.min(TOUCH_FT, lengthOf({ from, to }) * 0.05) + 1e-9) return undefined
  if (u < Math.min(from[0], to[0]) - reach || u > Math.max(from[0], to[0]) + reach) return undefined
  return from[1] + ((to[1] - from[1]) * (u - from[0])) / across
}

function bandsOf(rings: Segment[][], lines: Segment[]): Band[] {
  const corners = rings.flat().map(({ from }) => from[0])
  const cuts = [...corners, ...lines.flatMap(({ from, to }) => [from[0], to[0]])]
  return rangesBetween(...rangeOf(corners), cuts).flatMap((u) => {
    const ends = rings
      .flatMap((ring, i) => ring.map((edge) => ({ edge, isHole: i > 0, at: stationAt(edge, (u[0] + u[1]) / 2) })))
      .filter((end): end is End => end.at !== undefined)
      .sort((a, b) => a.at - b.at)
    return adjacentPairs(ends).flatMap((pair, i) =>
      i % 2 || pair[1].at - pair[0].at < 0.05 ? [] : { u, ends: pair, stops: [] },
    )
  })
}

function stopIn({ u, ends }: Band, line: Segment, reach: number): number[] {
  const at = stationAt(line, (u[0] + u[1]) / 2, TOUCH_FT)
  return at !== undefined && at >= ends[0].at - reach && at <= ends[1].at + reach ? [at] : []
}

/** The ends that need a beam, and the spans once they have it. */
function spansOf({ ends }: Band, stops: number[]): { free: End[]; spans: [number, number][] } {
  const sorted = stops.toSorted((a, b) => a - b).filter((at, i, all) => !i || at - all[i - 1] > TOUCH_FT)
  const free = ends.filter((end, i) => {
    const [near, next] = i ? [sorted.at(-1), sorted.at(-2)] : [sorted.at(0), sorted.at(1)]
    if (near === undefined) return true
    const overhang = (end.at - near) * (i ? 1 : -1)
    if (overhang <= NEAR_FT) return false
    return next === undefined || overhang > OVERHANG_FT || !isShortCantilever(overhang, Math.abs(near - next))
  })
  return { free, spans: adjacentPairs([...sorted, ...free.map(({ at }) => at)].sort((a, b) => a - b)) }
}

function costOfBand(band: Band, stops: number[], { beamCost, longestFt }: Choices): number {
  const { free, spans } = spansOf(band, stops)
  const ofSpan = (span: number): number =>
    0.002 * span * span + (span > longestFt ? 2 * beamCost + (span - longestFt) / 2 : 0)
  const ofEnds = sum(free, ({ isHole }) => (isHole ? 1 : beamCost))
  return (band.u[1] - band.u[0]) * (ofEnds + sum(spans, ([from, to]) => ofSpan(to - from)))
}

/** The stretches of width that these bands cover without a break. */
function runsOf(bands: Band[]): [number, number][] {
  const runs: [number, number][] = []
  for (const { u } of bands.toSorted((a, b) => a.u[0] - b.u[0])) {
    const last = runs.at(-1)
    if (last && u[0] - last[1] < 1e-6) last[1] = Math.max(last[1], u[1])
    else runs.push([...u])
  }
  return runs
}

/** Beams across the spans that are too long: in line with a wall or a hole's edge, or else dividing them equally. */
function girdersFor(bands: Band[], guides: number[], { longestFt }: Choices): Segment[] {
  const long = bands.flatMap((band) =>
    spansOf(band, band.stops).spans.flatMap(([from, to]) => (to - from > longestFt ? { band, from, to } : [])),
  )
  const stations = [...guides, ...long.flatMap(({ from, to }) => evenStations(from, to, longestFt))].sort(
    (a, b) => a - b,
  )
  return [...new Map(stations.map((at) => [coarse(at), at])).values()].flatMap((at) =>
    runsOf(long.flatMap(({ band, from, to }) => (at > from + 3 && at < to - 3 ? band : []))).map(
      ([low, high]): Segment => ({ from: [low, at], to: [high, at] }),
    ),
  )
}

/** A partition that is made to bear, or else a new girder. */
interface Move {
  wall?: Wall
  line: Segment
  cost: number
}

const stopsOf = (band: Band, { wall, line }: Move): number[] => stopIn(band, line, reachOf(wall ?? line))

/** Takes whichever move saves most for its cost until none pays, and then drops those that later ones made needless. */
function chooseMoves(bands: Band[], walls: Move[], guides: number[], choices: Choices): Move[] {
  const savedBy = (move: Move): number =>
    sum(bands, (band) => {
      const more = stopsOf(band, move)
      return more.length
        ? costOfBand(band, band.stops, choices) - costOfBand(band, [...band.stops, ...more], choices)
        : 0
    })
  const fixed = bands.map(({ stops }) => stops)
  let taken: Move[] = []
  function take(moves: Move[]): void {
    taken = moves
    bands.forEach((band, i) => (band.stops = [...fixed[i], ...moves.flatMap((move) => stopsOf(band, move))]))
  }
  for (;;) {
    const girders = girdersFor(bands, guides, choices).map((line) => {
      const isGuided = guides.some((at) => Math.abs(at - line.from[1]) < 0.01)
      return { line, cost: MEMBER_COST + choices.beamCost * lengthOf(line) * (isGuided ? 0.95 : 1) }
    })
    const [best] = [...walls.filter((move) => !taken.includes(move)), ...girders]
      .map((move) => ({ move, worth: coarse(savedBy(move) / move.cost) }))
      .sort((a, b) => b.worth - a.worth)
    if (!(best?.worth > 1)) break
    take([...taken, best.move])
  }
  for (const move of taken) {
    const all = taken
    take(all.filter((other) => other !== move))
    if (coarse(savedBy(move) / move.cost) > 1) take(all)
  }
  return taken
}

export function layOut({ outline, holes, spanAngle }: Field, choices: Choices): Layout {
  const along = heading(spanAngle)
  const local = ({ from, to }: Segment): Segment => ({
    from: [dot(from, leftOf(along)), dot(from, along)],
    to: [dot(to, leftOf(along)), dot(to, along)],
  })
  const place = ([u, v]: Point): Point => add(scale(leftOf(along), u), scale(along, v))
  const rings = [outline, ...holes].map((ring) => edgesOf(ring).map(local))
  const walls = [...choices.partitions].map(([wall, cost]) => ({
    wall,
    line: local(wall),
    cost: MEMBER_COST + cost * lengthOf(wall),
  }))
  const lines = [...choices.supports.map(local), ...walls.map(({ line }) => line)]
  const bands = bandsOf(rings, lines)
  for (const band of bands) band.stops = choices.supports.flatMap((line, i) => stopIn(band, lines[i], reachOf(line)))
  const guides = [...lines, ...rings.flat()].flatMap(({ from, to }) =>
    Math.abs(from[1] - to[1]) < 0.01 ? from[1] : [],
  )
  const moves = chooseMoves(bands, walls, guides, choices)
  return {
    cost: sum(moves, ({ cost }) => cost) + sum(bands, (band) => costOfBand(band, band.stops, choices)),
    walls: moves.flatMap(({ wall }) => wall ?? []),
    girders: moves.flatMap(({ wall, line }) => (wall ? [] : { from: place(line.from), to: place(line.to) })),
    rims: rings[0].flatMap((edge) =>
      runsOf(bands.filter((band) => spansOf(band, band.stops).free.some((end) => end.edge === edge)))
        .filter(([low, high]) => high - low > TOUCH_FT)
        .map((run) => {
          const [from, to] = run.map((u) => place([u, stationAt(edge, u, 1) ?? 0]))
          return { from, to }
        }),
    ),
  }
}
