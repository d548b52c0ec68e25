/** The wind and earthquake rows of the design criteria. */
import { criteriaValues } from '@shared/house/defaults'
import { needsSiteClass, seismicValues, windValues, type SeismicCriteria } from '@shared/house/lateral-schema'
import { shakenOf } from '@shared/results/governing'
import type { Pressure } from '@shared/results/lateral'
import type { BuildingSeismic } from '@shared/results/seismic'
import { sentence } from '@shared/text'
import { formatPounds } from '@shared/units'
import { INTERNAL } from '../engine/codes/asce7/wind'
import { decimal } from './format'
import type { Study } from './study'

export type Criterion = [label: string, value: string]
export type Analyzed = Pick<Study, 'house' | 'results'>

export const HUD_METHOD = 'the simplified method of PDH course S203'
export const NOT_GIVEN = 'None given: not checked'

function unchecked({ house }: Analyzed, given?: object): string {
  if (!given) return NOT_GIVEN
  const isByHand = criteriaValues(house).combinations === 'sum'
  return `${isByHand ? 'The hand method leaves it out' : 'Nothing drawn takes it'}: not checked`
}

const CLADDING = { 'roof sheathing': /^\S+ sheathing, zone/, rafters: /^\S+ rafters of/, studs: /^Studs of/ }

function claddingRows(pressures: Pressure[], isHud: boolean): Criterion[] {
  const suctions = Object.entries(CLADDING).flatMap(([what, pattern]) => {
    const most = Math.min(0, ...pressures.flatMap(({ name, psf }) => (pattern.test(name) ? psf : [])))
    return most ? `${what} ${decimal(most)} psf` : []
  })
  return suctions.length
    ? [['Components and cladding', `Largest suction${isHud ? '' : ', at strength level'}: ${suctions.join(', ')}`]]
    : []
}

export function windRows(study: Analyzed): Criterion[] {
  const given = study.house.criteria?.wind
  const winds = study.results.lateral?.buildings.flatMap(({ wind }) => wind ?? []) ?? []
  if (!given || !winds.length)
    return [
      ['Wind load', unchecked(study, given)],
      ['Internal pressure, GCpi', 'Not used'],
    ]
  const { method, speedMph, exposure, directionality, topography } = windValues(given)
  const isHud = method === 'hud'
  const speed = `${speedMph} mph ${isHud ? 'nominal' : 'ultimate'} gust${given.speedMph === undefined ? ' (assumed)' : ''}`
  const terrain = isHud && exposure === 'D' ? 'D, taken as C' : exposure
  return [
    // IBC 1609.3.1 converts the speed.
    ['Basic wind speed, V', isHud ? speed : `${speed}; Vasd = ${Math.round(speedMph * Math.sqrt(0.6))} mph`],
    ['Exposure', `${terrain}${given.exposure ? '' : ' (assumed)'}`],
    ['Wind factors', `${isHud ? 'Directionality' : 'Kd ='} ${directionality}, Kzt = ${topography}`],
    ['Internal pressure, GCpi', isHud ? 'Within the method’s coefficients' : `±${INTERNAL} where enclosed`],
    ['Velocity pressure', `${decimal(Math.max(...winds.map(({ velocityPsf }) => velocityPsf)))} psf`],
    ...claddingRows(
      winds.flatMap(({ pressures }) => pressures),
      isHud,
    ),
    [
      'Wind procedure',
      isHud
        ? sentence(HUD_METHOD)
        : 'Envelope procedure, ASCE 7-16 chapter 28. Roof cladding is by ASCE 7-22 chapter 30',
    ],
  ]
}

function accelerationRows(given: SeismicCriteria, { sds, sd1 }: BuildingSeismic): Criterion[] {
  const { method, siteClass } = seismicValues(given)
  const mapped = [
    given.ss !== undefined && given.sds === undefined && `Ss = ${given.ss}`,
    given.s1 !== undefined && `S1 = ${given.s1}`,
  ].filter(Boolean)
  const known = siteClass === 'unknown' ? 'Unknown: the default of ASCE 7, 11.4.3 is taken' : siteClass
  const soil = method === 'hud' ? 'Firm soil' : known
  const source =
    given.sds === undefined ? (given.ss === undefined ? ' (assumed: no acceleration was given)' : '') : ', as entered'
  return [
    [
      'Mapped accelerations',
      mapped.join(', ') || (given.ss === undefined ? 'None given' : 'Not used: SDS was entered'),
    ],
    ['Site class', needsSiteClass(given) ? soil : 'Not used: SDS was entered'],
    ['Design acceleration, SDS', decimal(sds, 3) + source],
    ['Design acceleration, SD1', sd1 === undefined ? 'None given' : decimal(sd1, 3)],
  ]
}

function irregularityRows({ results }: Analyzed): Criterion[] {
  const names = results.diagnostics.flatMap(({ code, message }) =>
    code === 'irregularity' ? message.split(':')[0] : [],
  )
  return names.length ? [['Irregularities', [...new Set(names)].join('; ')]] : []
}

export function seismicRows(study: Analyzed): Criterion[] {
  const [given, { lateral }] = [study.house.criteria?.seismic, study.results]
  const [heaviest, ...lighter] = shakenOf(lateral)
  const used = heaviest ?? lateral?.buildings.find(({ seismic }) => seismic)?.seismic
  if (!given || !used)
    return [
      ['Seismic load', unchecked(study, given)],
      ['Seismic design category', 'Not determined'],
    ]
  const { method, partitionPsf } = seismicValues(given)
  const isHud = method === 'hud'
  const cs = used.steps.findLast(({ symbol }) => symbol === 'Cs')
  const others = lighter.map(({ id, system, r, baseShear }): Criterion => [
    `The building of ${id}`,
    `${sentence(system)}; R = ${r}; V = ${formatPounds(baseShear)}`,
  ])
  return [
    ['Importance factor, Ie', '1.0'],
    ...accelerationRows(given, used),
    ['Seismic design category', `${used.category}${used.sd1 === undefined ? ', by SDS alone' : ''}`],
    ['Force-resisting system', sentence(used.system)],
    [
      'System factors',
      `R = ${used.r}${isHud ? '' : `, Ω0 = ${used.overstrength}, Cd = ${used.cd}`}, ρ = ${used.redundancy}`,
    ],
    ...(cs ? [['Response coefficient, Cs', decimal(cs.value, 4)] satisfies Criterion] : []),
    ['Seismic weight, W', `${formatPounds(used.weight)}, with partitions at ${partitionPsf} psf`],
    ['Design base shear, V', formatPounds(used.baseShear)],
    ['Analysis procedure', isHud ? sentence(HUD_METHOD) : 'Equivalent lateral force, ASCE 7, 12.8'],
    ...irregularityRows(study),
    ...others,
  ]
}
