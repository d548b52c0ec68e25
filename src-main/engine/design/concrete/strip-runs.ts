/** Strips that touch in line are one piece of concrete, and the load on any of them is load on all. */
import { append, memoize, rangeOf } from '@shared/collections'
import { clamp, dot } from '@shared/geometry/point'
import { directionOf, lengthOf, pointAt, stationOf, type Segment } from '@shared/geometry/segment'
import { openingValues } from '@shared/house/kinds/opening'
import { isStud, topAt } from '../../building/parts'
import type { Framing } from '../../framing/framing'
import { wallOf, type FootingMember, type WallMember } from '../../framing/members'
import { atStations, type StationLoad } from '../../loads/load'
import { isPoint } from '../../statics/piece'
import { evenedFt, type StripLoad, type StripPlace } from './strip-pressure'

export interface StripRun extends Segment {
  readonly pieces: readonly FootingMember[]
}

/** The runs of more than one piece, by the id of each. A strip that is set to bear on a member leaves its run in pieces. */
export const joinedStripsOf = memoize((framing: Framing): ReadonlyMap<string, StripRun> => {
  const joined = new Map<string, StripRun>()
  for (const { from, to, pieces: drawn } of new Set(framing.built.runs.values())) {
    const pieces = drawn
      .map(({ id }) => framing.get(id))
      .filter((piece): piece is FootingMember => piece?.kind === 'footing' && !piece.supports)
    const run = { from, to, pieces }
    if (pieces.length > 1 && pieces.length === drawn.length) for (const { id } of pieces) joined.set(id, run)
  }
  return joined
})

export const stripRunOf = (strip: FootingMember, framing: Framing): StripRun =>
  joinedStripsOf(framing).get(strip.id) ?? { from: strip.from, to: strip.to, pieces: [strip] }

const stationsOf = (line: Segment, { from, to }: Segment): [number, number] =>
  rangeOf([stationOf(line, from), stationOf(line, to)])

/** The other pieces of its wall, within a distance of it. */
function restOfWall(wall: WallMember, withinFt: number, framing: Framing): WallMember[] {
  const run = framing.built.runs.get(wall.id)
  if (!run || run.pieces.length < 2) return []
  return framing
    .near(wall, withinFt)
    .filter((other): other is WallMember => other.kind === 'wall' && framing.built.runs.get(other.id) === run)
}

/**
 * A point load spreads at 45 degrees each way down a concrete or masonry wall, and one way from the jamb of an opening in it.
 * It goes on into the next piece of the wall, but no farther than that piece is high.
 */
export function spread(load: StationLoad, run: Segment, framing: Framing): StationLoad {
  const supported = framing.get(load.via)
  const wall = supported && wallOf(supported)
  if (!wall || isStud(wall) || !isPoint(load)) return load
  const heightOf = (piece: WallMember): number =>
    topAt(piece, clamp(stationOf(piece, pointAt(run, load.from)), 0, lengthOf(piece))) - piece.bottom
  const height = heightOf(wall)
  const reach = supported.kind === 'header' ? Math.min(height, openingValues(supported.element).headHeight) / 2 : height
  let [from, to] = [load.from - reach, load.from + reach]
  const [start, end] = stationsOf(run, wall)
  for (const other of restOfWall(wall, reach, framing)) {
    const [first, last] = stationsOf(run, other)
    if (first + last > start + end) to = Math.min(to, first + heightOf(other))
    else from = Math.max(from, last - heightOf(other))
  }
  const [first, last] = stationsOf(run, framing.built.runs.get(wall.id) ?? wall).map((at) =>
    clamp(at, 0, lengthOf(run)),
  )
  ;[from, to] = [clamp(from, first, last), clamp(to, first, last)]
  return to > from ? atStations(load, from, to) : load
}

const BIN_FT = 8

/** Finds the items that reach between two stations, in their own order, without trying every one. */
function finderOf<Item>(items: readonly Item[], rangeIn: (item: Item) => [number, number]) {
  const ranges = items.map(rangeIn)
  const bins = new Map<number, number[]>()
  ranges.forEach(([from, to], i) => {
    for (let bin = Math.floor(from / BIN_FT); bin <= to / BIN_FT; bin++) append(bins, bin, i)
  })
  return (from: number, to: number): Item[] => {
    const found = new Set<number>()
    for (let bin = Math.floor(from / BIN_FT); bin <= to / BIN_FT; bin++)
      for (const i of bins.get(bin) ?? []) if (ranges[i][0] <= to && ranges[i][1] >= from) found.add(i)
    return [...found].sort((a, b) => a - b).map((i) => items[i])
  }
}

/** For each piece of a run, what is on it and near it. `loads` are along the run, and no piece is tried above `thickestIn`. */
export function placesIn(
  run: StripRun,
  loads: readonly Pick<StripLoad, 'load' | 'offsetIn'>[],
  thickestIn: number,
  framing: Framing,
): StripPlace[] {
  const all = loads.map(({ load, offsetIn }) => {
    const on = spread(load, run, framing)
    return { load, on, offsetIn, spreadFt: on.to - on.from }
  })
  if (run.pieces.length === 1) return [{ ends: [0, lengthOf(run)], loads: all, neighbors: [] }]
  const loadsBetween = finderOf(all, ({ on }) => [on.from, on.to])
  const piecesBetween = finderOf(run.pieces, (piece) => stationsOf(run, piece))
  const nearFt = evenedFt(lengthOf(run), thickestIn)
  return run.pieces.map((piece) => {
    const [from, to] = stationsOf(run, piece)
    const [origin, sign] = [stationOf(run, piece.from), Math.sign(dot(directionOf(run), directionOf(piece)))]
    const own = (station: number): number => (station - origin) * sign
    const moved = (load: StationLoad): StationLoad => atStations(load, own(load.from), own(load.to))
    const neighbors = piecesBetween(from - 2 * nearFt, to + 2 * nearFt).flatMap((other) => {
      const [first, last] = rangeOf(stationsOf(run, other).map(own))
      return other === piece ? [] : { id: other.id, from: first, to: last }
    })
    return {
      ends: rangeOf([own(0), own(lengthOf(run))]),
      loads: loadsBetween(from - nearFt, to + nearFt).map((each) => ({
        ...each,
        load: moved(each.load),
        on: moved(each.on),
      })),
      neighbors,
    }
  })
}
