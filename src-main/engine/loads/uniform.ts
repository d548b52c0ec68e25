/** The area loads that floors and roofs have without their being typed, in psf of plan. */
import { clamp } from '@shared/geometry/point'
import type { CriteriaValues } from '@shared/house/defaults'
import { floorValues } from '@shared/house/kinds/floor'
import { roofValues } from '@shared/house/kinds/roof'
import type { LoadType } from '@shared/loads'
import type { RoofMember, SheetMember } from '../framing/members'
import type { RoofPlane } from '../framing/roofs/types'
import type { AreaLoad } from './load'
import { ownTag } from './own-loads'
import { climateOn, snowCasesOn, type Weather } from './snow/cases'
import { exposureOf } from './snow/exposed'
import { balancedPsf } from './snow/rules'

/** Sloped length over plan length. */
export const slopeFactor = (pitch: number): number => Math.hypot(1, pitch / 12)

/** ASCE 7 Equation 4.8-1, reduced for slope (R2) but not for area; or Table 1.4 of the HUD method. */
function roofLivePsf(pitch: number, { combinations }: CriteriaValues): number {
  if (combinations === 'hud') return pitch >= 4 ? 15 : 20
  return 20 * clamp(1.2 - 0.05 * pitch, 0.6, 1)
}

function roofLoads(roof: RoofMember, weather: Weather): AreaLoad[] {
  const { element } = roof
  const { deadPsf, deadOnPlan, bottomChordPsf, atticLivePsf } = roofValues(element)
  const exposure = exposureOf(roof, weather.site)
  const climate = climateOn(roof, weather)
  /** One load over the whole roof where it can be, and else one for each plane. */
  const spread = (type: LoadType, planes: RoofPlane[], psfOf: (pitch: number) => number): AreaLoad[] => {
    const loads = planes.map(({ outline, eave }) => ({ ...ownTag(roof, type), psf: psfOf(eave.pitch), outline }))
    const { psf } = loads[0] ?? { psf: psfOf(element.pitch) }
    const isEven = (planes === roof.planes || !exposure.covered.length) && loads.every((load) => load.psf === psf)
    return isEven ? [{ ...ownTag(roof, type), psf }] : loads
  }
  return [
    ...spread('D', roof.planes, (pitch) => deadPsf * (deadOnPlan ? 1 : slopeFactor(pitch))),
    ...spread('Lr', exposure.open, (pitch) => element.roofLivePsf ?? roofLivePsf(pitch, weather.settings)),
    ...spread('S', exposure.open, (pitch) => element.snowPsf ?? balancedPsf(climate, pitch)),
    { ...ownTag(roof, 'D'), psf: bottomChordPsf, outline: element.outline },
    { ...ownTag(roof, 'L'), psf: atticLivePsf, outline: element.outline },
    ...snowCasesOn(roof, exposure, weather),
  ]
}

export function givenLoads(sheet: SheetMember, weather: Weather): AreaLoad[] {
  if (sheet.kind === 'roof') return roofLoads(sheet, weather).filter(({ psf }) => psf)
  const { deadPsf, livePsf } = floorValues(sheet.element)
  return [
    { ...ownTag(sheet, 'D'), psf: deadPsf },
    { ...ownTag(sheet, 'L'), psf: livePsf },
  ].filter(({ psf }) => psf)
}
