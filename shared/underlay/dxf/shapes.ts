/** What one entity draws, in its own coordinates. */
import type * as Dxf from 'dxf-parser'
import { leftOf, scale, type Point } from '../../geometry/point'
import { adjacentPairs } from '../../geometry/stations'
import { bulgePoints, ellipsePoints, splinePoints, sweepOf } from './curves'
import type { DxfText } from './linework'
import { paragraphs, singleLine, xy } from './text'

export interface Shapes {
  lines?: Point[][]
  curves?: Point[][]
  snapPoints?: Point[]
  text?: DxfText
}

function polyline({ vertices = [], shape: isClosed }: Dxf.ILwpolylineEntity | Dxf.IPolylineEntity): Shapes {
  const sides = adjacentPairs(isClosed && vertices.length ? [...vertices, vertices[0]] : vertices)
  return {
    lines: sides.filter(([from]) => !from.bulge).map((ends) => ends.map(xy)),
    curves: sides.filter(([from]) => from.bulge).map(([from, to]) => bulgePoints(xy(from), xy(to), from.bulge)),
  }
}

function arc({ center, radius, startAngle = 0, endAngle = 0, type }: Dxf.IArcEntity): Shapes {
  const points = ellipsePoints(xy(center), [radius, 0], [0, radius], startAngle, sweepOf(startAngle, endAngle))
  return { curves: [points], snapPoints: type === 'CIRCLE' ? [xy(center)] : [points[0], points[points.length - 1]] }
}

function ellipse({ center, majorAxisEndPoint, axisRatio, startAngle = 0, endAngle = 0 }: Dxf.IEllipseEntity): Shapes {
  const major = xy(majorAxisEndPoint)
  // A whole ellipse ends at 2π, rounded either way.
  const sweep = Math.abs(endAngle - startAngle) > 6.283 ? 2 * Math.PI : sweepOf(startAngle, endAngle)
  return { curves: [ellipsePoints(xy(center), major, scale(leftOf(major), axisRatio), startAngle, sweep)] }
}

function spline({ controlPoints, fitPoints = [], knotValues = [], degreeOfSplineCurve }: Dxf.ISplineEntity): Shapes {
  return {
    curves: [controlPoints ? splinePoints(controlPoints.map(xy), knotValues, degreeOfSplineCurve) : fitPoints.map(xy)],
  }
}

/** Its corners are listed in a zigzag. */
const solid = ({ points: [a, b, c, d = c] }: Dxf.ISolidEntity): Shapes => ({ curves: [[a, b, d, c, a].map(xy)] })

/** By the entity's type, which tells what fields it has. */
const SHAPES: Record<string, (entity: never) => Shapes> = {
  LINE: polyline,
  LWPOLYLINE: polyline,
  POLYLINE: (entity: Dxf.IPolylineEntity) => (entity.isPolyfaceMesh || entity.is3dPolygonMesh ? {} : polyline(entity)),
  ARC: arc,
  CIRCLE: arc,
  ELLIPSE: ellipse,
  SPLINE: spline,
  SOLID: solid,
  TEXT: (entity) => ({ text: singleLine(entity) }),
  MTEXT: (entity) => ({ text: paragraphs(entity) }),
}

export const shapesOf = (entity: Dxf.IEntity): Shapes => SHAPES[entity.type]?.(entity as never) ?? {}

/** A mirrored arc, polyline or block is stored as if seen from below, so that its x runs the other way. */
export function isSeenFromBelow(entity: Dxf.IEntity): boolean {
  const { extrusionDirectionZ, extrusionDirection, is3dPolyline } = entity as Partial<
    Dxf.IArcEntity & Dxf.IPolylineEntity
  >
  return entity.type !== 'LINE' && !is3dPolyline && (extrusionDirectionZ ?? extrusionDirection?.z ?? 1) < 0
}
