/** Sizes and checks a pad or a strip footing. */
import { lengthOf } from '@shared/geometry/segment'
import { CONCRETE_PCF } from '@shared/materials/foundation'
import type { Alternative, Detail } from '@shared/results/checks'
import { formatLength } from '@shared/units'
import { developmentIn } from '../../codes/aci318/footing'
import type { FootingMember } from '../../framing/members'
import type { Load, StationLoad } from '../../loads/load'
import { allPass, firstPassing } from '../check-case'
import { notDesigned, type DesignContext, type MemberChecks, type Size } from '../context'
import { cacheLast, nearest, ratioUnder } from '../sizing/choose'
import {
  footingLoadsAt,
  soilCases,
  tryFooting,
  type CheckedFooting,
  type FootingLoads,
  type FootingSize,
  type LoadedFooting,
} from './footing-cases'
import { eccentricityOf, isTooFarOffCenter, loadedSides } from './footing-loads'

export interface FootingDesign extends LoadedFooting, Size {
  type: 'footing'
  size: FootingSize
  loads: FootingLoads
  ownWeight: number
}

export const footingName = ({ isPad }: FootingMember, { widthIn, lengthIn, thicknessIn }: FootingSize): string =>
  [widthIn, ...(isPad ? [lengthIn] : []), thicknessIn].map((side) => Number(side.toFixed(3))).join('x')

/** The fields of the house file that lock a footing to that size. */
export const footingLock = ({ isPad }: FootingMember, { widthIn, lengthIn, thicknessIn }: FootingSize) => ({
  widthIn,
  thicknessIn,
  ...(isPad && { lengthIn }),
})

const weightOf = ({ widthIn, lengthIn, thicknessIn }: FootingSize): number =>
  (widthIn * lengthIn * thicknessIn * CONCRETE_PCF) / 1728

/** A footing is thickened to stay plain up to 12 in. From there it is reinforced. */
const THICKNESSES_IN = [8, 10, 12, 14, 16, 18, 24, 30, 36]
const BARS_FROM_IN = 12
const WIDEST_IN = 240

/** The smallest plan, in steps of 2 in, that suits the soil. The sizes in `fixed` do not change. */
function smallestPlan(
  loaded: LoadedFooting,
  fixed: Partial<FootingSize> & Pick<FootingSize, 'thicknessIn'>,
  loads: FootingLoads,
  context: DesignContext,
): FootingSize {
  const { footing, post } = loaded
  const sized = (side: number): FootingSize => {
    const { widthIn = side, lengthIn = Math.max(side, widthIn), thicknessIn } = fixed
    return { widthIn, lengthIn: footing.isPad ? lengthIn : lengthOf(footing) * 12, thicknessIn }
  }
  const minIn = Math.max(footing.isPad ? 16 : 12, Math.min(...post) + (footing.isPad || post[0] > 6 ? 8 : 4))
  const suitsSoil = (steps: number): boolean => allPass(soilCases(loaded, sized(2 * steps), loads, context))
  return sized(2 * firstPassing(Math.ceil(minIn / 2 - 1e-6), WIDEST_IN / 2, suitsSoil))
}

function search(loaded: LoadedFooting, context: DesignContext): CheckedFooting & { loads: FootingLoads } {
  const given = loaded.footing.element
  const tried = []
  for (const thicknessIn of given.thicknessIn ? [given.thicknessIn] : THICKNESSES_IN) {
    const loads = footingLoadsAt(loaded, thicknessIn, context)
    const size = smallestPlan(loaded, { ...given, thicknessIn }, loads, context)
    const found = { loads, ...tryFooting(loaded, size, loads, context) }
    if ((thicknessIn >= BARS_FROM_IN || !found.bars) && allPass(found.cases)) return found
    tried.push(found)
  }
  return nearest(tried, ({ cases }) => cases) ?? tried[0]
}

