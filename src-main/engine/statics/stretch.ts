/** A beam's envelopes, one stretch at a time. The search runs hundreds of times a house, so it works in place. */
import { cutsBetween } from '@shared/geometry/point'
import { writeCurve, type Curves, type Quantity } from './curves'
import type { Solution } from './envelope'
import type { Factors } from './factors'
import type { Peaks, Side } from './peaks'
import { addSignChanges, polynomial, TERMS, turningPoints, valueAt, writeHull, type Polynomial } from './polynomial'
import { segmentAt } from './reactions'

/** A polynomial, with its hull over the stretch and the range of that. */
class Part {
  readonly curve = polynomial()
  readonly hull = polynomial()
  least = NaN
  most = NaN
  /** Each combination's factor on it. */
  factors: number[] = []

  measure(stretch: Stretch): void {
    const hull = writeHull(this.hull, this.curve, stretch.low, stretch.high)
    this.least = Math.min(hull[0], hull[1], hull[2], hull[3], hull[4], hull[5])
    this.most = Math.max(hull[0], hull[1], hull[2], hull[3], hull[4], hull[5])
  }
}

/** These grow to the most that any beam has needed. */
const steady: Part[] = []
const patterns: Polynomial[] = []
/** The patterns of live load that raise the curve over the stretch, and those that lower it. */
const [raising, lowering] = [new Part(), new Part()]
const [combined, hull] = [polynomial(), polynomial()]

function addTimes(sum: Polynomial, p: Polynomial, factor: number): void {
  for (let i = 0; i < TERMS; i++) sum[i] += p[i] * factor
}

function writeTimes(product: Polynomial, p: Polynomial, factor: number): void {
  for (let i = 0; i < TERMS; i++) product[i] = p[i] * factor
}

/** Part of one interval over which no pattern changes sign, so that each combination has one polynomial a side. */
export class Stretch {
  /** See `segmentAt`. */
  segment = 0
  /** The interval's start, from which `low` and `high` are measured. */
  origin = NaN
  low = NaN
  high = NaN

  constructor(private readonly steadyCount: number) {}

  /** It is good until the next call. */
  curve(c: number, side: Side): Polynomial {
    const live = side > 0 ? raising : lowering
    writeTimes(combined, live.curve, live.factors[c])
    for (let j = 0; j < this.steadyCount; j++)
      if (steady[j].factors[c]) addTimes(combined, steady[j].curve, steady[j].factors[c])
    return combined
  }

  /** That curve is sure to go no farther to its side than this. */
  bound(c: number, side: Side): number {
    const live = side > 0 ? raising : lowering
    let bound = live.factors[c] * (side > 0 ? live.most : -live.least)
    for (let j = 0; j < this.steadyCount; j++) {
      const factor = side * steady[j].factors[c]
      bound += factor * (factor > 0 ? steady[j].most : steady[j].least)
    }
    return bound
  }

  /** Raises one of the peaks to that curve's, by size, if it is higher. */
  climb(peaks: Peaks, index: number, c: number, side: Side): void {
    const live = side > 0 ? raising : lowering
    writeTimes(hull, live.hull, live.factors[c])
    for (let j = 0; j < this.steadyCount; j++)
      if (steady[j].factors[c]) addTimes(hull, steady[j].hull, steady[j].factors[c])
    peaks.offer(index, side * hull[0], this.origin + this.low)
    peaks.offer(index, side * hull[TERMS - 1], this.origin + this.high)
    if (Math.max(side * hull[1], side * hull[2], side * hull[3], side * hull[4]) <= peaks.values[index]) return
    const curve = this.curve(c, side)
    for (const x of turningPoints(curve, this.low, this.high))
      peaks.offer(index, side * valueAt(curve, x), this.origin + x)
  }

  /** Makes it a part of itself. */
  narrow(low: number, high: number): void {
    if (low === this.low && high === this.high) return
    this.low = low
    this.high = high
    this.measure()
  }

  measure(): void {
    for (let j = 0; j < this.steadyCount; j++) steady[j].measure(this)
    raising.measure(this)
    lowering.measure(this)
  }
}

function gatherPatterns({ low, high }: Stretch, count: number): void {
  for (let i = 0; i < TERMS; i++) raising.curve[i] = lowering.curve[i] = 0
  for (let j = 0; j < count; j++) {
    const curve = patterns[j]
    // Two places, since a curve may touch zero at one.
    const side = valueAt(curve, low + (high - low) * 0.4) + valueAt(curve, low + (high - low) * 0.6)
    addTimes((side > 0 ? raising : lowering).curve, curve, 1)
  }
}

/** Visits each stretch in order. It is good only during its visit. */
export function overStretches(
  { nodes, supports, cases }: Solution,
  factors: Factors,
  quantity: Quantity,
  visit: (stretch: Stretch) => void,
): void {
  const fixed: Curves[] = []
  const moving: Curves[] = []
  for (const { type, patterned, curves } of cases) {
    if (patterned) patterns[moving.push(curves) - 1] ??= polynomial()
    else (steady[fixed.push(curves) - 1] ??= new Part()).factors = factors.on(type)
  }
  raising.factors = lowering.factors = factors.on('L')
  const stretch = new Stretch(fixed.length)
  for (let i = 0; i < nodes.length - 1; i++) {
    const length = nodes[i + 1] - nodes[i]
    stretch.segment = segmentAt(supports, nodes[i] + length / 2)
    stretch.origin = nodes[i]
    const changes: number[] = []
    for (let j = 0; j < fixed.length; j++) writeCurve(steady[j].curve, fixed[j], i, quantity)
    for (let j = 0; j < moving.length; j++)
      addSignChanges(changes, writeCurve(patterns[j], moving[j], i, quantity), 0, length)
    const cuts = changes.length ? cutsBetween(0, length, changes) : undefined
    for (let cut = 1; cut < (cuts ? cuts.length : 2); cut++) {
      stretch.low = cuts ? cuts[cut - 1] : 0
      stretch.high = cuts ? cuts[cut] : length
      gatherPatterns(stretch, moving.length)
      stretch.measure()
      visit(stretch)
    }
  }
}
