/** Live and total deflection, square to the member, and the vibration rule. */
import { DEPARTURES, STANDARD_RULES, type DesignRules } from '@shared/house/design-defaults'
import type { ByType, Combination } from '@shared/loads'
import type { MemberSpec } from '@shared/materials/schema'
import type { Section } from '@shared/materials/types'
import { forDeflection } from '../../lateral/wind/keys'
import { Actions } from '../../statics/actions'
import { linePiece } from '../../statics/piece'
import { Lists, sagsOf, type Sag } from '../../statics/sags'
import type { BeamStrength } from '../strength/beam-strength'
import type { Trial } from '../trial'
import { figure, formula, type Working } from '../working'
import type { Flexure } from './flexure'

/** L over `ratio`. */
interface Limit {
  ratio: number
  departure?: string
}

export type Limits = Record<'live' | 'total', Limit>

function limitOf(key: keyof DesignRules['limits'], own: number | undefined, limits: DesignRules['limits']): Limit {
  const ratio = own ?? limits[key]
  const standard = STANDARD_RULES.limits[key]
  return { ratio, departure: ratio === standard ? undefined : DEPARTURES.limit(ratio, standard) }
}

/** A ceiling or an attic is held to a roof's limits. */
export function limitsFor(carries: 'floor' | 'roof', spec: MemberSpec | undefined, { limits }: DesignRules): Limits {
  const isFloor = carries === 'floor'
  return {
    live: limitOf(isFloor ? 'floorLive' : 'roofLive', spec?.liveLimit, limits),
    total: limitOf(isFloor ? 'floorTotal' : 'roofTotal', spec?.totalLimit, limits),
  }
}

/** EI / GA in square feet of plan. */
export const flexOf = ({ stiffness, shearStiffness }: Section, slope: number): number =>
  shearStiffness ? stiffness / shearStiffness / 144 / slope ** 2 : 0

/** Turns a deflection times EI, solved in plan, into inches square to the member. */
export const inchesPer = (section: Section, stiffnessFactor: number, slope: number): number =>
  (1728 * slope ** 2) / (section.stiffness * stiffnessFactor)

/** NDS 3.5.2's Kcr. The IBC's rule counts only what creep adds. */
function deadFactor({ creep }: DesignRules, strength: BeamStrength, wet: boolean): number {
  const kcr = strength.creeps && creep !== 'none' ? (wet ? 2 : 1.5) : 1
  return creep === 'ibc' ? kcr - 1 : kcr
}

const SAG = figure('ΔEI', 'lb-in³', 'Deflection times EI')
const SAG_AND_SLIP = figure('ΔEI', 'lb-in³', 'Deflection from bending and shear, times EI')
const [SPAN, OVERHANG] = [figure('L', 'ft', 'Span'), figure('L', 'ft', 'Overhang')]
const REFERENCE_STIFFNESS = figure('EI', 'lb-in²', 'Stiffness')
const STIFFNESS_FACTOR = figure('C_E', '', 'Wet service, temperature, incising and flat use factors together')
const CREEP = figure('Kcr', '', 'Factor on the dead load in it, for creep')
const SPAN_RATIO = figure('n', '', 'Span over allowable deflection')

const DEFLECTION = formula("Δ = ΔEI / EI'", 'in', 'Deflection', 'NDS 3.5.1')
const STIFFNESS = formula("EI' = EI * C_E", 'lb-in²', 'Adjusted stiffness', '')
const SPAN_LIMIT = formula('Δmax = 12 * L / n', 'in', 'Allowable deflection', 'IBC Table 1604.3')
const OVERHANG_LIMIT = formula(
  'Δmax = max(0.2, 2 * 12 * L / n)',
  'in',
  'Allowable deflection of an overhang, at least 0.2 in',
  "IBC Table 1604.3, note i; the 0.2 in is Loadpath's own",
)

function findDeflection(
  working: Working,
  { value, segment }: Sag,
  section: Section,
  strength: BeamStrength,
  slope: number,
): number {
  working.give(section.shearStiffness ? SAG_AND_SLIP : SAG, value * 1728 * slope * slope, 'The beam solver')
  working.give(REFERENCE_STIFFNESS, section.stiffness, section.origin)
  working.give(STIFFNESS_FACTOR, strength.stiffnessFactor)
  working.find(STIFFNESS)
  const inches = working.find(DEFLECTION)
  working.give(segment.overhang ? OVERHANG : SPAN, (segment.to - segment.from) * slope)
  return inches
}

const withoutDead = (name: string): string =>
  name
    .split(' + ')
    .filter((term) => !/[DH]$/.test(term))
    .join(' + ')

const NAMES = { live: 'liveDeflection', total: 'totalDeflection' } as const

/** The lists for the two limits, and those with the combinations of strength after them. */
type Cases = Record<'limits' | 'all', Lists>

const knownCases = new WeakMap<Combination[], Map<number, Cases>>()

