/** What each kind of shape must say about how it is pictured in 3D. `index.ts` holds the table of them. */
import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import type { Polygon } from '../../geometry/polygon'
import type { Flow, Shape, ShapeOf } from '../../results/model'
import type { Piece, PieceMaterial } from '../pieces'

/** The rest of the model, indexed for the kinds whose framing depends on what is around them. */
export interface Surroundings {
  /** How far a beam, post or slab stands out, in feet, so that faces which lie in its own do not flicker through it. */
  proud: number
  shapes: Map<string, Shape>
  headersIn(wall: string): ShapeOf<'header'>[]
  flowsFrom(id: string): Flow[]
  floorsAndRoofsOn(level: string): ShapeOf<'floor' | 'roof'>[]
  floorDepthOf(level: string): number
  /** The stations between which a wall or strip footing is drawn, so that it meets the next one at a corner. */
  endsOf(run: ShapeOf<'wall' | 'footing'>): [number, number]
  /** Each girder truss, with the roof that loads it. */
  girderRoofs: Map<ShapeOf<'beam'>, ShapeOf<'roof'> | undefined>
}

/** A surface whose load runs along its joists or rafters. */
export interface Surface {
  outline: Polygon
  holes: Polygon[]
  ridges: Segment[]
  topAt(point: Point): number
  spanDirectionAt(point: Point): Point
  /** Set for a roof whose parts span in different directions. */
  fields?: ShapeOf<'roof'>['fields']
}

/** How load is drawn passing through a member: straight down, along its axis, or across its surface. */
type Route = { way: 'down' } | { way: 'along'; axis: Segment } | { way: 'across'; surface: Surface }

export interface ShapePicture<S> {
  material(shape: S): PieceMaterial
  /** Its middle in plan. */
  center(shape: S): Point
  /** The elevations of its underside and its top, at a point in plan. */
  extentAt(shape: S, point: Point): [bottom: number, top: number]
  pieces(shape: S, around: Surroundings): Piece[]
  /** Its masonry veneer, for a kind that may have one. */
  facing?(shape: S, around: Surroundings): Piece[]
  route(shape: S): Route
}
