/** What the joints against uplift share: their loads, their wood, and how studs are held to what they stand on. */
import type { Point } from '@shared/geometry/point'
import { midpointOf, type Segment } from '@shared/geometry/segment'
import type { Combination } from '@shared/loads'
import type { Connector } from '@shared/materials/connectors'
import { woodOf } from '@shared/materials/types'
import { heightsAt } from '../../../building/contact'
import { isStud } from '../../../building/parts'
import { durationOf } from '../../../codes/nds/duration'
import { specificGravityOf } from '../../../codes/nds/fasteners'
import { ofKind, type JointLoad } from '../../../design/joints/connectors'
import type { PlannedJoint } from '../../../design/joints/joint'
import { governingLifts, isCoil, type Woods } from '../../../design/joints/ties'
import { isGround, wallOf, type Member, type WallMember } from '../../../framing/members'
import type { Takedown } from '../../../takedown/solved'
import type { LineLift } from '../../../takedown/line-lifts'

export const TOO_WEAK: PlannedJoint['otherwise'] = {
  byOthers: 'no listed tie or strap is strong enough, or is rated for its wood',
}

export const ON_STEEL = { byOthers: 'it is a joint with steel' }

export const liftUnder = (combination: Combination, up: number, { rules }: Takedown): JointLoad => ({
  combination: combination.name,
  duration: durationOf(combination, rules).factor,
  up,
})

export const loadsOf = (lifts: readonly LineLift[], takedown: Takedown): JointLoad[] =>
  governingLifts(lifts.map(({ combination, up }) => liftUnder(combination, up, takedown)))

/** `up` is on one bay: a stud, or a foot of a solid wall. */
export function forcesAlong({ from, to }: Segment, loads: readonly JointLoad[], bayIn: number) {
  const { up: plf = 0, combination } = loads.reduce((a, b) => ((b.up ?? 0) > (a.up ?? 0) + 1e-6 ? b : a))
  const line = { from, to }
  return { at: midpointOf(line), line, down: 0, plf, up: (plf * bayIn) / 12, upCombination: combination }
}

export const placesIn = (lengthFt: number) => (spacingIn: number) => Math.ceil((lengthFt * 12) / spacingIn - 1e-6) + 1

export function isSolid(member: Member): boolean {
  const wall = wallOf(member)
  return wall ? !isStud(wall) : isGround(member)
}

export function isSteel({ id }: Member, { sizes }: Takedown): boolean {
  const section = sizes.get(id)?.section
  return !!section && section.family !== 'i-joist' && !woodOf(section)
}

/** Concrete and masonry have a sill of the house's lumber. A truss is taken as Spruce-Pine-Fir. */
export function woodsOf(member: Member, on: Member, { sizes, lumber }: Takedown): Woods {
  const [own, under] = [member, on].map((each) => {
    const section = sizes.get(each.id)?.section
    return specificGravityOf(isSolid(each) ? lumber : section && woodOf(section))
  })
  return { gravities: [own, under], wet: [member, on].some(({ id }) => sizes.get(id)?.service?.wet) }
}

export const coilsIn = (catalog: readonly Connector[]): Connector[] => ofKind(catalog, 'strap').filter(isCoil)

/** A wall that is more than this above its support has a floor's rim under it. */
const SILL_FT = 0.3

interface Base {
  /** What the studs are held to, as in "Studs to sill". */
  to: string
  how: string
  straps: Connector[]
  crossesFloor: boolean
  /** True where the studs stand on the sill that is bolted down. */
  isOnSill: boolean
}

export function baseOf(wall: WallMember, on: Member, at: Point, catalog: readonly Connector[]): Base {
  const top = on.kind === 'wall' || on.kind === 'beam' ? heightsAt(on, at)[1] : isGround(on) && 'top' in on && on.top
  const crossesFloor = typeof top === 'number' && wall.bottom - top > SILL_FT
  const across = crossesFloor ? ', across the floor' : ''
  if (isSolid(on)) {
    const how = `${across}, wrapped under the sill near a bolt, since the sill is checked only for an even pull`
    return { to: 'sill', how, straps: coilsIn(catalog), crossesFloor, isOnSill: !crossesFloor }
  }
  const straps = ofKind(catalog, 'strap').filter((each) => isCoil(each) || each.floor_up_160_lb)
  const to = { wall: 'studs below', floor: 'joists', roof: 'roof framing' }[on.kind as string] ?? on.kind
  const how = on.kind === 'floor' || on.kind === 'roof' ? `, wrapped under the ${to} or their blocking` : across
  return { to, how, straps, crossesFloor: true, isOnSill: false }
}
