/** A member's results, as rows of words and numbers. */
import { caseName, keysOf, LOAD_NAMES, LOAD_TYPES, type ByType } from '@shared/loads'
import { sentence } from '@shared/results/format'
import type { Forces, MemberResult, Reduction } from '@shared/results/results'
import { formatNumber, formatPounds } from '@shared/units'
import { formatDecimal } from '../../ui/format'

export interface Figure {
  name: string
  detail?: string
  value: string
}

export const formatMoment = (ftLb: number): string => `${formatNumber(ftLb)} ft-lb`
export const formatDeflection = (inches: number): string => `${formatDecimal(inches, 3)} in`

const typesOf = (load: ByType) => LOAD_TYPES.filter((type) => Math.abs(load[type] ?? 0) >= 0.5)

/** `D 1,598 · L 3,633` */
export const byTypeText = (load: ByType): string =>
  typesOf(load)
    .map((type) => `${type} ${formatNumber(load[type] ?? 0)}`)
    .join(' · ')

export function loadFigures({ load, ownWeight, uniform }: MemberResult): Figure[] {
  const byType = typesOf(load).map((type) => ({
    name: `${LOAD_NAMES[type]} (${type})`,
    detail: uniform?.psf[type] ? `${formatDecimal(uniform.psf[type], 1)} psf on plan` : undefined,
    value: formatPounds(load[type] ?? 0),
  }))
  return [
    ...(byType.length ? byType : [{ name: 'Carried', value: formatPounds(0) }]),
    ...(ownWeight ? [{ name: 'Own weight, besides', value: formatPounds(ownWeight) }] : []),
    ...(uniform ? [{ name: 'Plan area', value: `${formatNumber(uniform.area)} sq ft` }] : []),
  ]
}

/** What each other way that the snow can lie adds to the balanced load, or takes from it. */
export const snowCaseFigures = ({ load }: MemberResult): Figure[] =>
  keysOf(load)
    .filter((key) => key.startsWith('S:') && Math.abs(load[key] ?? 0) >= 0.5)
    .sort()
    .map((key) => ({
      name: sentence(caseName(key)),
      value: `${(load[key] ?? 0) > 0 ? '+' : ''}${formatPounds(load[key] ?? 0)}`,
    }))

export const reductionFigures = ({ area, factor }: Reduction): Figure[] => [
  { name: 'Tributary area', value: `${formatNumber(area)} sq ft` },
  { name: 'Floor live load is taken at', value: `${formatDecimal(100 * factor, 1)}%` },
]

export const designFigures = ({ design }: MemberResult): Figure[] => [
  { name: 'Largest', detail: design.maxCombination, value: formatPounds(design.max) },
  { name: 'Smallest', detail: design.minCombination, value: formatPounds(design.min) },
]

export const forceFigures = ({ momentMax, momentMin, shear, deflectionIn }: Forces): Figure[] => [
  { name: 'Shear', value: formatPounds(shear) },
  { name: 'Sagging moment', value: formatMoment(momentMax) },
  { name: 'Hogging moment', value: formatMoment(momentMin) },
  { name: 'Deflection', value: deflectionIn === undefined ? 'Not checked' : formatDeflection(deflectionIn) },
]
