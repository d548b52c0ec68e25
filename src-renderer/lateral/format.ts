import { LOAD_NAMES, type LoadType } from '@shared/loads'
import type { Uplift } from '@shared/results/lateral'
import { formatNumber } from '@shared/units'

export const formatPlf = (plf: number): string => `${formatNumber(plf)} plf`

/** The largest force in a member's ties, and whether dead load has canceled it by the member's base. */
export const upliftText = ({ top, foot, unit }: Uplift): string =>
  top || foot ? `↑ ${formatNumber(Math.max(top, foot))} ${unit}${foot ? '' : ', held by weight'}` : 'held by weight'

const RELIEF: Partial<Record<LoadType, string>> = { D: 'weight', W: 'lift' }

/** Names a load that adds to or relieves a hold-down, other than overturning. */
export const reliefName = (type: LoadType): string => RELIEF[type] ?? LOAD_NAMES[type].toLowerCase()
