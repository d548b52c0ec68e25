/**
 * Finds the peaks of a beam's envelopes. Each interval's ends are read first, with a bound on what lies between them.
 * Only where that bound beats the best so far is the curve itself climbed.
 */
import { writeCurve, type Quantity } from './curves'
import type { Solution } from './envelope'
import type { Factors } from './factors'
import type { Peaks, Side } from './peaks'
import { findTurns, polynomial, roots, TERMS, valueAt, writeHull } from './polynomial'
import { Stretches } from './stretch'

/** A row is a hull, and then these. */
const MIDDLE = TERMS
const MAX = TERMS + 1
const MIN = TERMS + 2
const ROW = TERMS + 3

/** Over the range in hand: a row for each steady case, then for the live load that raises, then for that which lowers. */
let rows = new Float64Array(8 * ROW)
const [curve, hull] = [polynomial(), polynomial()]

/**
 * A combination takes few of the cases, so only its factors that are not 0 are read. Those of combination `c` run from
 * `firstTerms[c]` to the next one's first, and each has its case's row.
 */
let firstTerms = new Int32Array(64)
let termRows = new Int32Array(256)
let termFactors = new Float64Array(256)

function listTerms(columns: number[][], count: number): void {
  if (firstTerms.length <= count) firstTerms = new Int32Array(count + 1)
  if (termRows.length < count * columns.length) {
    termRows = new Int32Array(count * columns.length)
    termFactors = new Float64Array(count * columns.length)
  }
  let term = 0
  for (let c = 0; c < count; c++) {
    for (let j = 0; j < columns.length; j++) {
      const factor = columns[j][c]
      if (factor === 0) continue
      termRows[term] = j * ROW
      termFactors[term++] = factor
    }
    firstTerms[c + 1] = term
  }
}

/** So that of combinations which tie for a bar, each is found and the first can win. */
const JUST_UNDER = 1 - 1e-6

/** A peak that cannot reach its bar is left short. Peaks may share a bar, where only the highest is wanted. */
let bars = new Float64Array(256)

/** Combinations with this for their rival share one bar, over all ranges and both sides. */
export const ANYWHERE = -1

/** A curve that may have a peak between the ends of its range. */
class Climb {
  interval = 0
  low = NaN
  high = NaN
  side: Side = 1
  c = 0
  peak = 0
  bar = 0
  bound = NaN
}

/** These are used again by each search, and only one can be under way at a time. */
const climbs: Climb[] = []

export class Search {
  private readonly stretches: Stretches
  private climbCount = 0
  private interval = -1
  private low = NaN
  private high = NaN

  /** `rivals` has, for each combination, the first of those with which it shares a bar, or `ANYWHERE`. */
  constructor(
    private readonly found: Peaks,
    solution: Solution,
    factors: Factors,
    quantity: Quantity,
    private readonly rivals: number[] = factors.places,
  ) {
    this.stretches = new Stretches(solution, factors, quantity)
    listTerms(this.stretches.columns, factors.count)
    if (bars.length <= found.values.length) bars = new Float64Array(found.values.length + 1)
    for (let i = 0; i <= found.values.length; i++) bars[i] = 0
    if (rows.length < (solution.steadyCount + 2) * ROW) rows = new Float64Array((solution.steadyCount + 2) * ROW)
  }

