import { criteriaValues } from '@shared/house/defaults'
import type { House } from '@shared/house/schema'

export const takesLargerSnow = (house: House): boolean => criteriaValues(house).combinations === 'asce7-22'

/** For every field where snow is typed. */
export const snowWarning = (house: House): string | undefined =>
  takesLargerSnow(house)
    ? 'ASCE 7-22 takes 0.7 S, so this must be that edition’s larger snow load, not an older map’s.'
    : undefined

/** For a house whose combinations have just changed to or from ASCE 7-22. */
export const switchWarning = (house: House): string =>
  takesLargerSnow(house)
    ? 'ASCE 7-22 takes 0.7 S. Your snow loads were not converted: replace each with that edition’s larger one, or the design snow load is too low.'
    : 'These combinations take snow in full, not at 0.7 S. Your snow loads were not converted: replace any that came from ASCE 7-22.'
