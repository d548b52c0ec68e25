/** Sums of load that keep upward live load separate, so that it can be left off or taken alone. */
import { combine, type ByType } from '@shared/loads'
import { isPoint, poundsOf, type Piece } from '../statics/piece'
import type { StationLoad } from './load'
import { Sums, type TypedWeight } from './sums'

export interface Amounts {
  net: ByType
  /** The upward part of the live load, in lb. It is never positive. */
  lift: number
}

export function amountsOf(loads: readonly TypedWeight[]): Amounts {
  const sums = new Sums(loads)
  return { net: sums.byType(), lift: sums.lift }
}

export const maxOf = ({ net, lift }: Amounts, factors: ByType): number =>
  combine(net, factors) - (factors.L ?? 0) * lift

export const minOf = ({ net, lift }: Amounts, factors: ByType): number =>
  combine(net, factors) - (factors.L ?? 0) * ((net.L ?? 0) - lift)

/** The pounds of a load between two stations, or NaN if none of it lies there. */
export function poundsBetween(load: Piece, from: number, to: number): number {
  if (load.to < from - 1e-6 || load.from > to + 1e-6) return NaN
  if (isPoint(load)) return poundsOf(load)
  const length = load.to - load.from
  const t1 = Math.max(0, (from - load.from) / length)
  const t2 = Math.min(1, (to - load.from) / length)
  return t2 - t1 > 1e-9 ? (2 * load.startLb + (load.endLb - load.startLb) * (t1 + t2)) * (t2 - t1) : NaN
}

/** What lies between two stations, point loads on them included. */
export function amountsBetween(loads: readonly StationLoad[], from: number, to: number): Amounts {
  const parts: TypedWeight[] = []
  for (const load of loads) {
    const lb = poundsBetween(load, from, to)
    if (!Number.isNaN(lb)) parts.push({ type: load.type, startLb: lb, endLb: 0 })
  }
  return amountsOf(parts)
}