  /** Takes a range of one interval in hand. It is measured from the interval's start. */
  cover(interval: number, low: number, high: number): void {
    if (interval === this.interval && low === this.low && high === this.high) return
    this.interval = interval
    this.low = low
    this.high = high
    const { solution, quantity } = this.stretches
    const { cases, steadyCount } = solution
    const raising = steadyCount * ROW
    const lowering = raising + ROW
    for (let i = raising; i < lowering + ROW; i++) rows[i] = 0
    for (let j = 0; j < cases.length; j++) {
      writeHull(hull, writeCurve(curve, cases[j].curves, interval, quantity), low, high)
      const middle = (hull[0] + hull[5] + 5 * (hull[1] + hull[4]) + 10 * (hull[2] + hull[3])) / 32
      if (j < steadyCount) {
        for (let i = 0; i < TERMS; i++) rows[j * ROW + i] = hull[i]
        rows[j * ROW + MIDDLE] = middle
        continue
      }
      // Where a pattern changes sign, this makes the hull too high, which is safe. Its ends stay exact.
      for (let i = 0; i < TERMS; i++) rows[(hull[i] > 0 ? raising : lowering) + i] += hull[i]
      rows[(middle > 0 ? raising : lowering) + MIDDLE] += middle
    }
    for (let row = 0; row <= lowering; row += ROW) {
      let max = rows[row]
      let min = max
      for (let i = row + 1; i < row + TERMS; i++) {
        if (rows[i] > max) max = rows[i]
        else if (rows[i] < min) min = rows[i]
      }
      rows[row + MAX] = max
      rows[row + MIN] = min
    }
  }

  /** Enters one side of that range for the peaks from `first` on, one to a combination, and for the bars from `firstBar`. */
  enter(side: Side, first: number, firstBar = first): void {
    const { found, rivals, interval } = this
    const { steadyCount, nodes } = this.stretches.solution
    const raising = steadyCount * ROW
    const live = side > 0 ? raising : raising + ROW
    for (let c = 0; c < rivals.length; c++) {
      const bar = rivals[c] === ANYWHERE ? found.values.length : firstBar + rivals[c]
      const lastTerm = firstTerms[c + 1]
      let rough = 0
      for (let term = firstTerms[c]; term < lastTerm; term++) {
        const factor = side * termFactors[term]
        rough += factor * rows[(termRows[term] < raising ? termRows[term] : live) + (factor > 0 ? MAX : MIN)]
      }
      if (rough <= bars[bar]) continue
      let start = 0
      let middle = 0
      let end = 0
      let second = 0
      let third = 0
      let fourth = 0
      let fifth = 0
      for (let term = firstTerms[c]; term < lastTerm; term++) {
        const factor = side * termFactors[term]
        const row = termRows[term] < raising ? termRows[term] : live
        start += factor * rows[row]
        second += factor * rows[row + 1]
        third += factor * rows[row + 2]
        fourth += factor * rows[row + 3]
        fifth += factor * rows[row + 4]
        end += factor * rows[row + 5]
        middle += factor * rows[row + MIDDLE]
      }
      const peak = first + c
      if (start > found.values[peak]) found.offer(peak, start, nodes[interval] + this.low)
      if (end > found.values[peak]) found.offer(peak, end, nodes[interval] + this.high)
      const best = found.values[peak]
      const reached = (middle > best ? middle : best) * JUST_UNDER
      if (reached > bars[bar]) bars[bar] = reached
      const bound = Math.max(second, third, fourth, fifth)
      if (bound <= bars[bar] || bound <= best + 1e-9) continue
      const climb = (climbs[this.climbCount++] ??= new Climb())
      climb.interval = interval
      climb.low = this.low
      climb.high = this.high
      climb.side = side
      climb.c = c
      climb.peak = peak
      climb.bar = bar
      climb.bound = bound
    }
  }

  /** Once every range is entered. */
  finish(): void {
    const { found, stretches } = this
    for (let i = 0; i < this.climbCount; i++) {
      const { interval, low, high, side, c, peak, bar, bound } = climbs[i]
      if (bound <= bars[bar]) continue
      stretches.enter(interval)
      const { cuts } = stretches
      const origin = stretches.solution.nodes[interval]
      for (let stretch = 0; stretch < cuts.length - 1; stretch++) {
        const from = Math.max(low, cuts[stretch])
        const to = Math.min(high, cuts[stretch + 1])
        if (from >= to) continue
        const p = stretches.curve(stretch, c, side)
        const count = findTurns(p, from, to)
        for (let k = 0; k < count; k++) found.offer(peak, side * valueAt(p, roots[k]), origin + roots[k])
        if (to < high) found.offer(peak, side * valueAt(p, to), origin + to)
      }
      bars[bar] = Math.max(bars[bar], found.values[peak] * JUST_UNDER)
    }
  }
}
