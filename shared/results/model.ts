/** The framed house and its flows of load, which are all that the plan and the 3D view draw. Lengths are in feet. */
import type { Point } from '../geometry/point'
import type { Segment } from '../geometry/segment'
import type { Polygon } from '../geometry/polygon'
import type { MemberKind } from '../house/kinds/kind'
import type { Flight, Landing } from '../house/kinds/stair-layout'
import type { Level, Roof, Wall } from '../house/schema'
import type { ByType, LoadKey } from '../loads'
import type { Cut } from '../materials/cuts'
import type { CaseForce } from './case-forces'
import type { Widening } from './simplicity'

/** A plan point and its elevation. */
export type Point3 = [x: number, y: number, z: number]

/** The subfloor is 3/4 in thick. */
export const SUBFLOOR_FT = 0.0625

/** A section's overall size, in inches. */
export interface Profile {
  widthIn: number
  depthIn: number
  steel: boolean
  /** For a plywood beam: its flanges and webs. Each is centered `sideIn` off the center line, and starts `bottomIn` up. */
  parts?: { sideIn: number; bottomIn: number; widthIn: number; depthIn: number }[]
}

/** A notch or hole, with its middle in plan in each piece that it cuts. One that is off its member has no places. */
export type CutShape = Cut & { places: Point[] }

interface Placed {
  id: string
  level: string
  /** For a beam, header, floor, roof of rafters or stud wall that has them. */
  cuts?: CutShape[]
}

export interface WallShape extends Placed, Segment {
  kind: 'wall'
  bottom: number
  /** For a dormer's wall: the elevation of its underside at each end. */
  foot?: readonly [number, number]
  /** The elevation of its top at stations from 0 to its length; straight between them. */
  top: [station: number, z: number][]
  thicknessIn: number
  spacingIn: number
  material: NonNullable<Wall['material']>
  /** For a wall with backfill: the normal toward the soil, and the elevation of the ground at `from` and at `to`. */
  grade?: { side: Point; z: [number, number] }
  isChimney?: true
  bearing: boolean
  /** `side` is 1 where it is on the left, looking from `from` to `to`, and else -1. Its bottom steps along the wall. */
  veneer?: { side: number; bottoms: { from: number; to: number; z: number }[] }
}

/** `from` and `to` are its bearing centers, and `start` and `width` its rough opening along the wall. */
export interface HeaderShape extends Placed, Segment {
  kind: 'header'
  wall: string
  start: number
  width: number
  bearingIn: number
  /** The head of the opening. */
  bottom: number
  /** The elevation of the opening's sill. Absent for a door. */
  sill?: number
  /** The king studs at each side, where wind asks for more than one. */
  kings?: number
  /** Absent for a lintel in concrete or masonry. */
  profile?: Profile
  /** The depth of a concrete lintel that is designed. */
  lintelIn?: number
}

/** What a beam is to its roof. A hip jack is the truss under a hip. */
export type RoofBeamRole = 'hip' | 'valley' | 'hip jack' | 'girder truss'

export interface BeamShape extends Placed, Segment {
  kind: 'beam'
  /** The elevation of its top at `from` and at `to`. */
  top: [number, number]
  profile: Profile
  dropped: boolean
  toRoof: boolean
  /** For a truss, it is only the bottom chord: its roof's `rafters` and `chords` have the rest. */
  role?: RoofBeamRole
}

export interface PostShape extends Placed {
  kind: 'post'
  at: Point
  bottom: number
  top: number
  profile: Profile
  /** The rotation of its faces in degrees, which aligns them with the member that it carries. */
  angle: number
  isMasonry?: true
  /** Its knee braces, and the struts that they reach to. */
  braces?: { start: Point3; end: Point3; strutEnd?: Point3 }[]
}

