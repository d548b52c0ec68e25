import { combine, LOAD_TYPES, type ByType, type LoadType } from '@shared/loads'
import type { Results } from '@shared/results/results'

type Totals = Results['totals']

/** The types of load that the house has. */
export const typesIn = ({ applied, ground, unresolved }: Totals): LoadType[] =>
  LOAD_TYPES.filter((type) => type === 'D' || applied[type] || ground[type] || unresolved[type])

/** Under any case at all: the one on view may leave out the very load that is lost. */
export const hasUnresolved = ({ unresolved }: Totals): boolean =>
  Object.values(unresolved).some((lb = 0) => Math.abs(lb) >= 0.5)

/** Whole pounds under a case. Totals that balance still do once rounded; totals that do not are left to show it. */
export function wholePounds(totals: Totals, factors: ByType): Record<keyof Totals, number> {
  const [applied, ground, unresolved] = [totals.applied, totals.ground, totals.unresolved].map((load) =>
    combine(load, factors),
  )
  const whole = { applied: Math.round(applied), ground: Math.round(ground), unresolved: Math.round(unresolved) }
  return Math.abs(applied - ground - unresolved) < 0.05 ? { ...whole, ground: whole.applied - whole.unresolved } : whole
}
