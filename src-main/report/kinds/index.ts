/** The table of how each kind of member appears in the documents, and the orders that the kinds come in. */
import type { Polygon } from '@shared/geometry/polygon'
import { kindOrder } from '@shared/house/kinds'
import type { MemberKind } from '@shared/house/kinds/kind'
import type { Shape, ShapeOf } from '@shared/results/model'
import type { Member } from '@shared/results/results'
import { BEAM } from './beam'
import { FLOOR } from './floor'
import { FOOTING } from './footing'
import { HEADER } from './header'
import type { AreaFraming, ReportTraits } from './kind'
import { POST } from './post'
import { ROOF } from './roof'
import { SLAB } from './slab'
import { STAIR } from './stair'
import { WALL } from './wall'

const TRAITS: { [Kind in MemberKind]: ReportTraits<ShapeOf<Kind>> } = {
  roof: ROOF,
  floor: FLOOR,
  beam: BEAM,
  wall: WALL,
  header: HEADER,
  post: POST,
  footing: FOOTING,
  stair: STAIR,
  slab: SLAB,
}

export const reportTraitsOf = ({ kind }: { kind: MemberKind }): ReportTraits<Shape> => TRAITS[kind]

export const kindOf = ({ shape }: Member): string => reportTraitsOf(shape).describe(shape)
export const sizeOf = ({ shape, section }: Member): string =>
  reportTraitsOf(shape).size?.(shape, section) ?? section ?? ''
export const outlineOf = (shape: Shape, minFt = 0): Polygon => reportTraitsOf(shape).outline(shape, minFt)
export const framingOf = (shape: Shape): AreaFraming | undefined => reportTraitsOf(shape).framing?.(shape)
export const isArea = (shape: Shape): boolean => reportTraitsOf(shape).drawnAs === 'area'

/** True for a member whose forces and diagrams are those of one joist, rafter or truss among many. */
export const isRepetitive = (member: { kind: MemberKind }): boolean => !!reportTraitsOf(member).framing

/** Within a level, members are listed in the order that load passes through them. */
export const byListOrder = kindOrder({
  roof: 0,
  stair: 0.5,
  floor: 1,
  header: 2,
  beam: 3,
  wall: 4,
  post: 5,
  slab: 6,
  footing: 7,
})