export interface FloorShape extends Placed {
  kind: 'floor'
  outline: Polygon
  holes: Polygon[]
  /** The elevation of the walking surface. */
  top: number
  spanAngle: number
  spacingIn: number
  profile: Profile
  /** The individual joists, at their spacing. */
  joists: Segment[]
  /** Set for raised ties and collar ties. They hang on the rafters, end at them, and have no rim or deck. */
  isHung?: true
  /** On a deck, as on a roof. */
  snow?: RoofShape['snow']
}

export interface RoofShape extends Placed {
  kind: 'roof'
  /** The outline on the bearing lines. */
  outline: Polygon
  /** The outline including the overhangs. */
  edge: Polygon
  /** Its `rafters` stop at them. Its `planes` run on across them. */
  holes?: Polygon[]
  framing: NonNullable<Roof['framing']>
  /** The elevation of the top plate that it bears on. */
  plate: number
  spanAngle: number
  spacingIn: number
  profile: Profile
  /** Convex pieces that tile `edge`, on the underside of the rafters or top chords. Empty if it could not be framed. */
  planes: Point3[][]
  /** The parts in which the rafters or trusses all run one way. For rafters and jacks that is uphill. */
  fields: { kind: 'rafters' | 'trusses' | 'end jacks' | 'side jacks'; spanAngle: number; tiles: Polygon[] }[]
  ridges: [Point3, Point3][]
  /** Each runs from its low end to its high end. */
  hips: [Point3, Point3][]
  valleys: [Point3, Point3][]
  /** The rise in 12 of a scissor truss's bottom chord. */
  ceilingPitch: number
  /** Snow on the roof's surface, with its psf at each corner: the balanced load, and what each other case adds to it. */
  snow: { key: LoadKey; outline: Point3[]; psf: number[] }[]
  /** The individual rafters or top chords, each from its low end to its high end. */
  rafters: [Point3, Point3][]
  /** Each truss's bottom chord, at `plate`. */
  chords: Segment[]
}

/** A pad has `from` equal to `to`; its length runs at `angle` degrees. */
export interface FootingShape extends Placed, Segment {
  kind: 'footing'
  form: 'pad' | 'strip'
  top: number
  widthIn: number
  lengthIn: number
  thicknessIn: number
  angle: number
  /** The ends at which a strip steps down to another. Each has a riser under it, as thick as the strip. */
  steps?: { at: Point; dropFt: number }[]
  widenings?: Widening[]
}

export interface SlabShape extends Placed {
  kind: 'slab'
  outline: Polygon
  top: number
  thicknessIn: number
}

export interface StairShape extends Placed {
  kind: 'stair'
  outline: Polygon
  flights: Flight[]
  /** How many each flight has, and their size before they are cut. */
  stringers: number
  profile: Profile
  /** `section` and `profile` are those of its joists and rims. */
  landing?: Landing & { section: string; material: string; profile: Profile; postSection: string; postIn: number }
}

export type Shape =
  WallShape | HeaderShape | BeamShape | PostShape | FloorShape | RoofShape | FootingShape | SlabShape | StairShape

export type ShapeOf<Kind extends MemberKind> = Extract<Shape, { kind: Kind }>

export const shapesOfKind = <Kind extends MemberKind>(shapes: Shape[], kind: Kind): ShapeOf<Kind>[] =>
  shapes.filter((shape): shape is ShapeOf<Kind> => shape.kind === kind)

/**
 * Load leaving a member at one place: a point if `start` equals `end`, and otherwise a nearly uniform line load. A wall
 * passes the load over its openings to its headers. A header passes its reactions down the jack studs, straight to
 * whatever is under the wall.
 */
export interface Flow {
  from: string
  /** Null where the load leaves the house. */
  to: string | null
  fate: 'member' | 'ground' | 'unresolved'
  start: Point
  end: Point
  /** Total pounds, not pounds per foot. */
  load: ByType
}

export interface Model {
  levels: Required<Omit<Level, 'underlay'>>[]
  shapes: Shape[]
  flows: Flow[]
  /** Only with wind, seismic load or backfill. */
  forces?: CaseForce[]
}
