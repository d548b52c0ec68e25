import type { Framing } from '../framing'
import { MEET_FT } from '../meeting'
import type { JoistStrip, Member, Placed, SpanningMember, Supports } from '../members'

/** Where an element's levels put it. All are elevations in feet, with its `offset` added. */
export interface Placement {
  placed: Placed
  bottom: number
  plate: number
  /** The top of the floor over its level's walls. */
  deck: number
}

/** How one kind of member is framed. */
export interface FramingKind<Kind extends Member> {
  /** The fields that say what it bears on, found once every member is at its height. */
  bear(member: Kind, framing: Framing): Partial<Kind>
  /** The members that it passes load to. */
  supports(member: Kind): readonly Member[]
  /** The members that it rests on even where it is unstable, if those differ from `supports`. */
  restsOn?(member: Kind): readonly Member[]
  /** The elevation at which it bears on its supports. */
  bearingElevation(member: Kind): number
}

export const NOTHING_BELOW: Supports = { tiers: [], reach: MEET_FT, forced: false }

/** The top of a wall or post: at its own height if it has one, and otherwise at its level's plate. */
export const topOf = ({ bottom, plate }: Placement, height: number | undefined): number =>
  height === undefined ? Math.max(plate, bottom) : bottom + height

/** A beam or header with one bearing is unstable, and passes no load down. */
export const spanningSupports = ({ bearings }: SpanningMember): Member[] =>
  bearings.length > 1 ? bearings.flatMap(({ on }) => on) : []

export const stripSupports = (strips: readonly JoistStrip[]): Member[] =>
  strips.flatMap(({ supportLines }) => supportLines.flatMap(({ on }) => on.map(({ member }) => member)))

export const isStable = ({ stance }: JoistStrip): boolean => stance !== 'falls'
