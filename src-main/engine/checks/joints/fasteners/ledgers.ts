/** A ledger for each wall that a deck, floor or roof hangs on. */
import { maxBy, rangeOf } from '@shared/collections'
import { between } from '@shared/geometry/convex'
import { lengthOf, stationOf, type Segment } from '@shared/geometry/segment'
import { wallValues } from '@shared/house/kinds/wall'
import { isWood, type Section } from '@shared/materials/types'
import type { JointForces } from '@shared/results/joints'
import { heightsAt } from '../../../building/contact'
import { inLine } from '../../../building/meeting'
import { roofHeightAt } from '../../../building/roofs/heights'
import { CONTACT_FT } from '../../../building/tolerances'
import { durationOf, type Demand } from '../../../codes/nds/duration'
import { serviceOf } from '../../../codes/nds/service'
import { undominated } from '../../../design/check-case'
import { factorsIn } from '../../../design/joints/fasteners/cases'
import { LEAST_LAP_IN, ledgerOptions, type Backing, type Ledger } from '../../../design/joints/fasteners/ledger'
import { anyServes } from '../../../design/joints/hangers'
import type { JointOption, PlannedJoint } from '../../../design/joints/joint'
import { nailingGravityOf } from '../../../design/joints/reactions'
import { floorsAt, wallsAt } from '../../../framing/ledgers'
import { isDeck, isFloorOrRoof, wallOf, type FloorOrRoof, type WallMember } from '../../../framing/members'
import { atServiceLevel, loadAlone } from '../../../loads/combinations'
import type { SolvedMember, Takedown } from '../../../takedown/solved'
import { ledgerTiesAt } from '../../lateral/open-structures'
import type { JoinedMember, JointPlanner } from '../context'
import { hungJoistsOf, loadingAt, reactionsOf, type HungJoist } from './hung'

/** IRC R507.9.1.1 asks for a 2x8 under a deck. Trusses have one too. */
const LEAST_DEPTH_IN = 7.25
const DEEPEST_IN = 11.25

/** The thinnest rim board that is made for I-joists, and the specific gravity that its makers give it. */
const RIM_BOARD = { thicknessIn: 1, specificGravity: 0.5 }

const lumberOf = (section: Section | undefined, { lumber }: Takedown): Section =>
  section && isWood(section) && section.family === 'sawn' ? section : lumber

/** The band joist of a floor that rests on the wall, where the ledger lies against enough of it. Otherwise the wall there. */
function backingOf(
  own: FloorOrRoof,
  wall: WallMember,
  at: JointForces['at'],
  [low, high]: number[],
  takedown: Takedown,
): Backing {
  const { framing, sizes } = takedown
  const walls = wallsAt(wall, at, framing)
  const bands = floorsAt(wall, at, framing)
    .filter(({ id }) => id !== own.id)
    .filter(({ underside }) => walls.some((each) => Math.abs(heightsAt(each, at)[1] - underside) <= CONTACT_FT))
    .map(({ id, top, underside }) => {
      const section = sizes.get(id)?.section
      const bottom = Math.max(underside, top - (section?.depthIn ?? 0) / 12)
      return { section, lapIn: 12 * (Math.min(top, high) - Math.max(bottom, low)) }
    })
    .filter(({ lapIn }) => lapIn >= LEAST_LAP_IN - 1e-6)
  if (bands.length) {
    const { section, lapIn } = maxBy(bands, (band) => band.lapIn)
    const sawn = section?.family === 'sawn' && { thicknessIn: 1.5, specificGravity: nailingGravityOf(section) }
    return { kind: 'band', lapIn, ...(sawn || RIM_BOARD) }
  }
  const behind = maxBy(walls, (each) => Math.min(heightsAt(each, at)[1], high) - Math.max(each.bottom, low))
  const { material, thicknessIn, spacingIn } = wallValues(behind.element)
  if (material !== 'stud') return { kind: material === 'concrete' ? 'concrete' : 'masonry', thicknessIn }
  const stud = sizes.get(behind.id)?.section
  const specificGravity = nailingGravityOf(lumberOf(stud, takedown))
  return { kind: 'studs', depthIn: stud?.depthIn ?? thicknessIn, spacingIn, specificGravity }
}

function lineOn(wall: WallMember, { transfers }: SolvedMember, hung: HungJoist[]): Segment {
  const ends = transfers.flatMap(({ to, load }) =>
    typeof to !== 'string' && wallOf(to)?.id === wall.id ? [load.start, load.end] : [],
  )
  return between(wall, rangeOf([...ends, ...hung.map(({ at }) => at)].map((end) => stationOf(wall, end))))
}

