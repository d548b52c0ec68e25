/** A framed member as IFC products: the member itself, and the pieces that it is made of. */
import { dot } from '@shared/geometry/point'
import { directionOf, distanceTo, sideOf, type Segment } from '@shared/geometry/segment'
import type { MemberKind } from '@shared/house/kinds/kind'
import { flightPieces, landingPieces } from '@shared/picture/kinds/stair'
import type { FramedShape, Piece, PieceMaterial, Prism, Role } from '@shared/picture/pieces'
import { planOf } from '@shared/picture/surfaces'
import type { Shape, ShapeOf } from '@shared/results/model'
import { solidOf } from './solids'

/** Its class, its predefined type, and what it is in words. */
type Sort = [type: string, predefined: string, what: string]

/** It has solids or parts, and never both. */
export interface Part {
  sort: Sort
  solids: Prism[]
  parts: Part[]
  /** Set where it is not of its member's own material. */
  material?: PieceMaterial
}

const ROLES: Record<Role, Sort> = {
  stud: ['IfcMember', 'STUD', 'stud'],
  king: ['IfcMember', 'STUD', 'king stud'],
  jack: ['IfcMember', 'STUD', 'jack stud'],
  cripple: ['IfcMember', 'STUD', 'cripple stud'],
  plate: ['IfcMember', 'PLATE', 'plate'],
  sill: ['IfcMember', 'PLATE', 'sill'],
  joist: ['IfcBeam', 'JOIST', 'joist'],
  rim: ['IfcMember', 'MEMBER', 'rim'],
  rafter: ['IfcMember', 'RAFTER', 'rafter'],
  ridge: ['IfcMember', 'MEMBER', 'ridge board'],
  chord: ['IfcMember', 'CHORD', 'bottom chord'],
  web: ['IfcMember', 'STRUT', 'schematic web'],
  body: ['IfcBuildingElementPart', 'USERDEFINED', 'body'],
}

const solid = (sort: Sort, pieces: Piece[], material?: PieceMaterial): Part => ({
  sort,
  solids: pieces.flatMap(solidOf),
  parts: [],
  material,
})

const hasShape = ({ solids, parts }: Part): boolean => solids.length + parts.length > 0
const whole = (sort: Sort, parts: Part[]): Part => ({ sort, solids: [], parts: parts.filter(hasShape) })

const byRole = (piece: Piece): Part =>
  solid(ROLES[piece.role], [piece], ['rim', 'ridge'].includes(piece.role) ? 'lumber' : undefined)

function wallOf({ material }: ShapeOf<'wall'>, pieces: Piece[], veneer: Piece[]): Part {
  const sort: Sort = ['IfcWall', material === 'stud' ? 'ELEMENTEDWALL' : 'SOLIDWALL', `${material} wall`]
  const body = pieces.filter(({ role }) => role === 'body')
  if (body.length === pieces.length && !veneer.length) return solid(sort, body)
  return whole(sort, [
    solid(ROLES.body, body),
    ...pieces.filter(({ role }) => role !== 'body').map(byRole),
    solid(['IfcCovering', 'CLADDING', 'veneer'], veneer, 'masonry'),
  ])
}

/** The nearest bottom chord that the piece is in line with. */
function chordOf(piece: Piece, chords: Segment[]): Segment | undefined {
  if (!('edges' in piece) || !['rafter', 'chord', 'web'].includes(piece.role)) return undefined
  const [at, across] = [planOf(piece.center), planOf(piece.edges[1])]
  return chords
    .filter((chord) => Math.abs(sideOf(chord, at)) < 0.01 && Math.abs(dot(directionOf(chord), across)) < 0.001)
    .sort((a, b) => distanceTo(a, at) - distanceTo(b, at))[0]
}

