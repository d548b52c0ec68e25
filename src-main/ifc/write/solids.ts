/** Pieces as extruded solids. Each is drawn in axes of its own, so that pieces that are alike share one solid. */
import { maxBy } from '@shared/collections'
import { moved, type Block, type Piece, type Prism } from '@shared/picture/pieces'
import type { Point3 } from '@shared/results/model'
import { real, word, type StepFile } from './step'

const ORIGIN: Point3 = [0, 0, 0]

const dot = (a: Point3, b: Point3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
const cross = ([a, b, c]: Point3, [x, y, z]: Point3): Point3 => [b * z - c * y, c * x - a * z, a * y - b * x]
const sizeOf = (vector: Point3): number => Math.hypot(...vector)
const unit = (vector: Point3): Point3 => moved(ORIGIN, vector, 1 / sizeOf(vector))

/** A square-cut block is its cross-section swept along its length. Any other is its side, swept across its width. */
function prismOf({ role, center, edges }: Block): Prism {
  const isSquare = Math.abs(dot(unit(edges[0]), unit(edges[2]))) < 1e-9
  const by = isSquare ? maxBy(edges, sizeOf) : edges[1]
  const [a, b] = edges.filter((edge) => edge !== by)
  const first = edges.reduce((corner, edge) => moved(corner, edge, -0.5), center)
  return { role, face: [first, moved(first, a), moved(moved(first, a), b), moved(first, b)], by }
}

const sidesOf = (face: Point3[]): Point3[] => face.map((corner, i) => moved(face[(i + 1) % face.length], corner, -1))

/** Square to the face, and twice as long as its area. */
const areaOf = (face: Point3[]): Point3 =>
  sidesOf(face).reduce((sum, side, i) => moved(sum, cross(moved(face[i], face[0], -1), side)), ORIGIN)

/** Its face runs counterclockwise about its sweep, and has no corner twice. There is none for a piece with no volume. */
export function solidOf(piece: Piece): Prism[] {
  const { role, face: given, by } = 'edges' in piece ? prismOf(piece) : piece
  const sides = sidesOf(given)
  const face = given.filter((_, i) => sizeOf(sides[i]) > 1e-4)
  const volume = dot(areaOf(face), by) / 2
  return Math.abs(volume) > 1e-6 ? [{ role, face: volume > 0 ? face : face.toReversed(), by }] : []
}

export const cornersOf = ({ face, by }: Prism): Point3[] => [...face, ...face.map((corner) => moved(corner, by))]

const point = (file: StepFile, at: number[]): string =>
  file.share(
    'IfcCartesianPoint',
    at.map((each) => real(each)),
  )
const direction = (file: StepFile, way: Point3): string =>
  file.share(
    'IfcDirection',
    way.map((each) => real(each, 8)),
  )

export const axesAt = (file: StepFile, origin = ORIGIN, z: Point3 = [0, 0, 1], x: Point3 = [1, 0, 0]): string =>
  file.share('IfcAxis2Placement3D', point(file, origin), direction(file, z), direction(file, x))

function profileOf(file: StepFile, corners: number[][]): string {
  const [, [width], [, depth]] = corners
  const oblong = [0, 0, width, 0, width, depth, 0, depth]
  if (corners.length === 4 && corners.flat().every((each, i) => Math.abs(each - oblong[i]) < 1e-6)) {
    const middle = file.share('IfcAxis2Placement2D', point(file, [width / 2, depth / 2]), undefined)
    return file.share('IfcRectangleProfileDef', word('AREA'), undefined, middle, real(width), real(depth))
  }
  const outline = file.share(
    'IfcPolyline',
    [...corners, corners[0]].map((corner) => point(file, corner)),
  )
  return file.share('IfcArbitraryClosedProfileDef', word('AREA'), undefined, outline)
}

/** The solids of one product, and the axes that it is placed on, in a storey at that elevation. */
export function writeSolids(file: StepFile, solids: Prism[], elevation: number): { axes: string; sweeps: string[][] } {
  const written = solids.map(({ face, by }) => {
    const [z, x] = [unit(areaOf(face)), unit(moved(face[1], face[0], -1))]
    const local = (way: Point3): Point3 => [dot(way, x), dot(way, cross(z, x)), dot(way, z)]
    return {
      axes: axesAt(file, moved(face[0], [0, 0, -elevation]), z, x),
      profile: profileOf(
        file,
        face.map((corner) => local(moved(corner, face[0], -1)).slice(0, 2)),
      ),
      sweep: [direction(file, unit(local(by))), real(sizeOf(by))],
    }
  })
  const isAlone = written.length === 1
  return {
    axes: isAlone ? written[0].axes : axesAt(file),
    sweeps: written.map(({ axes, profile, sweep }) => [profile, isAlone ? axesAt(file) : axes, ...sweep]),
  }
}
