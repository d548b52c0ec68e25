/** Axial loads under each combination. */
import type { ByType } from '@shared/loads'
import { combinationsFor } from '../../loads/combinations'
import { worstOver, type Places, type Worst } from '../../loads/places'
import type { Context } from '../context'
import { durationsOf, type Demand } from '../duration'

export interface Axial extends Demand {
  factors: ByType
  at?: number
}

/** For each combination, the most that any of the places presses, and the most that any pulls, if one does. */
export function axialLoads(places: Places, present: ByType, context: Context): Record<'pressing' | 'pulling', Axial[]> {
  const combinations = combinationsFor(context.settings.combinations, present)
  const { pressing, pulling } = worstOver(places, combinations)
  const durations = durationsOf(combinations, context.rules)
  const axial = ({ lb, at, combination, index }: Worst): Axial => ({
    amount: lb,
    at,
    factors: combination.factors,
    duration: durations[index],
  })
  return { pressing: pressing.map(axial), pulling: pulling.map(axial) }
}
