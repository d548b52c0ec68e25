/** The load on each of many pieces of a member, as a table, and the worst piece under each combination. */
import { cutsBetween } from '@shared/geometry/stations'
import { keysOf, type ByType, type Combination, type LoadKey } from '@shared/loads'
import { byTypeOf } from '../statics/envelope'
import { factorsOf } from '../statics/factors'
import { pooled, type Piece } from '../statics/piece'
import { zeros } from '../statics/zeros'
import { poundsBetween, type Amounts } from './amounts'
import { isPatterned, type StationLoad } from './load'

export interface LoadTable {
  /** The station of the middle of each piece. */
  middles: (number | undefined)[]
  /** For each load type, the pounds on each piece, or NaN where it has none of that type. */
  columns: { type: LoadKey; lbs: number[] }[]
  /** The upward part of each piece's live load. */
  lifts: number[]
}

export function loadTableOfAmounts(list: { amounts: Amounts; at?: number }[]): LoadTable {
  const types = [...new Set(list.flatMap(({ amounts }) => keysOf(amounts.net)))]
  const columns = types.map((type) => ({ type, lbs: list.map(({ amounts }) => amounts.net[type] ?? NaN) }))
  return { middles: list.map(({ at }) => at), columns, lifts: list.map(({ amounts }) => amounts.lift) }
}

export const listOf = ({ middles, columns, lifts }: LoadTable): { at: number; amounts: Amounts }[] =>
  middles.map((at = 0, i) => {
    const net: ByType = {}
    for (const { type, lbs } of columns) if (!Number.isNaN(lbs[i])) net[type] = lbs[i]
    return { at, amounts: { net, lift: lifts[i] } }
  })

/** The first of the middles, which are in order, that is at or past the station. */
function firstFrom(middles: number[], station: number): number {
  let low = 0
  for (let high = middles.length; low < high;) {
    const middle = (low + high) >> 1
    if (middles[middle] < station) low = middle + 1
    else high = middle
  }
  return low
}

/** Sums loads of one type within `half` of each middle. If `lifts` is given, the upward loads are added to it too. */
function columnOf(middles: number[], half: number, loads: Piece[], lifts?: number[]): number[] {
  const sums = zeros(middles.length).fill(NaN)
  for (const load of loads) {
    for (let i = firstFrom(middles, load.from - half - 1e-5); i < middles.length; i++) {
      if (middles[i] > load.to + half + 1e-5) break
      const lb = poundsBetween(load, middles[i] - half, middles[i] + half)
      if (Number.isNaN(lb)) continue
      sums[i] = (sums[i] || 0) + lb
      if (lifts && lb < 0) lifts[i] += lb
    }
  }
  return sums
}

/** The load on each window of a member, `width` long, that may have the maximum or minimum load. */
export function windowsAlong(loads: readonly StationLoad[], length: number, width: number): LoadTable {
  const half = Math.min(width, length) / 2
  const alike = byTypeOf(loads)
  const kinds = alike.map(pooled)
  const ends = new Set(kinds.flat().flatMap(({ from, to }) => [from, to]))
  const cuts = [...ends].flatMap((end) => [end - half, end, end + half])
  const middles = cutsBetween(half, length - half, cuts)
  const lifts = zeros(middles.length)
  const columns = kinds.map((pools, i) => {
    const { type } = alike[i][0]
    return { type, lbs: columnOf(middles, half, pools, isPatterned(type) ? lifts : undefined) }
  })
  return { middles, columns, lifts }
}

/** The maximum load on any one piece under a combination. It is never negative. */
export interface WorstLoad {
  lb: number
  at?: number
  combination: Combination
  /** The combination's index in its list. */
  index: number
}

/** For each combination, the piece with the greatest downward load and the one with the greatest uplift. */
export function worstOver(
  { middles, columns, lifts }: LoadTable,
  combinations: Combination[],
): Record<'downward' | 'upward', WorstLoad[]> {
  const table = factorsOf(combinations)
  const factors = columns.map(({ type }) => table.on(type))
  const liveLbs = columns.find(({ type }) => type === 'L')?.lbs
  const onLive = table.on('L')
  const sums = zeros(middles.length)
  const found: Record<'downward' | 'upward', WorstLoad[]> = { downward: [], upward: [] }
  for (let index = 0; index < combinations.length; index++) {
    for (let i = 0; i < sums.length; i++) sums[i] = 0
    for (let j = 0; j < columns.length; j++) {
      const { lbs } = columns[j]
      const factor = factors[j][index]
      if (factor) for (let i = 0; i < sums.length; i++) sums[i] += (lbs[i] || 0) * factor
    }
    let [max, downAt, min, upAt] = [0, 0, 0, 0]
    for (let i = 0; i < sums.length; i++) {
      const down = sums[i] - onLive[index] * lifts[i]
      const up = onLive[index] * ((liveLbs ? liveLbs[i] || 0 : 0) - lifts[i]) - sums[i]
      if (down > max + 1e-6) [max, downAt] = [down, i]
      if (up > min + 1e-6) [min, upAt] = [up, i]
    }
    const combination = combinations[index]
    found.downward.push({ lb: max, at: middles[downAt], combination, index })
    if (min > 0) found.upward.push({ lb: min, at: middles[upAt], combination, index })
  }
  return found
}
