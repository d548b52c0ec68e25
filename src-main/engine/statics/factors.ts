/** Combinations as a table, so that a search reads arrays and not objects. */
import { memoize } from '@shared/collections'
import type { Combination, LoadKey } from '@shared/loads'
import { zeros } from './zeros'

export class Factors {
  private readonly columns = new Map<LoadKey, number[]>()
  readonly count: number
  /** The combinations' indices: 0, 1, 2 and so on. */
  readonly places: number[]

  constructor(private readonly combinations: readonly Combination[]) {
    this.count = combinations.length
    this.places = [...combinations.keys()]
  }

  /** Each combination's factor on that load. */
  on(type: LoadKey): number[] {
    const known = this.columns.get(type)
    if (known) return known
    const column = zeros(this.count)
    this.combinations.forEach(({ factors }, c) => (column[c] = factors[type] ?? 0))
    this.columns.set(type, column)
    return column
  }
}

export const factorsOf = memoize((combinations: readonly Combination[]) => new Factors(combinations))
