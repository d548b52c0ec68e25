import { LOAD_NAMES, type LoadType } from '@shared/loads'
import type { Uplift } from '@shared/results/lateral'
import { formatNumber } from '@shared/units'

export const formatPlf = (plf: number): string => `${formatNumber(plf)} plf`

/** The most that a member's ties carry, and whether weight has cancelled it by its foot. */
export const upliftText = ({ top, foot, unit }: Uplift): string =>
  top || foot ? `↑ ${formatNumber(Math.max(top, foot))} ${unit}${foot ? '' : ', held by weight'}` : 'held by weight'

const RELIEF: Partial<Record<LoadType, string>> = { D: 'weight', W: 'lift' }

/** What a load that is not overturning is to a hold-down. */
export const reliefName = (type: LoadType): string => RELIEF[type] ?? LOAD_NAMES[type].toLowerCase()
