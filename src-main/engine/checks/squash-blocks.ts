/** A point load that comes down to a floor goes through it on blocks, and not on the joists' webs or the rim. */
import { memoize } from '@shared/collections'
import { distance, EPSILON, type Point } from '@shared/geometry/point'
import { wallValues } from '@shared/house/kinds/wall'
import type { Detail } from '@shared/results/checks'
import { ALLOWABLE_LEVEL } from '@shared/results/method'
import { formatPoint, formatPounds } from '@shared/units'
import { byId } from '../building/parts'
import { squashBlockLb, type SquashBlock } from '../codes/apa/rims'
import { Calculation } from '../codes/calculation'
import type { DesignContext } from '../design/context'
import type { Transfer } from '../distribution/transfer'
import { gapTo } from '../framing/meeting'
import { isCeiling, wallOf, type Member, type WallMember } from '../framing/members'
import { atServiceLevel, designRange } from '../loads/combinations'
import type { Load } from '../loads/load'
import { framingTransfers, type SolvedMember } from '../takedown/solved'

/** A rim or a joist can take a smaller load without blocks. */
const MIN_LB = 500

export const isUnderFloor = (member: Member): boolean =>
  member.kind === 'wall' || (member.kind === 'beam' && !!member.element.dropped)

/** The floors, among `members`, that sit on a wall or a dropped beam at that point. */
export const floorsOver = (under: Member, at: Point, members: readonly Member[]): Member[] =>
  members.filter((floor) => floor.kind === 'floor' && floor.level === under.level && gapTo(floor, at) <= under.reach)

/** The floor whose depth lies between a wall and the wall or dropped beam that it stands on, at a point. */
export const floorBetween = (
  wall: WallMember,
  under: Member,
  at: Point,
  { framing }: DesignContext,
): Member | undefined =>
  under.level < wall.base && isUnderFloor(under)
    ? floorsOver(under, at, framing.near(wall)).sort(
        (a, b) => Number(isCeiling(a)) - Number(isCeiling(b)) || byId(a, b),
      )[0]
    : undefined

const isSamePlace = (a: Point, b: Point): boolean =>
  Math.round(a[0] * 100) === Math.round(b[0] * 100) && Math.round(a[1] * 100) === Math.round(b[1] * 100)

/** The heavy point loads on a wall or a dropped beam of a lower level, which may have a floor on it. */
function heavyPointLoads(transfers: readonly Transfer[], base: number, { settings }: DesignContext) {
  const places: { at: Point; under: Member; loads: Load[] }[] = []
  for (const { to, load } of transfers) {
    if (typeof to === 'string' || to.level >= base || !isUnderFloor(to) || distance(load.start, load.end) > EPSILON)
      continue
    const place = places.find(({ at }) => isSamePlace(at, load.start))
    if (place) place.loads.push(load)
    else places.push({ at: load.start, under: to, loads: [load] })
  }
  return places
    .map(({ at, under, loads }) => {
      const { max: lb, maxCombination: combination } = designRange(atServiceLevel(settings), loads)
      return { at, under, lb, combination }
    })
    .filter(({ lb }) => lb >= MIN_LB)
}

export interface SquashBlocks {
  at: Point
  z: number
  under: Member
  lb: number
  combination: string
  block: SquashBlock
  count: number
  text: string
}

const stockOf = ({ depthIn }: SquashBlock): string => `2x${depthIn + 0.5}`

function blocksUnder(solved: SolvedMember, context: DesignContext): SquashBlocks[] {
  const { member } = solved
  const wall = wallOf(member)
  const standing = wall ?? (member.kind === 'post' ? member : undefined)
  if (!standing) return []
  const depthIn = wall && wallValues(wall.element).thicknessIn >= 5.5 ? 5.5 : 3.5
  const block: SquashBlock = { depthIn, platePsi: context.lumber.values.FcPerp }
  return heavyPointLoads(framingTransfers(solved), standing.base, context)
    .filter(({ at, under }) => floorsOver(under, at, context.framing.near(member)).length)
    .map((place) => {
      const { at, lb } = place
      const count = Math.ceil(lb / squashBlockLb(new Calculation(), block, 1) - 1e-9)
      const text = `${count} ${stockOf(block)} squash block${count > 1 ? 's' : ''} through the floor, under ${formatPounds(lb)}${ALLOWABLE_LEVEL[context.settings.method]} at ${formatPoint(at)}`
      return { ...place, z: standing.bottom, block, count, text }
    })
}

const blocksIn = memoize((context: DesignContext) => memoize((solved: SolvedMember) => blocksUnder(solved, context)))

export const squashBlocksOf = (solved: SolvedMember, context: DesignContext): SquashBlocks[] =>
  blocksIn(context)(solved)

/** The schedules and the comparison of two houses read these. */
export const squashBlocks = (solved: SolvedMember, context: DesignContext): Detail[] =>
  squashBlocksOf(solved, context).map(({ count, block, at, text }) => {
    const section = `${count > 1 ? `${count}-` : ''}${stockOf(block)}`
    return { kind: 'squash blocks', count, section, at, text }
  })
