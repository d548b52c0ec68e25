/** The load duration factor, CD. */
import { memoize } from '@shared/collections'
import { DEPARTURES, STANDARD_RULES, type DesignRules } from '@shared/house/design-defaults'
import { isCase, type Combination, type LoadKey } from '@shared/loads'
import type { Calculation } from '../calculation'
import { figure } from '../formula'

export interface Duration {
  /** The combination's name. */
  combination: string
  factor: number
  departure?: string
}

const isTimed = (key: LoadKey): key is keyof DesignRules['duration'] => key !== 'H' && !isCase(key)

/** The factor of the shortest-duration load in the combination (NDS 2.3.2.2). Soil is as permanent as dead load. */
export function durationOf({ name, factors }: Combination, { duration }: DesignRules): Duration {
  let shortest: keyof typeof duration = 'D'
  let key: LoadKey
  for (key in factors) if (isTimed(key) && factors[key] && duration[key] > duration[shortest]) shortest = key
  const factor = duration[shortest]
  const isStandard = factor === STANDARD_RULES.duration[shortest]
  return { combination: name, factor, departure: isStandard ? undefined : DEPARTURES.duration(shortest, factor) }
}

/** Cached, since all the members of a house share a few lists of combinations. */
export const durationsUnder = memoize((rules: DesignRules) =>
  memoize((combinations: Combination[]): Duration[] => combinations.map((each) => durationOf(each, rules))),
)

const DURATION = figure('CD', '', 'Load duration factor')

export function giveDuration(calc: Calculation, { factor, departure }: Duration): void {
  calc.give(DURATION, factor, departure ? 'A setting' : 'NDS Table 2.3.2')
  calc.departs(departure)
}

/** An amount of load effect, and for how long it acts. */
export interface Demand {
  amount: number
  duration: Duration
}

export const outweighs = (a: Demand, b: Demand): boolean =>
  a.amount >= b.amount - 1e-9 && a.duration.factor <= b.duration.factor

/** The indices of the amounts that may govern. A smaller amount may govern if its load lasts longer. */
export function governingIndices(amounts: readonly number[], durations: readonly Duration[]): number[] {
  const covers = (a: number, b: number): boolean =>
    amounts[a] >= amounts[b] - 1e-9 && durations[a].factor <= durations[b].factor
  const kept: number[] = []
  for (let next = 0; next < amounts.length; next++) {
    let i = 0
    while (i < kept.length && !covers(kept[i], next)) i++
    if (i < kept.length) continue
    let count = 0
    for (i = 0; i < kept.length; i++) if (!covers(next, kept[i])) kept[count++] = kept[i]
    while (kept.length > count) kept.pop()
    kept.push(next)
  }
  return kept
}

export const governingDemands = <T extends Demand>(demands: T[]): T[] =>
  governingIndices(
    demands.map(({ amount }) => amount),
    demands.map(({ duration }) => duration),
  ).map((i) => demands[i])
