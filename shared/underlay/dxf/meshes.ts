/** The edges of faces and meshes, which a modeling program writes in place of lines. */
import { adjacentPairs } from '../../geometry/stations'
import type { Point3 } from '../../results/model'
import { numberIn, type DxfRecord } from './records'

export const closed = <T>(corners: T[]): T[] => [...corners, ...corners.slice(0, 1)]

/** A triangle may leave out its fourth corner. */
export const cornersOf = (face: DxfRecord): Point3[] => [
  ...[10, 11, 12].map((code) => face.vector(code)),
  face.vector(13, face.vector(12)),
]

/** Each bit of its flags hides one edge. */
export const faceEdges = (face: DxfRecord): Point3[][] =>
  adjacentPairs(closed(cornersOf(face))).filter((_, i) => !(face.number(70) & (1 << i)))

/** Its faces number their corners from 1, and a negative number hides the edge that starts there. */
export function polyfaceEdges({ parts }: DxfRecord): Point3[][] {
  const isCorner = (vertex: DxfRecord): boolean => !!(vertex.number(70) & 64)
  const corners = parts.filter(isCorner).map((vertex) => vertex.vector(10))
  return parts
    .filter((vertex) => !isCorner(vertex))
    .flatMap((face) => adjacentPairs(closed([71, 72, 73, 74].map((code) => face.number(code)).filter(Boolean))))
    .filter(([from]) => from > 0)
    .map((ends) => ends.flatMap((number) => corners.slice(Math.abs(number) - 1, Math.abs(number))))
}

/** A polygon mesh is a grid of points, which may be closed either way. A smoothed one is drawn by its frame. */
export function gridEdges(mesh: DxfRecord): Point3[][] {
  const points = mesh.parts.filter((vertex) => !(vertex.number(70) & 8)).map((vertex) => vertex.vector(10))
  const [flags, width] = [mesh.number(70), Math.max(1, mesh.number(72))]
  const [rows, columns]: Point3[][][] = [[], []]
  points.forEach((point, i) => {
    ;(rows[Math.floor(i / width)] ??= []).push(point)
    ;(columns[i % width] ??= []).push(point)
  })
  return [...(flags & 32 ? rows.map(closed) : rows), ...(flags & 1 ? columns.map(closed) : columns)]
}

/** A MESH lists each face as the number of its corners, and then their indexes. */
export function meshEdges(mesh: DxfRecord): Point3[][] {
  const corners = mesh.vectors(10)
  const list = (mesh.split(93)[0]?.groups ?? []).slice(1, mesh.number(93) + 1).map(([, value]) => numberIn(value))
  const faces: Point3[][] = []
  for (let i = 0; list[i] > 0; i += list[i] + 1)
    faces.push(closed(list.slice(i + 1, i + 1 + list[i]).flatMap((index) => corners.slice(index, index + 1))))
  return faces
}