function roofOf({ chords }: ShapeOf<'roof'>, pieces: Piece[]): Part {
  const partOf = (piece: Piece): Part => {
    if (piece.role === 'rim') return solid(['IfcMember', 'MEMBER', 'fascia'], [piece], 'lumber')
    return piece.role === 'rafter' && chords.length
      ? solid(['IfcMember', 'CHORD', 'top chord'], [piece])
      : byRole(piece)
  }
  const parts = [...Map.groupBy(pieces, (piece) => chordOf(piece, chords))].flatMap(([chord, group]) =>
    chord ? whole(['IfcElementAssembly', 'TRUSS', 'truss'], group.map(partOf)) : group.map(partOf),
  )
  return whole(['IfcRoof', 'NOTDEFINED', chords.length ? 'truss roof' : 'rafter roof'], parts)
}

function postOf(_: ShapeOf<'post'>, [post, ...braces]: Piece[]): Part {
  const sort: Sort = ['IfcColumn', 'COLUMN', 'post']
  if (!braces.length) return solid(sort, [post])
  const braced = braces.map((brace) => solid(['IfcMember', 'BRACE', 'brace'], [brace], 'lumber'))
  return whole(sort, [solid(['IfcMember', 'POST', 'post'], [post]), ...braced])
}

function landingPart(piece: Piece): Part {
  if ('face' in piece) return solid(['IfcSlab', 'LANDING', 'landing'], [piece], 'lumber')
  const isPost = Math.abs(Math.hypot(...piece.edges[0]) - Math.hypot(...piece.edges[1])) < 1e-6
  return solid(
    isPost ? ['IfcMember', 'POST', 'landing post'] : ['IfcBeam', 'JOIST', 'landing joist'],
    [piece],
    'lumber',
  )
}

function stairOf(stair: ShapeOf<'stair'>): Part {
  const flights = stair.flights.flatMap((flight) => {
    const pieces = flightPieces(flight, stair)
    // A stringer is its throat, and then a tooth for each tread.
    const stringers = Map.groupBy(
      pieces.filter((piece) => 'face' in piece),
      (_, i) => Math.floor(i / flight.risers),
    )
    return [
      ...[...stringers.values()].map((cut) => solid(['IfcMember', 'STRINGER', 'stringer'], cut)),
      solid(
        ['IfcStairFlight', 'STRAIGHT', 'treads'],
        pieces.filter((piece) => 'edges' in piece),
        'lumber',
      ),
    ]
  })
  const predefined = stair.landing ? 'NOTDEFINED' : 'STRAIGHT_RUN_STAIR'
  return whole(['IfcStair', predefined, 'stair'], [...flights, ...landingPieces(stair).map(landingPart)])
}

const MEMBERS: { [Kind in MemberKind]: (shape: ShapeOf<Kind>, pieces: Piece[], veneer: Piece[]) => Part } = {
  wall: wallOf,
  roof: roofOf,
  post: postOf,
  stair: stairOf,
  floor: ({ isHung }, pieces) => whole(['IfcSlab', 'FLOOR', isHung ? 'ties' : 'joist floor'], pieces.map(byRole)),
  beam: ({ role }, pieces) => solid(['IfcBeam', 'BEAM', role ?? 'beam'], pieces),
  header: (_, pieces) => solid(['IfcBeam', 'LINTEL', 'header'], pieces),
  footing: ({ form }, pieces) => solid(['IfcFooting', `${form.toUpperCase()}_FOOTING`, `${form} footing`], pieces),
  slab: (_, pieces) => solid(['IfcSlab', 'BASESLAB', 'slab'], pieces),
}

/** `framed` is all that `frame` gives for one member, with its own pieces first. */
export function memberPartOf([{ shape, pieces }, ...others]: FramedShape[]): Part {
  const veneer = others.find(({ material }) => material === 'masonry')?.pieces ?? []
  return (MEMBERS[shape.kind] as (shape: Shape, pieces: Piece[], veneer: Piece[]) => Part)(shape, pieces, veneer)
}
