/** What one entity draws, in the coordinates of the block or the model space that holds it. */
import type { Point } from '../../geometry/point'
import { adjacentPairs } from '../../geometry/stations'
import type { Point3 } from '../../results/model'
import { bulgePoints, ellipsePoints, radiansOf, splinePoints, sweepOf } from './curves'
import { closed, cornersOf, faceEdges, gridEdges, meshEdges, polyfaceEdges } from './meshes'
import type { DxfRecord } from './records'
import { along, crossOf, planeOf, unitOf, UP } from './space'
import { paragraphs, singleLine, type Lettering } from './text'

export interface Shapes {
  lines?: Point3[][]
  curves?: Point3[][]
  snapPoints?: Point3[]
  text?: Lettering
}

const flat = ([x, y]: Point3): Point => [x, y]

/** Places the points of an entity that is drawn in a plane of its own. */
function inPlaneOf(entity: DxfRecord, elevation: number): (point: Point) => Point3 {
  const place = planeOf(entity.vector(210, UP))
  return ([x, y]) => place([x, y, elevation])
}

function flatPolyline(entity: DxfRecord, vertices: DxfRecord[], elevation: number): Shapes {
  const place = inPlaneOf(entity, elevation)
  const corners = vertices.map((vertex) => ({ at: flat(vertex.vector(10)), bulge: vertex.number(42) }))
  const sides = adjacentPairs(entity.number(70) & 1 ? closed(corners) : corners)
  return {
    lines: sides.filter(([from]) => !from.bulge).map((ends) => ends.map(({ at }) => place(at))),
    curves: sides
      .filter(([from]) => from.bulge)
      .map(([from, to]) => bulgePoints(from.at, to.at, from.bulge).map(place)),
  }
}

function polyline(entity: DxfRecord): Shapes {
  const flags = entity.number(70)
  if (flags & 64) return { lines: polyfaceEdges(entity) }
  if (flags & 16) return { lines: gridEdges(entity) }
  // One that is fitted to a spline also lists the spline's frame, which is not drawn.
  const vertices = entity.parts.filter((vertex) => !(vertex.number(70) & 16))
  if (!(flags & 8)) return flatPolyline(entity, vertices, entity.number(30))
  const points = vertices.map((vertex) => vertex.vector(10))
  return { lines: [flags & 1 ? closed(points) : points] }
}

function arc(entity: DxfRecord): Shapes {
  const [center, radius, place] = [flat(entity.vector(10)), entity.number(40), inPlaneOf(entity, entity.number(30))]
  const [start, end] = [50, 51].map((code) => radiansOf(entity.number(code)))
  const points = ellipsePoints(center, [radius, 0], [0, radius], start, sweepOf(start, end)).map(place)
  const snapPoints = entity.type === 'CIRCLE' ? [place(center)] : [...points.slice(0, 1), ...points.slice(-1)]
  return { curves: [points], snapPoints }
}

/** It is in world coordinates. Its extrusion direction only says where its minor axis points. */
function ellipse(entity: DxfRecord): Shapes {
  const [center, major, ratio] = [entity.vector(10), entity.vector(11), entity.number(40, 1)]
  const [start, end, minor] = [entity.number(41), entity.number(42), crossOf(unitOf(entity.vector(210, UP)), major)]
  // A whole ellipse ends at 2π, rounded either way.
  const sweep = Math.abs(end - start) > 6.283 ? 2 * Math.PI : sweepOf(start, end)
  const points = ellipsePoints([0, 0], [1, 0], [0, ratio], start, sweep)
  return { curves: [points.map(([u, v]) => along(along(center, major, u), minor, v))] }
}

function spline(entity: DxfRecord): Shapes {
  const controls = entity.vectors(10)
  if (!controls.length) return { curves: [entity.vectors(11)] }
  return { curves: [splinePoints(controls, entity.numbers(41), entity.numbers(40), entity.number(71))] }
}

/** The outline of a SOLID or a TRACE, whose corners are listed in a zigzag. */
function outline(entity: DxfRecord): Point3[][] {
  const [a, b, c, d] = cornersOf(entity).map(planeOf(entity.vector(210, UP)))
  return [[a, b, d, c, a]]
}

/** At each vertex, every one of its parallel lines says first how far along the miter it lies. */
function multiline(entity: DxfRecord): Shapes {
  const paths: Point3[][] = []
  for (const vertex of entity.split(11))
    for (const [i, line] of vertex.split(74).entries())
      (paths[i] ??= []).push(along(vertex.vector(11), vertex.vector(13), line.number(41)))
  return { lines: entity.number(71) & 2 ? paths.map(closed) : paths }
}

const attribute = (entity: DxfRecord): Shapes => (entity.number(70) & 1 ? {} : { text: singleLine(entity, 74) })

const SHAPES: Record<string, (entity: DxfRecord) => Shapes> = {
  LINE: (entity) => ({ lines: [[entity.vector(10), entity.vector(11)]] }),
  LWPOLYLINE: (entity) => flatPolyline(entity, entity.split(10), entity.number(38)),
  POLYLINE: polyline,
  MLINE: multiline,
  ARC: arc,
  CIRCLE: arc,
  ELLIPSE: ellipse,
  SPLINE: spline,
  LEADER: (entity) => ({ curves: [entity.vectors(10)] }),
  SOLID: (entity) => ({ curves: outline(entity) }),
  TRACE: (entity) => ({ lines: outline(entity) }),
  '3DFACE': (entity) => ({ lines: faceEdges(entity) }),
  MESH: (entity) => ({ lines: meshEdges(entity) }),
  TEXT: (entity) => ({ text: singleLine(entity, 73) }),
  MTEXT: (entity) => ({ text: paragraphs(entity) }),
  ATTRIB: attribute,
  // Unless it is constant, it is only the blank that each insert fills in with an attribute of its own.
  ATTDEF: (entity) => (entity.number(70) & 2 ? attribute(entity) : {}),
}

/** Returns undefined for a type of entity that is not drawn. */
export const shapesOf = (entity: DxfRecord): Shapes | undefined => SHAPES[entity.type]?.(entity)
