/** Sizes and checks a wall's studs. */
import { lengthOf, pointAt } from '@shared/geometry/segment'
import { isChimney } from '@shared/house/chimney'
import { wallValues } from '@shared/house/kinds/wall'
import type { ByType } from '@shared/loads'
import { isWood, type Section, type WoodSection } from '@shared/materials/types'
import type { Detail } from '@shared/results/checks'
import { FACTORED } from '@shared/results/method'
import { formatLength, formatPounds } from '@shared/units'
import type { Calculation } from '../../codes/calculation'
import { studMoment } from '../../codes/mechanics/lateral'
import { bendingStress, bendingValue, woodBearing, type BendingValue, type Use } from '../../codes/nds/beam'
import { columnSlenderness, woodCompression, woodTension } from '../../codes/nds/column'
import { compressionWithBending, tensionWithBending } from '../../codes/nds/combined'
import { governingDemands } from '../../codes/nds/duration'
import { serviceOf, suits, type Service } from '../../codes/nds/service'
import type { HeaderMember, WallMember } from '../../framing/members'
import type { BuildingWind } from '../../loads'
import { byType, type StationLoad } from '../../loads/load'
import { windowsAlong } from '../../loads/load-table'
import { isPoint } from '../../statics/piece'
import type { CheckCase } from '../check-case'
import { checkChimney } from './chimney'
import {
  notDesigned,
  type DesignContext,
  type FixedDesign,
  type MemberChecks,
  type Size,
  type SizingContext,
} from '../context'
import { studCutCases } from '../flexure/cut-limits'
import { candidatesFor } from '../sizing/candidates'
import { choose, type Requirements } from '../sizing/choose'
import { axialCase, axialLoads, type Axial, type AxialLoads } from '../axial'
import { unsuitableSection } from './notes'
import { needsPack, packClusters, sizePack, type Cluster } from './stud-packs'
import { deflectionCase, windOnWall } from './stud-wind'
import { heightOfStuds, packOf, studBending, studBuckling } from './studs'
import { plateLoadsOf, topPlatesOf, type PlateLoads } from './top-plates'

/** A common stud takes a point load smaller than this, and no pack is listed for it. */
const MIN_POINT_LB = 100

interface LoadedWall {
  wall: WallMember
  service: Service
  /** Its line loads, and the types of load on it. */
  lines: StationLoad[]
  present: ByType
  /** The load on a common stud. */
  common: AxialLoads
  onPlates?: PlateLoads
  windPsf: number
  /** Deflection under wind is checked only where the criteria give wind. */
  hasWindCriteria: boolean
}

export interface WallDesign extends LoadedWall, Size {
  type: 'wall'
  section: Section
  service: Service
  clusters: Cluster[]
}

const isStudSection = (section: Section, service: Service): section is WoodSection =>
  isWood(section) && suits(section, service)

/** A stud that stands under a joist, rafter or truss takes the load of that member's whole spacing. */
function stackedLoads({ wall, lines, present, common, onPlates }: LoadedWall, context: DesignContext): AxialLoads {
  if (!onPlates || onPlates.spacingFt * 12 <= wallValues(wall.element).spacingIn) return common
  return axialLoads(windowsAlong(lines, lengthOf(wall), onPlates.spacingFt), present, context)
}

/** The IRC's wider limits are for a partition. A wall that takes wind, or rises to the roof, is taken as exterior. */
function cutCasesOf({ wall: { element }, windPsf }: LoadedWall, stud: WoodSection): CheckCase[] {
  const cuts = element.member?.cuts
  if (!cuts || stud.family !== 'sawn') return []
  const { bearing, toRoof } = wallValues(element)
  return studCutCases(cuts, stud, bearing || (element.exterior ?? (toRoof || windPsf > 0)))
}

