/** How a roof's snow load follows from the ground snow load, and its peak in each case. */
import { sum } from '@shared/collections'
import { lerp } from '@shared/geometry/point'
import { centroidOf, contains } from '@shared/geometry/polygon'
import { snowValues, type CriteriaValues } from '@shared/house/defaults'
import type { Criteria } from '@shared/house/schema'
import { isCase, typeOf, type ByType } from '@shared/loads'
import type { CalculationStep } from '@shared/results/checks'
import type { RoofSnow } from '@shared/results/results'
import { balancedPsf, climateOf, densityOf, flatPsf, slopeFactorOf, type Climate } from '../codes/asce7/snow'
import type { RoofMember } from '../framing/members'
import { psfAt, type AreaLoad } from '../loads/load'

const step = (symbol: string, value: number, unit: string, name: string, clause = ''): CalculationStep => {
  return { symbol, name, value, unit, clause }
}

function stepsOf(climate: Climate, pitches: number[]): CalculationStep[] {
  const ground = step('pg', climate.groundPsf, 'psf', 'Ground snow')
  if (climate.edition === 'hud') return [ground, step('ps', flatPsf(climate), 'psf', 'Taken as pg', 'PDH course S203')]
  const surface = climate.slippery ? 'slippery' : 'not slippery'
  return [
    ground,
    step('Ce', climate.exposureFactor, '', 'Exposure factor', 'ASCE 7 Table 7.3-1'),
    step('Ct', climate.thermalFactor, '', 'Thermal factor', 'ASCE 7 Table 7.3-2'),
    step('pf', flatPsf(climate), 'psf', '0.7 Ce Ct pg, on a flat roof', 'ASCE 7 Equation 7.3-1'),
    ...pitches.flatMap((pitch) => [
      step('Cs', slopeFactorOf(climate, pitch), '', `At ${pitch} in 12, ${surface}`, 'ASCE 7-16 Figure 7.4-1'),
      step('ps', balancedPsf(climate, pitch), 'psf', `Cs pf, balanced at ${pitch} in 12`, 'ASCE 7 Equation 7.4-1'),
    ]),
    step('γ', densityOf(climate), 'pcf', 'Density of a drift', 'ASCE 7 Equation 7.7-1'),
  ]
}

/** Each load is linear over its outline, so the peak is sought just inside the corners. */
function peaksOf(given: readonly AreaLoad[]): ByType {
  const cases = Map.groupBy(
    given.filter(({ type }) => isCase(type) && typeOf(type) === 'S'),
    ({ type }) => type,
  )
  const peaks: ByType = {}
  for (const [key, own] of cases) {
    const acting = [...given.filter(({ type }) => type === 'S'), ...own]
    const probes = own.flatMap(({ outline = [] }) => outline.map((corner) => lerp(corner, centroidOf(outline), 1e-4)))
    const totals = probes.map((at) =>
      sum(acting, (load) => (!load.outline || contains(load.outline, at) ? psfAt(load, at) : 0)),
    )
    peaks[key] = Math.max(...totals)
  }
  return peaks
}

/** Undefined where the roof has its own `snowPsf`, or there is no ground snow. */
export function roofSnowOf(
  roof: RoofMember,
  given: readonly AreaLoad[],
  settings: CriteriaValues,
  snow: Criteria['snow'],
): RoofSnow | undefined {
  if (roof.element.snowPsf !== undefined || !settings.groundSnowPsf) return undefined
  const pitches = new Set(roof.planes.length ? roof.planes.map(({ eave }) => eave.pitch) : [roof.element.pitch])
  const climate = climateOf(settings, snowValues(snow, roof.element))
  const inOrder = [...pitches].sort((a, b) => a - b)
  return { steps: stepsOf(climate, inOrder), peaks: peaksOf(given) }
}
