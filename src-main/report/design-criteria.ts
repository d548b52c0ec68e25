/** The design criteria in the order of IBC 1603.1, for the package and the drawings. They give only values that were given or used. */
import { groupsBy, rangeOf } from '@shared/collections'
import { criteriaValues, followsAsce, snowValues, type SnowValues } from '@shared/house/defaults'
import { floorValues } from '@shared/house/kinds/floor'
import { COHESION_PSF } from '@shared/house/lateral-soil'
import { elementsOfKind } from '@shared/house/lookup'
import type { House, Roof } from '@shared/house/schema'
import type { LoadType } from '@shared/loads'
import type { MemberResult } from '@shared/results/results'
import { listOf, sentence } from '@shared/text'
import { formatInches, formatNumber } from '@shared/units'
import { decimal } from './format'
import { HUD_METHOD, NOT_GIVEN, seismicRows, windRows, type Analyzed, type Criterion } from './lateral-criteria'

export interface CriteriaGroup {
  title: string
  rows: Criterion[]
}

/** The edition that was entered. Without one, it names the editions that refer to the standard that was used. */
function buildingCodeOf(house: House): string {
  const settings = criteriaValues(house)
  const given = house.project?.buildingCode?.trim()
  if (given) {
    const isLater = /\b(2024|2027)\b/.test(given) && /\bI[BR]C\b|International/i.test(given)
    return isLater && settings.combinations === 'asce7-16'
      ? `${given}. It refers to ASCE 7-22, but these loads are by ASCE 7-16`
      : given
  }
  if (!followsAsce(settings)) return 'None entered'
  return `${settings.combinations === 'asce7-22' ? '2024' : '2021'} IBC (assumed: none was entered)`
}

const LOAD_STANDARDS = {
  'asce7-16': 'ASCE 7-16',
  'asce7-22': 'ASCE 7-22 for combinations and snow. Lateral forces are by the formulas of ASCE 7-16',
  hud: 'The residential combinations of PDH course S203',
  sum: 'The hand method: loads added in full',
}

/** `12`, or `12 to 15`. */
const rangeText = (values: number[], places = 1): string =>
  [...new Set(rangeOf(values).map((value) => decimal(value, places)))].join(' to ')

/** `1.0`, or `1.0 to 1.15`. */
const factorText = (values: number[]): string => rangeText(values, 3).replace(/(?<![.\d])\d+(?![.\d])/g, '$&.0')

function psfOn(members: MemberResult[], type: LoadType): string {
  const rates = members.flatMap(
    ({ uniform }) => uniform?.rates?.[type]?.map(({ psf }) => psf) ?? uniform?.psf[type] ?? [],
  )
  return rates.some(Boolean) ? `${rangeText(rates.filter(Boolean))} psf` : 'none'
}

function gravityRows({ house, results: { members } }: Analyzed): Criterion[] {
  const uses = groupsBy(elementsOfKind(house, 'floor'), (floor) => floorValues(floor).use)
  const row = (label: string, elements: { id: string }[], live: LoadType): Criterion[] => {
    const found = elements.flatMap(({ id }) => members[id] ?? [])
    return found.length ? [[label, `Live ${psfOn(found, live)}; dead ${psfOn(found, 'D')}`]] : []
  }
  const attic = psfOn(
    Object.values(members).filter(({ kind }) => kind === 'roof'),
    'L',
  )
  const isReduced = Object.values(members).some(({ reduction }) => reduction)
  return [
    ...row('Roofs, on plan', elementsOfKind(house, 'roof'), 'Lr'),
    ...(attic === 'none' ? [] : [['Attics, on trusses', `Live ${attic}`] satisfies Criterion]),
    ...uses.flatMap((like) => row(`Floors, ${floorValues(like[0]).use}`, like, 'L')),
    ...row('Stairs', elementsOfKind(house, 'stair'), 'L'),
    ['Floor live load reduction', isReduced ? 'Taken for tributary area, where a member says so' : 'None taken'],
  ]
}

const snowOn = (house: House, roof?: Roof): SnowValues => snowValues(house.criteria?.snow, roof, criteriaValues(house))