/** The combinations for deflection, where `dead` is the factor on dead load. */
function casesOf(combinations: Combination[], dead: number): Cases {
  const found = knownCases.get(combinations)?.get(dead)
  if (found) return found
  const serviceable = combinations.filter(({ factors }) => !factors.E && factors.D === 1)
  const scaled = (factors: ByType, by: number): ByType => ({
    ...forDeflection(factors),
    D: by,
    H: by * (factors.H ?? 0),
  })
  const live = serviceable.flatMap(({ name, factors }) =>
    withoutDead(name) ? { name: withoutDead(name), factors: scaled(factors, 0) } : [],
  )
  const total = serviceable.map(({ name, factors }) => ({ name, factors: scaled(factors, dead) }))
  const cases = { limits: new Lists([live, total]), all: new Lists([live, total], combinations) }
  knownCases.set(combinations, (knownCases.get(combinations) ?? new Map<number, Cases>()).set(dead, cases))
  return cases
}

/** The worst under the two limits' combinations. */
export interface Sags extends Record<keyof Limits, Sag[]> {
  /** The largest anywhere, under the combinations of strength. */
  largest: number
  /** The factor on dead load in `total`. */
  dead: number
  flex: number
  /** Where this is true, `largest` is 0. */
  quick: boolean
}

/** With `quick`, shear deflection is left out, so that all sections of a search share one solution. */
export function sagsWith(flexure: Flexure, section: Section, strength: BeamStrength, quick = false): Sags {
  const { actions, setting, known } = flexure
  const flex = quick ? 0 : flexOf(section, setting.slope)
  const dead = deadFactor(setting.use.rules, strength, setting.use.service.wet)
  for (const each of known.sags) if (each.dead === dead && each.flex === flex && (quick || !each.quick)) return each
  const cases = casesOf(actions.combinations, dead)
  const found = sagsOf(actions, quick ? cases.limits : cases.all, flex)
  let largest = 0
  if (!quick) for (const { value } of found[2]) largest = Math.max(largest, value)
  const sags = { dead, flex, quick, live: found[0], total: found[1], largest }
  known.sags.push(sags)
  return sags
}

export function deflectionTrials(
  flexure: Flexure,
  section: Section,
  strength: BeamStrength,
  limits: Limits,
  quick = false,
): Trial[] {
  const { slope, use } = flexure.setting
  const { creep } = use.rules
  const { live, total, dead } = sagsWith(flexure, section, strength, quick)
  const trial = (kind: keyof Limits, sag: Sag): Trial =>
    flexure.trial(sag.rises ? 'overhangRise' : NAMES[kind], sag.at, sag, (working) => {
      if (kind === 'total') {
        const clause = creep === 'nds' ? 'NDS 3.5.2' : 'A setting'
        working.give(CREEP, dead, clause)
        working.departs(DEPARTURES.creep[creep])
      }
      const demand = findDeflection(working, sag, section, strength, slope)
      working.give(SPAN_RATIO, limits[kind].ratio)
      working.departs(limits[kind].departure)
      return { demand, capacity: working.find(sag.segment.overhang ? OVERHANG_LIMIT : SPAN_LIMIT), unit: 'in' }
    })
  const trials: Trial[] = []
  for (const sag of live) trials.push(trial('live', sag))
  for (const sag of total) trials.push(trial('total', sag))
  return trials
}

const VIBRATION_LIMIT = formula(
  'Δmax = min(12 * L / 360, 0.5)',
  'in',
  'Allowable deflection',
  'PDH course S203, floor vibration',
)
const I_JOIST_VIBRATION_LIMIT = formula(
  'Δmax = 12 * L / 480',
  'in',
  'Allowable deflection',
  'PDH course S203, floor vibration',
)
const FORTY_PSF: Combination[] = [{ name: '40 psf', factors: { L: 1 } }]
const UNDER_FORTY_PSF = new Lists([FORTY_PSF])

/** The course's rule of thumb: 40 psf whatever the room, L/360 up to 15 ft, and past that 1/2 in, or L/480 for I-joists. */
export function vibrationTrials(
  flexure: Flexure,
  section: Section,
  strength: BeamStrength,
  spacingFt: number,
): Trial[] {
  const { beam } = flexure.actions
  const loads = [{ type: 'L' as const, ...linePiece(beam.from, beam.to, 40 * spacingFt) }]
  const actions = (flexure.known.shaken ??= new Actions({ ...beam, loads, combinations: FORTY_PSF }))
  const [sags] = sagsOf(actions, UNDER_FORTY_PSF, flexOf(section, 1))
  return sags
    .filter(({ segment }) => !segment.overhang)
    .map((sag) =>
      flexure.trial('vibration', sag.at, sag, (working) => {
        findDeflection(working, sag, section, strength, 1)
        const isLongIJoist = section.family === 'i-joist' && working.get('L') > 15 + 1e-9
        working.find(isLongIJoist ? I_JOIST_VIBRATION_LIMIT : VIBRATION_LIMIT)
        return working.compare('Δ', 'Δmax', 'in')
      }),
    )
}
