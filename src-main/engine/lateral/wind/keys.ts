/** Wind in the combinations. */
import type { CriteriaValues } from '@shared/house/defaults'
import type { ByType } from '@shared/loads'

/** The factor on wind alone. */
export const windFactorOf = (set: CriteriaValues['combinations']): number => (set === 'hud' ? 1 : 0.6)

/** The cases that a rafter is designed for. They never leave their roof. */
export const CLADDING_OUT = 'W:cladding, outward'
export const CLADDING_IN = 'W:cladding, inward'

/** IBC Table 1604.3, note f: deflection is under 0.42 of the strength-level cladding pressure, not 0.6. */
export const FOR_DEFLECTION = 0.7

export const isCladding = (factors: ByType): boolean => CLADDING_OUT in factors || CLADDING_IN in factors

export function forDeflection(factors: ByType): ByType {
  const key = CLADDING_OUT in factors ? CLADDING_OUT : CLADDING_IN
  return key in factors ? { ...factors, [key]: FOR_DEFLECTION * (factors[key] ?? 0) } : factors
}
