/** Axial loads under each combination. */
import type { ByType } from '@shared/loads'
import { durationsOf, type Demand } from '../../codes/nds/duration'
import { combinationsFor } from '../../loads/combinations'
import { worstOver, type LoadTable, type WorstLoad } from '../../loads/load-table'
import type { DesignContext } from '../context'

export interface Axial extends Demand {
  factors: ByType
  at?: number
}

export type AxialLoads = Record<'downward' | 'upward', Axial[]>

/** For each combination, the largest compression at any of the places, and the largest tension if there is any. */
export function axialLoads(places: LoadTable, present: ByType, context: DesignContext): AxialLoads {
  const combinations = combinationsFor(context.settings.combinations, present)
  const { downward, upward } = worstOver(places, combinations)
  const durations = durationsOf(combinations, context.rules)
  const axial = ({ lb, at, combination, index }: WorstLoad): Axial => ({
    amount: lb,
    at,
    factors: combination.factors,
    duration: durations[index],
  })
  return { downward: downward.map(axial), upward: upward.map(axial) }
}
