import type { ByType, LoadKey } from '@shared/loads'
import type { Weight } from '../statics/piece'

export type Typed = { type: LoadKey } & Weight

/** Loads added up by type, in the order that the types first come. */
export class Sums {
  readonly types: LoadKey[] = []
  readonly lbs: number[] = []
  /** The part of the live load that lifts; never positive. */
  lift = 0

  constructor(loads: readonly Typed[] = []) {
    for (let i = 0; i < loads.length; i++) this.add(loads[i])
  }

  add({ type, startLb, endLb }: Typed): void {
    const { types, lbs } = this
    const lb = startLb + endLb
    let i = 0
    while (i < types.length && types[i] !== type) i++
    if (i < types.length) lbs[i] += lb
    else lbs[types.push(type) - 1] = 0 + lb
    if (lb < 0 && type === 'L') this.lift += lb
  }

  byType(): ByType {
    const total: ByType = {}
    for (let i = 0; i < this.types.length; i++) total[this.types[i]] = this.lbs[i]
    return total
  }
}