function studCases(loaded: LoadedWall, stud: Section, context: DesignContext): CheckCase[] {
  const { wall, service, windPsf } = loaded
  if (!isStudSection(stud, service)) return []
  const plates = topPlatesOf(loaded, stud, context)
  const common = plates.isStacked ? stackedLoads(loaded, context) : loaded.common
  const { spacingIn } = wallValues(wall.element)
  const height = heightOfStuds(wall)
  const buckling = studBuckling(wall, height)
  const patch = { lengthIn: stud.widthIn, widthIn: stud.depthIn, inner: true }
  const use: Use = { service, rules: context.rules, role: spacingIn <= 24 ? 'repetitive' : 'single' }
  const bend = (calc: Calculation, { factors, duration }: Axial): [number, BendingValue] => [
    bendingStress(calc, studMoment(calc, { factor: factors.W ?? 0, psf: windPsf }, spacingIn, height), stud),
    bendingValue(calc, stud, use, studBending(wall, height), duration),
  ]
  const pressed = (load: Axial, isBent: boolean): CheckCase =>
    axialCase(isBent ? 'combined' : 'compression', load, ['P', 'Load on one stud'], (calc, lb) => {
      const axial = woodCompression(calc, lb, stud, service, buckling, load.duration)
      return isBent ? compressionWithBending(calc, axial, ...bend(calc, load)) : axial
    })
  const pulled = (load: Axial, isBent: boolean): CheckCase =>
    axialCase(isBent ? 'combined' : 'tension', load, ['T', 'Tension in one stud'], (calc, lb) => {
      const axial = woodTension(calc, lb, stud, service, load.duration)
      return isBent ? tensionWithBending(calc, axial, ...bend(calc, load)) : axial
    })
  const hasWind = ({ factors }: Axial): boolean => windPsf > 0 && !!factors.W
  const exposed = { wall, psf: windPsf, widthFt: spacingIn / 12, height }
  return [
    ...governingDemands(common.downward).flatMap((load) => [
      pressed(load, false),
      axialCase('bearing', load, ['R', 'Load of one stud on its plate'], (calc, lb) =>
        woodBearing(calc, lb, stud, service, patch, load.duration.method),
      ),
    ]),
    { name: 'slenderness', combination: 'D', run: (calc) => columnSlenderness(calc, stud, buckling) },
    ...governingDemands(common.upward).map((load) => pulled(load, false)),
    ...(windPsf && loaded.hasWindCriteria ? [deflectionCase('windDeflection', exposed, stud, context)] : []),
    ...common.downward.filter(hasWind).map((load) => pressed(load, true)),
    ...common.upward.filter(hasWind).map((load) => pulled(load, true)),
    ...plates.cases,
    ...cutCasesOf(loaded, stud),
  ]
}

export function studRequirements(loaded: LoadedWall, context: DesignContext): Requirements {
  const { element } = loaded.wall
  const { thicknessIn } = wallValues(element)
  const prefers = ({ depthIn }: Section): boolean => depthIn <= thicknessIn + 0.01
  const allows = (section: Section): boolean =>
    element.thicknessIn === undefined
      ? section.depthIn >= thicknessIn
      : prefers(section) && section.depthIn > thicknessIn - 1.75
  return {
    candidates: () =>
      candidatesFor({ role: 'stud', spec: element.member, service: loaded.service, allows, prefers }, context),
    cases: (section) => studCases(loaded, section, context),
  }
}

/** `solid` is the load on it that is not over an opening, its own weight included. */
export function designWall(
  wall: WallMember,
  solid: StationLoad[],
  wind: BuildingWind | undefined,
  context: SizingContext,
): WallDesign | FixedDesign {
  const { material, spacingIn } = wallValues(wall.element)
  if (isChimney(wall.element)) return { type: 'fixed', sized: false, checks: checkChimney(wall, context) }
  if (material !== 'stud') return notDesigned(`A ${material} wall's strength is not checked.`)
  const windPsf = windOnWall(wall, wind)
  const lines = solid.filter((load) => !isPoint(load))
  const present = { ...byType(solid), ...(windPsf && { W: 0 }) }
  const common = axialLoads(windowsAlong(lines, lengthOf(wall), spacingIn / 12), present, context)
  const service = serviceOf(wall.element.member)
  const onPlates = plateLoadsOf(wall, lines, present, context)
  const loaded = { wall, service, lines, present, common, onPlates, windPsf, hasWindCriteria: !!wind }
  const { section, sized } = choose(wall, studRequirements(loaded, context), context)
  return { type: 'wall', ...loaded, section, sized, clusters: [] }
}

/** Its stud packs are placed once its headers have their jack studs, which take the point loads beside them. */
export function withPacks(
  design: WallDesign,
  solid: StationLoad[],
  headers: readonly HeaderMember[],
  context: SizingContext,
): WallDesign {
  const { wall, section, service } = design
  if (!isStudSection(section, service)) return design
  return {
    ...design,
    clusters: packClusters(wall, solid, section, context).filter((each) => needsPack(each, headers, context)),
  }
}

export function checkWall(design: WallDesign, context: DesignContext): MemberChecks {
  const { wall, section: stud, service } = design
  if (!isStudSection(stud, service)) return { cases: [], ...unsuitableSection(stud, service, 'stud') }
  const packs = design.clusters.map((cluster) => sizePack(design, cluster, stud, context))
  const details = packs
    .filter(({ lb, count }) => lb >= MIN_POINT_LB || count > stud.plies)
    .map(({ at, count, lb }): Detail => {
      const section = packOf(stud, count).name
      const text = `${section} under ${formatPounds(lb)}${FACTORED[context.settings.method]} at ${formatLength(at)}`
      return { kind: 'stud pack', count, section, at: pointAt(wall, at), text }
    })
  details.push(...topPlatesOf(design, stud, context).details)
  return { cases: [...studCases(design, stud, context), ...packs.flatMap(({ cases }) => cases)], details }
}
