/** The form of a roof: what follows from its own fields, before it meets the rest of the house. */
import { sideOf, type Point, type Segment } from '@shared/geometry/point'
import type { Polygon } from '@shared/geometry/polygon'
import type { RoofBeamRole } from '@shared/results/model'
import type { Stretch } from '../members'

/** An edge of the outline, turned so that the roof is on its left. */
export interface RoofEdge extends Segment {
  /** As the house file numbers it. */
  index: number
  isEave: boolean
  pitch: number
  overhang: number
}

/** A convex piece of a roof's surface, which rises from the line of `eave`. Eaves in one line share one `eave`. */
export interface RoofPlane {
  outline: Polygon
  eave: RoofEdge
}

/** How far above the plate the plane of that eave is. */
export const riseOf = (eave: RoofEdge, point: Point): number => (sideOf(eave, point) * eave.pitch) / 12

/** Where two planes meet, from its low end to its high. */
export interface Crease extends Segment {
  kind: 'ridge' | 'hip' | 'valley'
  eaves: [RoofEdge, RoofEdge]
}

/** The overhang past a gable, as the width of roof that each foot of the gable's line carries. */
export interface Rake extends Segment {
  width: number
  outline: Polygon
  stretches: Stretch[]
}

/** A part of the roof in which the rafters or trusses all run one way: for rafters and jacks, uphill. */
export interface Field {
  kind: 'rafters' | 'trusses' | 'end jacks' | 'side jacks'
  spanAngle: number
  pitch: number
  /** The planes that it lies in, where it has a hip or valley at its side. */
  eaves?: RoofEdge[]
  /** They do not overlap, and need not be convex. */
  tiles: Polygon[]
}

/** A line on which the roof needs a member of its own. */
export interface Carrier extends Segment {
  role: RoofBeamRole
  /** A hip or valley takes the rafters of these two planes alone. */
  eaves?: RoofEdge[]
  /** The stretches of a girder truss that cross the mouth of a wing. */
  mouths?: Segment[]
}

export interface RoofForm {
  /** The way that the rafters or trusses of its main part run. */
  spanAngle: number
  /** The plan with every overhang, and without the rakes. */
  edge: Polygon
  body: Polygon
  /** They tile `edge`. Empty when the roof cannot be framed, and then `fault` says why and where. */
  planes: RoofPlane[]
  creases: Crease[]
  /** They tile `body`. */
  fields: Field[]
  carriers: Carrier[]
  rakes: Rake[]
  fault?: { why: string; at: Point }
}