function snowRows({ house, results: { members } }: Analyzed): Criterion[] {
  const { combinations, groundSnowPsf } = criteriaValues(house)
  const roofs = elementsOfKind(house, 'roof')
  const typed = roofs.flatMap(({ id, snowPsf }) => (snowPsf === undefined ? [] : `${id}: ${snowPsf} psf`))
  const entered: Criterion[] = typed.length ? [['Roof snow, as entered', typed.join('; ')]] : []
  const ground = 'Ground snow load, pg'
  if (!groundSnowPsf) return [[ground, 'None'], ...entered]
  if (combinations === 'hud') return [[ground, `${groundSnowPsf} psf, taken in full by ${HUD_METHOD}`], ...entered]
  const snows = roofs.flatMap(({ id }) => members[id]?.snow ?? [])
  const stepRow = (label: string, name: string, unit = '', places = 1): Criterion[] => {
    const values = snows.flatMap(({ steps }) => steps.flatMap(({ symbol, value }) => (symbol === name ? value : [])))
    return values.length ? [[label, rangeText(values, places) + unit]] : []
  }
  const thermal = [...(roofs.length ? roofs : [undefined])].map((roof) => snowOn(house, roof).thermalFactor)
  const peaks = snows.flatMap((snow) => Object.values(snow.peaks).map((psf = 0) => psf))
  const { exposureFactor, winterWind } = snowOn(house)
  const isStrength = combinations === 'asce7-22'
  const drifts: Criterion[] = peaks.length
    ? [['Drifts and unbalanced snow', `Up to ${decimal(Math.max(...peaks))} psf, with the balanced snow`]]
    : []
  return [
    [ground, `${groundSnowPsf} psf${isStrength ? ', at strength level' : ''}`],
    ...stepRow('Flat-roof snow load, pf', 'pf', ' psf'),
    ['Exposure factor, Ce', factorText([exposureFactor])],
    isStrength ? ['Winter wind parameter, W2', `${winterWind}`] : ['Importance factor, Is', '1.0'],
    ['Thermal factor, Ct', factorText(thermal)],
    ...stepRow('Slope factor, Cs', 'Cs', '', 2),
    ...drifts,
    ...entered,
  ]
}

function soilRows({ house, results: { lateral } }: Analyzed): Criterion[] {
  const { soilBearingPsf, lateralSoil } = criteriaValues(house)
  const { frostDepthIn, soilBearingPsf: given } = house.criteria ?? {}
  const densities = [...new Set(lateral?.soil.map(({ soilPcf }) => String(soilPcf)))]
  const base = lateralSoil.friction ? `friction ${lateralSoil.friction}` : `cohesion ${COHESION_PSF} psf`
  const sliding: Criterion[] = lateral
    ? [['Sliding resistance', `${sentence(base)}; passive pressure ${formatNumber(lateralSoil.passivePcf)} pcf`]]
    : []
  const source = given === undefined ? ' (presumed, IBC Table 1806.2)' : ''
  return [
    ['Allowable bearing', `${formatNumber(soilBearingPsf)} psf${source}`],
    ...sliding,
    ['Backfill', densities.length ? `Equivalent fluid of ${listOf(densities)} pcf` : NOT_GIVEN],
    ['Frost depth', frostDepthIn === undefined ? NOT_GIVEN : `${formatInches(frostDepthIn)} below grade`],
    ['Flood and rain loads', 'Not checked'],
  ]
}

export const designCriteriaOf = (study: Analyzed): CriteriaGroup[] => [
  {
    title: 'General',
    rows: [
      ['Building code', buildingCodeOf(study.house)],
      ['Loads', LOAD_STANDARDS[criteriaValues(study.house).combinations]],
      ['Risk category', 'II, as for any dwelling (ASCE 7 Table 1.5-1)'],
    ],
  },
  { title: 'Live and dead loads', rows: gravityRows(study) },
  { title: 'Snow', rows: snowRows(study) },
  { title: 'Wind', rows: windRows(study) },
  { title: 'Earthquake', rows: seismicRows(study) },
  { title: 'Soil and site', rows: soilRows(study) },
]
