/** What holds a shear wall's bottom plate: its anchor bolts on concrete, and the uplift along it. */
import { maxBy, sum } from '@shared/collections'
import type { LateralLoad } from '@shared/loads'
import type { WoodSection } from '@shared/materials/types'
import type { Detail } from '@shared/results/checks'
import type { ShearWall } from '@shared/results/shear-walls'
import { isStud } from '../../../building/parts'
import { isHighSeismic } from '../../../codes/asce7/seismic-category'
import { durationOf } from '../../../codes/nds/duration'
import { boltShear, specificGravityOf, type BoltLayout } from '../../../codes/nds/fasteners'
import { restsOn } from '../../../framing/kinds'
import { isGround, type WallMember } from '../../../framing/members'
import type { LateralSystem } from '../../../lateral'
import { atServiceLevel, loadAlone, type CombinationBasis } from '../../../loads/combinations'
import { storyCountOf } from '../../../loads/wind/pressures'
import { allPass, withCure, type CheckCase } from '../../check-case'
import type { DesignContext } from '../../context'
import { moreWall } from './cures'
import { loadingsOn, type Loading } from './loadings'
import { middleIn } from './sheathing'
import { basePlf, baseShear } from './zones'

/** No bolt is farther from the next than 6 ft (IRC R403.1.6). */
export const BOLT_LAYOUTS: BoltLayout[] = [
  ...[72, 48, 32, 24].map((spacingIn) => ({ diameterIn: 0.5, spacingIn })),
  ...[32, 24, 16, 12, 8].map((spacingIn) => ({ diameterIn: 0.625, spacingIn })),
]

/** Over two stories in seismic design category D, no bolt is farther from the next than this (IRC R403.1.6.1). */
const TALL_SEISMIC_BOLTS_IN = 48

export function layoutsFor({ seismic, building }: LateralSystem): BoltLayout[] {
  const isTallAndSeismic = isHighSeismic(seismic?.category) && storyCountOf(building) > 2
  return BOLT_LAYOUTS.filter(({ spacingIn }) => !isTallAndSeismic || spacingIn <= TALL_SEISMIC_BOLTS_IN)
}

const DIAMETERS: Record<number, string> = { 0.5: '1/2', 0.625: '5/8', 0.75: '3/4' }

export const boltsText = ({ diameterIn, spacingIn, sillIn }: BoltLayout): string =>
  `${DIAMETERS[diameterIn]} in anchor bolts at ${spacingIn} in${sillIn ? ' in a 3x sill' : ''}`

const mostPlf = (loadings: Loading[]): number => Math.max(0, ...loadings.map(basePlf))

/**
 * The uplift along a perforated wall's plate goes on down through the walls that it stands on (SDPWS 4.3.6.4.4). These
 * are the loadings whose unit shears add up to the largest in a wall, from it up.
 */
export function plateLoadingsOf(
  wall: WallMember,
  system: LateralSystem,
  basis: CombinationBasis,
  load?: LateralLoad,
): Loading[] {
  const { piers, walls } = system.building
  const perforated = piers.get(wall)?.filter(({ form }) => form.method === 'perforated') ?? []
  const above = walls.filter((other) => other.bottom > wall.bottom && restsOn(other).includes(wall))
  const own = loadingsOn(perforated, system, basis).filter((each) => !load || each.load === load)
  const stacks = above.map((other) => plateLoadingsOf(other, system, basis, load))
  return [...(own.length ? [maxBy(own, basePlf)] : []), ...maxBy([[], ...stacks], (stack) => sum(stack, basePlf))]
}

export const plateUpliftOf = (...of: Parameters<typeof plateLoadingsOf>): number => sum(plateLoadingsOf(...of), basePlf)

interface Anchors extends Pick<ShearWall, 'anchorBolts' | 'plateUpliftPlf'> {
  cases: CheckCase[]
  details: Detail[]
}

export function anchorsOf(
  wall: WallMember,
  stud: WoodSection | undefined,
  { loadings }: { loadings: Loading[] },
  system: LateralSystem,
  context: DesignContext,
): Anchors {
  const { settings } = context
  const plateUpliftPlf = plateUpliftOf(wall, system, atServiceLevel(settings)) || undefined
  if (!restsOn(wall).some((on) => isGround(on) || (on.kind === 'wall' && !isStud(on))))
    return { cases: [], details: [], plateUpliftPlf }
  const sillGravity = Math.min(specificGravityOf(stud), specificGravityOf(context.lumber))
  const layouts = layoutsFor(system)
  const casesOf = (layout: (typeof layouts)[number]): CheckCase[] =>
    loadings.map((loading) => ({
      name: 'anchorBolts',
      combination: loading.combination,
      at: middleIn(wall, loading.pier),
      run: (calc) =>
        boltShear(
          calc,
          baseShear(calc, loading),
          layout,
          sillGravity,
          durationOf(loadAlone(settings, loading.load), context.rules),
        ),
    }))
  const bolts = layouts.find((layout) => allPass(casesOf(layout))) ?? layouts[layouts.length - 1]
  const words = `${boltsText(bolts)}, with plate washers, and at least two per segment`
  return {
    cases: withCure(casesOf(bolts), (failing) => `No closer bolts are listed. Add ${moreWall(failing)}`),
    details: [{ kind: 'anchor bolts', text: words, plf: mostPlf(loadings) }],
    anchorBolts: { ...bolts, text: words },
    plateUpliftPlf,
  }
}
