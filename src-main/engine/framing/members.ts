/** The house as members that know where they are and what they bear on. */
import type { Point, Segment } from '@shared/geometry/point'
import type { Beam, Floor, Footing, Opening, Post, Roof, Slab, Wall } from '@shared/house/schema'
import type { RoofBeamRole } from '@shared/results/model'
import { addNew } from '@shared/lists'
import type { Carrier, Field, RoofForm } from './roofs/types'
import type { Bay, Frame, Line } from './sweep'

interface Placed {
  id: string
  /** Indices into the house's levels. A wall or post through several stories is on each from `base` to `level`. */
  level: number
  base: number
  /** Feet within which other things meet it. */
  reach: number
}

/** A stretch of a line, and what is under it. `on` is empty where nothing is; several share equally. */
export interface Stretch {
  from: number
  to: number
  on: Member[]
}

/** What a wall or post may stand on: the first tier that holds something at a point takes the load there. */
export interface Foot {
  tiers: Member[][]
  reach: number
  /** Set by `bearsOn`: load that meets none of them still goes to the nearest. */
  forced: boolean
}

export interface WallMember extends Placed, Segment {
  kind: 'wall'
  element: Wall
  bearing: boolean
  toRoof: boolean
  bottom: number
  top: [station: number, z: number][]
  headers: HeaderMember[]
  foot: Foot
  /** Where its line load lands. */
  stretches: Stretch[]
}

/** Runs between its bearing centres. */
export interface HeaderMember extends Placed, Segment {
  kind: 'header'
  element: Opening
  wall: WallMember
  /** As given, or else as far as sizing has lengthened it. */
  bearingIn: number
  foot: Foot
  /** The stations of the wall between which it takes the load. */
  takes: [number, number]
  /** What is under its jack studs. */
  bearings: Bearing[]
}

/** One station where a beam rests. `on` is empty where nothing is under it, and where that is not modelled. */
export interface Bearing {
  at: number
  on: Member[]
  unmodelled?: true
}

export interface BeamMember extends Placed, Segment {
  kind: 'beam'
  element: Beam
  toRoof: boolean
  /** The elevation of its top at each end. */
  top: [number, number]
  bearings: Bearing[]
  role?: RoofBeamRole
  /** The roof that generated it. */
  roof?: RoofMember
  /** True for a hip under the `tributary` distribution: its tail goes whole to the support beside it. */
  byHand?: boolean
}

/** `from` and `to` are the same point. */
export interface PostMember extends Placed, Segment {
  kind: 'post'
  element: Post
  toRoof: boolean
  bottom: number
  top: number
  foot: Foot
  on: Member[]
  /** How many beams share its top. */
  beams: number
}

/** A pad's `from` and `to` are the same point. It is on the ground unless `bearsOn` gives it a foot. */
export interface FootingMember extends Placed, Segment {
  kind: 'footing'
  element: Footing
  isPad: boolean
  top: number
  foot?: Foot
  stretches: Stretch[]
}

export interface SlabMember extends Placed {
  kind: 'slab'
  element: Slab
  top: number
}

/** A member, or the part of one, that joists may bear on. */
export interface Seat extends Segment {
  member: LineMember
}

/** A line across the joists on which they rest: usually one member, or several that share it equally. */
export interface Rest {
  line: Line
  on: { member: LineMember | RoofMember; line: Line }[]
}

/** A band of joists whose supports do not change across it. */
export interface Strip extends Bay {
  frame: Frame
  /** The part of a roof that it is in. */
  field?: Field
  /** In order along the joists. */
  rests: Rest[]
  /** `leans`: rafters against a ridge board. `hangs`: carried by the strip beside it, or by the roof under it. `falls`: cannot stand. */
  stance: 'spans' | 'leans' | 'hangs' | 'falls'
  /** The longest tail, where they hang on the fascia toward a corner. */
  heldTailFt?: number
}

interface Sheet extends Placed {
  strips: Strip[]
  continuous: boolean
  /** Plan area in sq ft, overhangs included, worked out apart from the strips. */
  area: number
}

export interface FloorMember extends Sheet {
  kind: 'floor'
  element: Floor
  top: number
}

export interface RoofMember extends Sheet, RoofForm {
  kind: 'roof'
  element: Roof
  /** The elevation that it springs from. */
  plate: number
  /** The members on its carriers' lines. */
  seats: (Seat & Pick<Carrier, 'eaves'>)[]
  /** The drawn walls and beams that take the place of a girder truss across the mouth of a wing. */
  mouths: Seat[]
}

export type SheetMember = FloorMember | RoofMember
export type LineMember = WallMember | HeaderMember | BeamMember | PostMember | FootingMember
export type Member = LineMember | SheetMember | SlabMember

export const isSheet = (member: Member): member is SheetMember => member.kind === 'floor' || member.kind === 'roof'
export const isLine = (member: Member): member is LineMember => 'from' in member
export const isSpot = (member: Member): boolean => member.kind === 'post' || (member.kind === 'footing' && member.isPad)
export const isOnLevel = (member: Member, level: number): boolean => member.base <= level && level <= member.level
export const risesToRoof = (member: Member): member is WallMember | BeamMember | PostMember =>
  'toRoof' in member && member.toRoof

export const byId = (a: { id: string }, b: { id: string }): number => (a.id < b.id ? -1 : Number(a.id > b.id))

export const outlineOf = (member: Member): Point[] =>
  isLine(member) ? [member.from, member.to] : member.kind === 'roof' ? member.edge : member.element.outline

/** What it rests on, whether or not it stands. A member may come more than once. */
export function underOf(member: Member): Member[] {
  if (isSheet(member))
    return member.strips.flatMap(({ rests }) => rests.flatMap(({ on }) => on.map((seat) => seat.member)))
  if (member.kind === 'beam') return member.bearings.flatMap(({ on }) => on)
  return member.kind === 'wall' ? member.stretches.flatMap(({ on }) => on) : supportsOf(member)
}

/** The members that it hands load to. */
export function supportsOf(member: Member): Member[] {
  const all: Member[] = []
  if (isSheet(member)) {
    for (const { rests, stance } of member.strips) {
      if (stance === 'falls') continue
      for (const { on } of rests) for (const seat of on) if (!all.includes(seat.member)) all.push(seat.member)
    }
    if (member.kind === 'roof')
      for (const { stretches } of member.rakes) for (const { on } of stretches) addNew(all, on)
  } else if (member.kind === 'beam' || member.kind === 'header') {
    const { bearings } = member
    if (bearings.length > 1) for (let i = 0; i < bearings.length; i++) addNew(all, bearings[i].on)
  } else if (member.kind === 'post') addNew(all, member.on)
  else if (member.kind !== 'slab') {
    if (member.kind === 'wall') addNew(all, member.headers)
    for (const tier of member.foot?.tiers ?? []) addNew(all, tier)
  }
  return all
}
