/** Cutting a length into stretches. */
import { EPSILON } from './point'

/** `low`, `high` and the distinct cuts between them, in order. */
export function cutsBetween(low: number, high: number, cuts: readonly number[]): number[] {
  const inside = cuts.filter((cut) => cut > low + EPSILON && cut < high - EPSILON).sort((a, b) => a - b)
  const kept = [low]
  for (const cut of inside) if (cut - kept[kept.length - 1] > EPSILON) kept.push(cut)
  kept.push(high)
  return kept
}

/** Pairs each item with the next one. */
export function adjacentPairs<T>(items: readonly T[]): [T, T][] {
  const pairs: [T, T][] = []
  for (let i = 1; i < items.length; i++) pairs.push([items[i - 1], items[i]])
  return pairs
}

/** The ranges that the cuts divide `low` to `high` into. */
export const rangesBetween = (low: number, high: number, cuts: readonly number[]): [number, number][] =>
  adjacentPairs(cutsBetween(low, high, cuts))

/** The stations between `from` and `to` that divide the distance into equal lengths of at most `maxLength`. */
export function evenStations(from: number, to: number, maxLength: number): number[] {
  const count = Math.max(1, Math.ceil((to - from) / maxLength - 1e-6))
  return Array.from({ length: count - 1 }, (_, i) => from + ((to - from) * (i + 1)) / count)
}
