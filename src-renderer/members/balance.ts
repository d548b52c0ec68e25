import { combine, LOAD_TYPES, type ByType, type LoadType } from '@shared/loads'
import type { Results } from '@shared/results/results'

type Totals = Results['totals']

/** The types of load that the house has. */
export const typesIn = ({ applied, ground, unresolved }: Totals): LoadType[] =>
  LOAD_TYPES.filter((type) => type === 'D' || applied[type] || ground[type] || unresolved[type])

/** Checks every type of load, since the case on view may leave out the load that is unresolved. */
export const hasUnresolved = ({ unresolved }: Totals): boolean =>
  Object.values(unresolved).some((lb = 0) => Math.abs(lb) >= 0.5)

/** Rounds the totals under a case so that those that balance still do. A real imbalance is left showing. */
export function wholePounds(totals: Totals, factors: ByType): Record<keyof Totals, number> {
  const [applied, ground, unresolved] = [totals.applied, totals.ground, totals.unresolved].map((load) =>
    combine(load, factors),
  )
  const whole = { applied: Math.round(applied), ground: Math.round(ground), unresolved: Math.round(unresolved) }
  return Math.abs(applied - ground - unresolved) < 0.05 ? { ...whole, ground: whole.applied - whole.unresolved } : whole
}