/** What an open deck or porch roof pushes along the wall. */
function shearAlong(member: FloorOrRoof, line: Segment, takedown: Takedown): Demand | undefined {
  const ties = ledgerTiesAt(member, takedown).filter((each) => each.plf >= 1 && inLine(line, each, CONTACT_FT))
  if (!ties.length) return undefined
  const { plf, combination } = maxBy(ties, (each) => each.plf)
  const alone = (['W', 'E', 'H'] as const).map((type) => loadAlone(atServiceLevel(takedown.settings), type))
  return {
    amount: plf,
    duration: durationOf(alone.find(({ name }) => name === combination) ?? alone[0], takedown.rules),
  }
}

function tabulatedOf(hung: HungJoist[], takedown: Takedown): Ledger['tabulated'] {
  const loads = hung
    .flatMap((end) => reactionsOf(end.flexure.serviceActions, end, takedown))
    .map(({ amount, combination: { name, factors } }) => ({ plf: amount, hasSnow: !!factors.S, combination: name }))
  return undominated(loads, (a, b) => a.hasSnow === b.hasSnow && a.plf >= b.plf - 1e-6)
}

const CURE = 'Shorten the span that it carries, or carry the joists on a beam and posts beside the wall'

function ledgerOn(
  member: FloorOrRoof,
  wall: WallMember,
  hung: HungJoist[],
  joined: JoinedMember,
  takedown: Takedown,
): PlannedJoint {
  const { section, service = serviceOf(undefined) } = joined.solved.design
  const need = joined.needs.find(({ kind, on }) => kind === 'ledger' && on === wall.id)
  const [line, loading] = [lineOn(wall, joined.solved, hung), loadingAt(hung, takedown)]
  // Where its joists hang only over openings, the member's own design has asked for no ledger.
  const asked =
    need ??
    maxBy(
      joined.needs.filter(({ on }) => hung.some((end) => end.on.id === on)),
      ({ down }) => down,
    )
  const at = asked?.at ?? hung[0].at
  const z = member.kind === 'floor' ? member.top : roofHeightAt(member, at)
  const depthIn = Math.max(section?.depthIn ?? LEAST_DEPTH_IN, isDeck(member) ? LEAST_DEPTH_IN : 0)
  // A floor hangs below its surface, and rafters stand on theirs.
  const top = member.kind === 'floor' ? z : z + depthIn / 12
  const along = shearAlong(member, line, takedown)
  const optionsAt = (inches: number): JointOption[] =>
    ledgerOptions(
      {
        ...loading,
        backing: backingOf(member, wall, at, [top - inches / 12, top], takedown),
        lengthFt: lengthOf(line),
        depthIn: inches,
        specificGravity: nailingGravityOf(lumberOf(section, takedown)),
        factors: factorsIn(service),
        tabulated: isDeck(member) ? tabulatedOf(hung, takedown) : undefined,
        along,
      },
      takedown.catalog,
    )
  const usual = optionsAt(depthIn)
  // Shallow joists do not limit their ledger: a deeper one lies against more of the band, and has room for more.
  const deeper = depthIn < DEEPEST_IN && !anyServes(usual) ? optionsAt(DEEPEST_IN) : []
  const options = [...usual, ...deeper.map((option) => ({ ...option, use: `a 2x12 with ${option.use}` }))]
  return {
    forces: { ...{ down: 0, up: 0 }, ...asked, kind: 'ledger', on: wall.id, at, plf: loading.service, line, z },
    need,
    options,
    otherwise: options.length
      ? { fails: true, cure: CURE }
      : { byOthers: 'the wall is too thin for bolts or lag screws' },
  }
}

export const ledgers: JointPlanner = (joined, { takedown }) => {
  const { member } = joined.solved
  const isOnWall = ({ kind, on }: JointForces): boolean =>
    kind === 'ledger' || (kind === 'hanger' && takedown.framing.get(on ?? '')?.kind === 'header')
  if (!isFloorOrRoof(member) || !joined.needs.some(isOnWall)) return []
  const byWall = Map.groupBy(hungJoistsOf(takedown)(joined.solved), ({ on }) => wallOf(on)?.id)
  return [...byWall.values()].flatMap((hung) => {
    const wall = wallOf(hung[0].on)
    return wall ? ledgerOn(member, wall, hung, joined, takedown) : []
  })
}
