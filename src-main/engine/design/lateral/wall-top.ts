/** What ties the top of a concrete or masonry wall to its floor or roof: its sill's bolts, and the joists or blocks. */
import { maxBy } from '@shared/collections'
import { cross } from '@shared/geometry/point'
import { extentAlong } from '@shared/geometry/polygon'
import { directionOf, midpointOf } from '@shared/geometry/segment'
import { wallValues } from '@shared/house/kinds/wall'
import type { LateralLoad } from '@shared/loads'
import type { CalculationStep } from '@shared/results/checks'
import type { WallTop } from '@shared/results/stability'
import { highestOf, isStud } from '../../building/parts'
import { CONTACT_FT } from '../../building/tolerances'
import { wallAnchoragePlf } from '../../codes/asce7/wall-anchorage'
import { Calculation } from '../../codes/calculation'
import { acrossWallPlf, perJoistLb } from '../../codes/mechanics/wall-top'
import { durationOf } from '../../codes/nds/duration'
import { boltShear, specificGravityOf, type BoltLayout } from '../../codes/nds/fasteners'
import { restsOn } from '../../framing/kinds'
import type { Diaphragm } from '../../framing/lateral/sheathing'
import { holdsOn } from '../../framing/lateral/supports'
import { reaches } from '../../framing/lateral/touching'
import { isDeck, spacingOf, wallOf, type FloorOrRoof, type WallMember } from '../../framing/members'
import type { LateralSystem } from '../../lateral'
import { atServiceLevel, loadAlone, type CombinationBasis } from '../../loads/combinations'
import { allPass, type CheckCase } from '../check-case'
import type { DesignContext } from '../context'
import { BOLT_LAYOUTS, boltsText, layoutsFor } from './shear-walls/anchors'
import { loadingsOn } from './shear-walls/loadings'
import { basePlf } from './shear-walls/zones'

/** Where the closest bolts in a 2x sill are not enough. */
const IN_A_3X_SILL = [12, 8, 6].map((spacingIn) => ({ diameterIn: 0.75, spacingIn, sillIn: 2.5 }))

/** Blocks go between joists that run along the wall, at this spacing. */
const BLOCKS_IN = 24

export interface HeldTop {
  result: WallTop
  cases: CheckCase[]
  /** True where its bolts are only those that any sill has. */
  isUsual: boolean
  /** Its bolts, as their bearing in the sill needs them. */
  layout: BoltLayout
  /** The combinations that are led by shear along it, and by the force across it. */
  forcesUnder(basis: CombinationBasis): Record<'along' | 'across', OnSill[]>
}

/** One combination's forces on each foot of the sill. `find` writes how the force across it is found. */
interface OnSill {
  load: LateralLoad
  combination: string
  alongPlf: number
  find(calc: Calculation): number
}

/** The stud walls that stand on it, whose sills are bolted to it. */
const wallsOver = (wall: WallMember, { building }: LateralSystem): WallMember[] =>
  building.walls.filter((other) => isStud(other) && restsOn(other).includes(wall))

/** Shear along the wall acts with the soil across it. Seismic force across it acts with the soil's shear alone. */
function forcesOnSill(
  wall: WallMember,
  walls: WallMember[],
  by: Diaphragm,
  system: LateralSystem,
  basis: CombinationBasis,
) {
  const [fill, soil, quake] = [system.backfills.get(wall), loadAlone(basis, 'H'), loadAlone(basis, 'E')]
  const onFloor = { plf: fill?.floor === by ? fill.result.floorPlf : 0, factor: soil.factors.H ?? 1 }
  const named = (name: string): string => (onFloor.plf && !name.endsWith(soil.name) ? `${name} + ${soil.name}` : name)
  const loadings = loadingsOn(
    [...new Set(walls.flatMap((each) => system.building.piers.get(each) ?? []))],
    system,
    basis,
  )
  const along = [...Map.groupBy(loadings, ({ load }) => load)].map(([load, own]): OnSill => {
    const worst = maxBy(own, basePlf)
    return {
      load,
      combination: named(worst.combination),
      alongPlf: basePlf(worst),
      find: (calc) => acrossWallPlf(calc, onFloor),
    }
  })
  const alongPlf = along.find(({ load }) => load === 'H')?.alongPlf ?? 0
  const across: OnSill[] = []
  if (onFloor.plf)
    across.push({ load: 'H', combination: soil.name, alongPlf, find: (calc) => acrossWallPlf(calc, onFloor) })
  const { seismic } = system
  if (seismic) {
    const outline = by.floorsAndRoofs.flatMap(({ element }) => element.outline)
    const weightPlf = (wallValues(wall.element).deadPsf * (highestOf(wall) - wall.bottom)) / 2
    const find = (calc: Calculation): number => {
      const plf = wallAnchoragePlf(calc, seismic.sds, extentAlong(outline, directionOf(wall)), weightPlf)
      return acrossWallPlf(calc, onFloor, { plf, factor: quake.factors.E ?? 1 })
    }
    across.push({ load: 'E', combination: named(`${quake.name} (across it)`), alongPlf, find })
  }
  return { along, across }
}