export function designFooting(
  footing: FootingMember,
  landed: Load[],
  carried: readonly StationLoad[],
  context: DesignContext,
): FootingDesign {
  const { element, isPad } = footing
  const distanceIn = isPad ? eccentricityOf(footing, landed) : 0
  const offsetIn = isTooFarOffCenter(footing, distanceIn) ? 0 : distanceIn
  const loaded = { footing, carried, distanceIn, offsetIn, post: loadedSides(footing, carried, context) }
  const { size, loads } = search(loaded, context)
  const sized = [element.widthIn, element.thicknessIn, isPad ? element.lengthIn : 0].includes(undefined)
  return { type: 'footing', ...loaded, size, loads, sized, ownWeight: context.settings.selfWeight ? weightOf(size) : 0 }
}

export function footingAlternatives(design: FootingDesign, context: DesignContext): Alternative[] {
  const { footing, size } = design
  if (footing.supports) return []
  const loadsAt = cacheLast((thicknessIn: number) => footingLoadsAt(design, thicknessIn, context))
  const count = Math.max(3, THICKNESSES_IN.findIndex((each) => each >= size.thicknessIn) + 2)
  const plans = THICKNESSES_IN.slice(0, count).map((thicknessIn) =>
    smallestPlan(design, { thicknessIn }, loadsAt(thicknessIn), context),
  )
  const grown = [-2, 2, 6].map((by) => ({
    ...size,
    widthIn: size.widthIn + by,
    lengthIn: size.lengthIn + (footing.isPad ? by : 0),
  }))
  const byName = new Map([size, ...plans, ...grown].map((each) => [footingName(footing, each), each]))
  return [...byName]
    .filter(([, each]) => Math.min(each.widthIn, each.lengthIn) >= 4)
    .flatMap(([section, each]): Alternative[] => {
      const { bars, cases } = tryFooting(design, each, loadsAt(each.thicknessIn), context)
      const [rating, current] = [ratioUnder(cases), section === footingName(footing, size)]
      const material = bars ? 'reinforced concrete' : 'plain concrete'
      return rating
        ? [{ section, material, weight: weightOf(each), ...rating, current, lock: footingLock(footing, each) }]
        : []
    })
    .sort((a, b) => a.weight - b.weight)
}

/** Whether the next size down would suit the soil, but be too light to resist uplift. */
function isSizedByUplift(design: FootingDesign, context: DesignContext): boolean {
  const { footing, size, loads } = design
  if (footing.element.widthIn || !loads.upward.length) return false
  const lengthIn = size.lengthIn - (footing.isPad && !footing.element.lengthIn ? 2 : 0)
  const failing = soilCases(design, { ...size, widthIn: size.widthIn - 2, lengthIn }, loads, context).filter(
    (each) => !allPass([each]),
  )
  return failing.length > 0 && failing.every(({ name }) => name === 'uplift')
}

const SIZED_BY_UPLIFT =
  'Its size is set by uplift, which only its own weight resists. With less uplift it could be smaller'

export function checkFooting(design: FootingDesign, context: DesignContext): MemberChecks {
  const { footing, size, post, distanceIn, offsetIn } = design
  if (footing.supports)
    return notDesigned('It is set to bear on another member, so it is not checked as a footing.').checks
  const { bars, cases } = tryFooting(design, size, design.loads, context)
  const notChecked = size.thicknessIn < 6 ? ['It is thinner than the 6 in that IRC R403.1.1 requires.'] : []
  const status = distanceIn > offsetIn ? 'not checked' : undefined
  if (status) {
    notChecked.push(
      `Its load comes down ${formatLength(distanceIn / 12)} from its center. It is sized as if the load were centered: the eccentricity, and the transfer of the load to it, are not checked.`,
    )
  }
  const details: Detail[] = isSizedByUplift(design, context) ? [{ kind: 'note', text: SIZED_BY_UPLIFT }] : []
  if (bars) {
    const roomIn = (Math.min(size.widthIn, size.lengthIn) - Math.min(...post)) / 2 - 3
    const ends = roomIn < developmentIn(bars, context.rules.concretePsi) ? ', with hooked ends' : ''
    const text = `#${bars.size} bars at ${bars.spacingIn} in ${footing.isPad ? 'each way' : 'across'}, 3 in from the bottom${ends}`
    details.push({ kind: 'bars', text })
    if (ends) notChecked.push("The hooks' development is not checked.")
  }
  return { cases, status, notChecked, details }
}
