import type { LoadType } from '../loads'
import type { CalculationStep } from './checks'
import type { LateralCase } from './lateral'

/** How one force is found and where it comes from. Every `value` and `lb` is a part of that force, in its unit. */
export interface ForceTrace {
  steps: CalculationStep[]
  /** The faces, masses and backfill where it began, largest first. They add up to its size. */
  sources: { element: string; load: LoadType; value: number }[]
  /** The flows from those sources to it. */
  sideways: Pick<LateralCase, 'key' | 'way' | 'building' | 'flows'>[]
}
