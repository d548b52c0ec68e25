/** Tied rafters: their thrust, the rafter under it, the ceiling joist that holds it, and the nails between the two. */
import { combine, type ByType } from '@shared/loads'
import { isWood, type Section } from '@shared/materials/types'
import type { Detail } from '@shared/results/checks'
import { formatPounds } from '@shared/units'
import type { SheetMember } from '../../framing/members'
import { tyingOf } from '../../framing/roofs/ties'
import { isCladding } from '../../lateral/wind/keys'
import { combinationsFor } from '../../loads/combinations'
import { byType } from '../../loads/load'
import type { Actions } from '../../statics/actions'
import { factorsOf } from '../../statics/factors'
import type { Extremes, Peak } from '../../statics/peaks'
import { reactionsOf } from '../../statics/reactions'
import { spacingOf, type Joist } from '../../takedown/joists'
import type { Context } from '../context'
import { durationOf } from '../duration'
import type { Flexure } from '../flexure/flexure'
import { suits } from '../strength/service'
import { BENDING_STRESS, findBendingValue } from '../strength/wood-beam'
import { compressionWithBending, tensionWithBending, woodCompression, woodTension } from '../strength/wood-column'
import type { Trial } from '../trial'
import { formula } from '../working'

const riseOf = ({ strip }: Joist): number => (strip.field?.pitch ?? 0) / 12

/** The ridge board gives no support, so the rafter's reaction there is made by thrust along its slope. Pounds on one rafter. */
function thrustOf(joist: Joist): ByType | undefined {
  if (joist.strip.stance !== 'leans' || !riseOf(joist)) return undefined
  const atRidge = [...Map.groupBy(joist.loads, ({ type }) => type)]
    .filter(([type]) => !isCladding({ [type]: 1 }))
    .map(([type, loads]) => [type, (reactionsOf(joist, loads).at(-1) ?? 0) / riseOf(joist)])
  return Object.fromEntries(atRidge)
}

/** Hands each tie floor the thrust of the rafters that it holds, in pounds a foot. */
export function recordThrusts(roof: SheetMember, joists: Joist[], { site, thrusts }: Context): void {
  for (const { strip, floors } of roof.kind === 'roof' ? tyingOf(roof, site) : []) {
    const alike = joists.filter((joist) => joist.strip.field === strip.field).flatMap((joist) => thrustOf(joist) ?? [])
    const plfs = alike.map((thrust) =>
      Object.fromEntries(Object.entries(thrust).map(([type, lb = 0]) => [type, lb / spacingOf(roof)])),
    )
    for (const floor of floors) thrusts.set(floor, [...(thrusts.get(floor) ?? []), ...plfs])
  }
}

const worstSag = ({ segments }: Actions, moments: Extremes, combination: number): Peak =>
  segments.map((_, s) => moments.peak(combination, s, 1)).reduce((a, b) => (b.value > a.value ? b : a))

const AXIAL = formula('P = H * sqrt(1 + (p / 12)^2)', 'lb', 'Axial load at midspan', '')
const AT_HEEL = formula('P = (H + 2 * H * (p / 12)^2) / sqrt(1 + (p / 12)^2)', 'lb', 'Axial load at the heel', '')

export function rafterTrials(joist: Joist, flexure: Flexure, section: Section): Trial[] {
  const { use, slope } = flexure.setting
  const thrust = thrustOf(joist)
  if (!thrust || !isWood(section) || !suits(section, use.service)) return []
  const spanFt =
    Math.max(...flexure.actions.segments.map(({ from, to, overhang }) => (overhang ? 0 : to - from))) * slope
  const buckling = { strongIn: spanFt * 12, weakIn: 0 }
  return flexure.actions.combinations.flatMap(({ factors }, c) => {
    const [lb, sag, duration] = [
      combine(thrust, factors),
      worstSag(flexure.actions, flexure.actions.moments, c),
      flexure.durations[c],
    ]
    return (lb > 0 ? (['compression', 'combined'] as const) : []).map((name) =>
      flexure.trial(name, name === 'combined' ? sag.at : joist.supports[0], duration, (working) => {
        working.given('H', lb, 'lb', 'Thrust')
        working.given('p', riseOf(joist) * 12, '', 'Rise in 12')
        working.find(name === 'combined' ? AXIAL : AT_HEEL)
        const alone = woodCompression(working, section, use.service, buckling, duration)
        if (name === 'compression') return alone
        working.given('M', sag.value, 'ft-lb', 'Sagging moment')
        working.find(BENDING_STRESS)
        findBendingValue(working, section, use, { hogging: false, unbracedIn: 0, loading: 'other', spanFt }, duration)
        return compressionWithBending(working, {})
      }),
    )
  })
}

/** Every joist of a tie floor is taken to hold the worst of the rafters. */
export function tieTrials(floor: SheetMember, flexure: Flexure, context: Context): (section: Section) => Trial[] {
  const thrusts = context.thrusts.get(floor)
  if (!thrusts?.length) return () => []
  const { use } = flexure.setting
  const combinations = combinationsFor(
    context.settings.combinations,
    Object.assign(byType(flexure.actions.beam.loads), ...thrusts),
  )
  const moments = flexure.actions.momentsUnder(factorsOf(combinations))
  const spanFt = flexure.actions.beam.to - flexure.actions.beam.from
  return (section) =>
    combinations.flatMap((combination, c): Trial[] => {
      const lb = Math.max(...thrusts.map((plf) => combine(plf, combination.factors))) * spacingOf(floor)
      if (lb <= 0 || !isWood(section) || !suits(section, use.service)) return []
      const [sag, duration] = [worstSag(flexure.actions, moments, c), durationOf(combination, context.rules)]
      return (['tension', 'combined'] as const).map((name) =>
        flexure.trial(name, sag.at, duration, (working) => {
          working.given('T', lb, 'lb', "The rafters' thrust on one joist")
          const alone = woodTension(working, section, use.service, duration)
          if (name === 'tension') return alone
          working.given('M', sag.value, 'ft-lb', 'Sagging moment')
          working.find(BENDING_STRESS)
          findBendingValue(working, section, use, { hogging: false, unbracedIn: 0, loading: 'other', spanFt }, duration)
          return tensionWithBending(working)
        }),
      )
    })
}

/** A 16d common nail in single shear (NDS Table 12N): 120 lb from a specific gravity of 0.42, which is 28 pcf, and 104 lb at 0.36. */
const nailLb = (densityPcf: number): number => (densityPcf >= 28 ? 120 : 104)
const FEWEST_NAILS = 3

export function heelDetails(
  rafters: { joist: Joist; flexure: Flexure }[],
  section: Section,
  context: Context,
): Detail[] {
  const loads = rafters.flatMap(({ joist, flexure }) => {
    const thrust = thrustOf(joist)
    return thrust
      ? flexure.actions.combinations.map(({ factors }, c) => ({
          lb: combine(thrust, factors),
          CD: flexure.durations[c].factor,
        }))
      : []
  })
  if (!loads.length) return []
  const density = Math.min(context.lumber.densityPcf, isWood(section) ? section.densityPcf : Infinity)
  const count = Math.max(FEWEST_NAILS, ...loads.map(({ lb, CD }) => Math.ceil(lb / (nailLb(density) * CD) - 1e-9)))
  const lb = Math.max(...loads.map((load) => load.lb))
  return [
    {
      kind: 'heel nails',
      count,
      lb,
      text: `${count} 16d common nails at each heel, and at each splice of a tie, for a thrust of ${formatPounds(lb)} a rafter`,
    },
  ]
}