/** Joists that run within 30° of the wall cannot take its push. */
function framingOf(wall: WallMember, member: FloorOrRoof): { isBlocked: boolean; spacingIn: number } {
  const sines = member.strips
    .filter(({ supportLines }) => supportLines.some(({ on }) => on.some((each) => wallOf(each.member) === wall)))
    .map(({ frame }) => Math.abs(cross(frame.along, directionOf(wall))))
  const sine = sines.length ? Math.min(...sines) : 0
  return sine < 0.5
    ? { isBlocked: true, spacingIn: BLOCKS_IN }
    : { isBlocked: false, spacingIn: (12 * spacingOf(member)) / sine }
}

/** Undefined where no floor or roof holds it, or where nothing pushes across it. */
export function designWallTop(wall: WallMember, system: LateralSystem, context: DesignContext): HeldTop | undefined {
  const { settings } = context
  const holds = [...holdsOn(wall, system.building)]
  const by = system.backfills.get(wall)?.floor ?? (holds.length ? maxBy(holds, ([, z]) => z)[0] : undefined)
  const atService = by && forcesOnSill(wall, [wall], by, system, atServiceLevel(settings)).across
  if (!by || !atService?.length) return undefined
  const worst = maxBy(atService, ({ find }) => find(new Calculation()))
  const steps: CalculationStep[] = []
  const acrossPlf = worst.find(new Calculation(steps))
  // A deck's joists hang outside the wall, and brace it only where nothing else does.
  const reached = by.floorsAndRoofs.filter((member) => reaches(wall, member))
  const met = reached.every(isDeck) ? reached : reached.filter((member) => !isDeck(member))
  const into = met.map((member) => {
    const { isBlocked, spacingIn } = framingOf(wall, member)
    const own = [...steps]
    return {
      member: member.id,
      isBlocked,
      spacingIn,
      lb: perJoistLb(new Calculation(own), acrossPlf, spacingIn),
      steps: own,
    }
  })
  const z = Math.min(highestOf(wall), holds.find(([each]) => each === by)?.[1] ?? Infinity)
  const result: WallTop = {
    wall: wall.id,
    diaphragm: by.id,
    at: [...midpointOf(wall), z],
    combination: worst.combination,
    acrossPlf,
    steps,
    into,
  }
  const hangs = (member: FloorOrRoof): boolean =>
    (member.kind === 'floor' ? member.underside : member.plate) < highestOf(wall) - CONTACT_FT
  const all = [wall, ...wallsOver(wall, system)]
  const under = (walls: WallMember[]) => (basis: CombinationBasis) => forcesOnSill(wall, walls, by, system, basis)
  const alone = { result, layout: BOLT_LAYOUTS[0], forcesUnder: under([wall]) }
  if (met.length && met.every(hangs)) return { ...alone, cases: [], isUsual: false }

  function boltsUnder(walls: WallMember[], held: Diaphragm, layouts: typeof BOLT_LAYOUTS) {
    const { along, across } = forcesOnSill(wall, walls, held, system, settings)
    const gravity = specificGravityOf(context.lumber)
    const casesOf = (layout: (typeof layouts)[number]): CheckCase[] =>
      [...along, ...across].map(({ load, combination, alongPlf, find }) => ({
        name: 'sillBolts',
        combination,
        run(calc) {
          calc.given('v', alongPlf, 'plf', 'Shear along the sill, of this wall or a shear wall on it')
          const duration = durationOf(loadAlone(settings, load), context.rules)
          return boltShear(calc, alongPlf, layout, gravity, duration, find(calc))
        },
      }))
    const layout = layouts.find((each) => allPass(casesOf(each))) ?? layouts[layouts.length - 1]
    return { layout, cases: casesOf(layout) }
  }
  const usual = boltsUnder([wall], by, BOLT_LAYOUTS.slice(0, 1))
  if (allPass(usual.cases)) return { ...alone, cases: usual.cases, isUsual: true }
  const { layout, cases } = boltsUnder(all, by, [...layoutsFor(system), ...IN_A_3X_SILL])
  const bolts = { ...layout, text: boltsText(layout) }
  return { result: { ...result, bolts }, layout, cases, isUsual: false, forcesUnder: under(all) }
}
