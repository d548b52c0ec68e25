/** The loads along a line of strips, summed in short cells, under any combination. */
import { lengthOf } from '@shared/geometry/segment'
import { adjacentPairs, cutsBetween, evenStations } from '@shared/geometry/stations'
import type { ByType, LoadKey } from '@shared/loads'
import { SLACK_FT } from '../../building/tolerances'
import type { Framing } from '../../framing/framing'
import type { FootingMember } from '../../framing/members'
import { along, byType, type Load, type StationLoad } from '../../loads/load'
import { byTypeOf } from '../../statics/envelope'
import type { CellLoads } from '../../statics/on-soil'
import { isPoint, pooled, poundsOf, weightBetween, type Piece } from '../../statics/piece'
import { zeros } from '../../statics/zeros'
import { firstPassing } from '../check-case'
import { isForBeam } from './footing-loads'
import { commonStem, sectionsAlong, type Corner, type Stem, type StripLine } from './strip-lines'

const CELL_FT = 0.5

export interface LoadedLine {
  readonly line: StripLine
  readonly corners: readonly Corner[]
  /** The ends of the cells. There is one at each corner, and wherever a shear wall's end or a post that wind lifts comes down. */
  readonly cuts: number[]
  /** For each cell. */
  readonly pieces: FootingMember[][]
  /** For each cut. */
  readonly stems: (Stem | undefined)[]
  readonly present: ByType
  /** All but `ends`, which are the forces of those, and the strips' own weight. */
  readonly others: (CellLoads & { type: LoadKey })[]
  readonly ends: { type: LoadKey; source: string; cut: number; lb: number }[]
}

const centerOf = ({ from, to, startLb, endLb }: Piece): number =>
  from + ((to - from) * (Math.abs(startLb) + 2 * Math.abs(endLb))) / (3 * (Math.abs(startLb) + Math.abs(endLb)) || 1)

export function cutNearest(cuts: number[], station: number): number {
  return firstPassing(0, cuts.length - 1, (cut) => (cuts[cut] + cuts[cut + 1]) / 2 >= station)
}

/** A force on a cut is half in the cell on each side. */
export function addAtCut({ lbs, moments }: CellLoads, cuts: number[], cut: number, lb: number): void {
  for (const cell of [Math.max(0, cut - 1), Math.min(lbs.length - 1, cut)]) {
    lbs[cell] += lb / 2
    moments[cell] += (lb / 2) * cuts[cut]
  }
}

const noLoads = (cuts: number[]): CellLoads => ({ lbs: zeros(cuts.length - 1), moments: zeros(cuts.length - 1) })

function inCells(loads: StationLoad[], cuts: number[]): CellLoads {
  const cells = noLoads(cuts)
  for (const piece of pooled(loads)) {
    const [cut, length] = [cutNearest(cuts, piece.from), piece.to - piece.from]
    if (!isPoint(piece)) {
      for (let i = Math.max(0, cut - 1); i + 1 < cuts.length && cuts[i] < piece.to; i++) {
        const from = Math.max(cuts[i], piece.from)
        const to = Math.min(cuts[i + 1], piece.to)
        if (to <= from) continue
        const { startLb, endLb } = weightBetween(piece, (from - piece.from) / length, (to - piece.from) / length)
        cells.lbs[i] += startLb + endLb
        cells.moments[i] += (startLb * (2 * from + to) + endLb * (from + 2 * to)) / 3
      }
    } else if (Math.abs(cuts[cut] - piece.from) <= SLACK_FT) addAtCut(cells, cuts, cut, poundsOf(piece))
    else {
      const cell = piece.from < cuts[cut] ? cut - 1 : cut
      cells.lbs[cell] += poundsOf(piece)
      cells.moments[cell] += poundsOf(piece) * piece.from
    }
  }
  return cells
}

/** Walls that are alike become one object, whose strength is then found once. */
function shared(stems: (Stem | undefined)[]): (Stem | undefined)[] {
  const keys = stems.map((stem) => stem && `${stem.thicknessIn} ${stem.isMasonry} ${stem.top - stem.bottom}`)
  return keys.map((key) => stems[keys.indexOf(key)])
}

export function loadedLine(line: StripLine, corners: Corner[], landed: Load[], framing: Framing): LoadedLine {
  const length = lengthOf(line)
  const [ends, others] = [true, false].map((isEnd) =>
    along(
      line,
      landed.filter((load) => isForBeam(load, framing) === isEnd),
    ),
  )
  const grid = evenStations(0, length, CELL_FT)
  const cuts = cutsBetween(0, length, [...grid, ...ends.map(centerOf), ...corners.map(({ at }) => at)])
  const middles = adjacentPairs(cuts).map(([from, to]) => (from + to) / 2)
  const sections = sectionsAlong(line, middles, framing)
  return {
    line,
    corners,
    cuts,
    pieces: sections.map(({ pieces }) => pieces),
    stems: shared(
      cuts.map((_, i) => commonStem(sections[Math.max(0, i - 1)].stem, (sections[i] ?? sections[i - 1]).stem)),
    ),
    present: byType([...others, ...ends]),
    others: byTypeOf(others).map((alike) => ({ type: alike[0].type, ...inCells(alike, cuts) })),
    ends: ends.map((load) => ({
      type: load.type,
      source: load.source,
      cut: cutNearest(cuts, centerOf(load)),
      lb: poundsOf(load),
    })),
  }
}

/** The loads of one combination. The cells include `ends`, which are the net overturning at each cut that has any. */
export interface FactoredLine extends CellLoads {
  ends: Map<number, number>
}

/** `weights` are the strips' own, for each cell. */
export function factoredLine({ cuts, others, ends }: LoadedLine, weights: number[], factors: ByType): FactoredLine {
  const lbs = zeros(weights.length)
  const moments = zeros(weights.length)
  const dead = factors.D ?? 1
  for (let i = 0; i < lbs.length; i++) {
    lbs[i] = weights[i] * dead
    moments[i] = (lbs[i] * (cuts[i] + cuts[i + 1])) / 2
  }
  const loads: FactoredLine = { lbs, moments, ends: new Map() }
  for (const other of others) {
    const factor = factors[other.type]
    if (!factor) continue
    for (let i = 0; i < lbs.length; i++) {
      lbs[i] += factor * other.lbs[i]
      moments[i] += factor * other.moments[i]
    }
  }
  for (const { type, cut, lb } of ends) {
    const factor = factors[type]
    if (factor) loads.ends.set(cut, (loads.ends.get(cut) ?? 0) + factor * lb)
  }
  for (const [cut, lb] of loads.ends) addAtCut(loads, cuts, cut, lb)
  return loads
}
