/** What one entity draws, in its own coordinates. */
import type {
  IArcEntity,
  IEllipseEntity,
  IEntity,
  ILwpolylineEntity,
  IMtextEntity,
  IPolylineEntity,
  ISolidEntity,
  ISplineEntity,
  ITextEntity,
} from 'dxf-parser'
import { leftOf, adjacentPairs, scale, type Point } from '../../geometry/point'
import { bulgePoints, ellipsePoints, splinePoints, sweepOf } from './curves'
import type { DxfText } from './linework'
import { paragraphs, singleLine, xy } from './text'

export interface Shapes {
  lines?: Point[][]
  curves?: Point[][]
  snapPoints?: Point[]
  text?: DxfText
}

function polyline({ vertices = [], shape: isClosed }: Pick<ILwpolylineEntity, 'vertices' | 'shape'>): Shapes {
  const sides = adjacentPairs(isClosed && vertices.length ? [...vertices, vertices[0]] : vertices)
  return {
    lines: sides.filter(([from]) => !from.bulge).map((ends) => ends.map(xy)),
    curves: sides.filter(([from]) => from.bulge).map(([from, to]) => bulgePoints(xy(from), xy(to), from.bulge)),
  }
}

function arc({ center, radius, startAngle = 0, endAngle = 0, type }: IArcEntity): Shapes {
  const points = ellipsePoints(xy(center), [radius, 0], [0, radius], startAngle, sweepOf(startAngle, endAngle))
  return { curves: [points], snapPoints: type === 'CIRCLE' ? [xy(center)] : [points[0], points[points.length - 1]] }
}

function ellipse({ center, majorAxisEndPoint, axisRatio, startAngle = 0, endAngle = 0 }: IEllipseEntity): Shapes {
  const major = xy(majorAxisEndPoint)
  // A whole ellipse ends at 2π, rounded either way.
  const sweep = Math.abs(endAngle - startAngle) > 6.283 ? 2 * Math.PI : sweepOf(startAngle, endAngle)
  return { curves: [ellipsePoints(xy(center), major, scale(leftOf(major), axisRatio), startAngle, sweep)] }
}

function spline({ controlPoints, fitPoints = [], knotValues = [], degreeOfSplineCurve }: ISplineEntity): Shapes {
  return {
    curves: [controlPoints ? splinePoints(controlPoints.map(xy), knotValues, degreeOfSplineCurve) : fitPoints.map(xy)],
  }
}

export function shapesOf(entity: IEntity): Shapes {
  switch (entity.type) {
    case 'LINE':
    case 'LWPOLYLINE':
      return polyline(entity as ILwpolylineEntity)
    case 'POLYLINE': {
      const { isPolyfaceMesh, is3dPolygonMesh } = entity as IPolylineEntity
      return isPolyfaceMesh || is3dPolygonMesh ? {} : polyline(entity as ILwpolylineEntity)
    }
    case 'ARC':
    case 'CIRCLE':
      return arc(entity as IArcEntity)
    case 'ELLIPSE':
      return ellipse(entity as IEllipseEntity)
    case 'SPLINE':
      return spline(entity as ISplineEntity)
    case 'SOLID': {
      // Its corners are listed in a zigzag.
      const [a, b, c, d = c] = (entity as ISolidEntity).points
      return { curves: [[a, b, d, c, a].map(xy)] }
    }
    case 'TEXT':
      return { text: singleLine(entity as ITextEntity) }
    case 'MTEXT':
      return { text: paragraphs(entity as IMtextEntity) }
    default:
      return {}
  }
}

/** A mirrored arc, polyline or block is stored as if seen from below, so that its x runs the other way. */
export function isSeenFromBelow(entity: IEntity): boolean {
  const { extrusionDirectionZ, extrusionDirection, is3dPolyline } = entity as Partial<IArcEntity & IPolylineEntity>
  return entity.type !== 'LINE' && !is3dPolyline && (extrusionDirectionZ ?? extrusionDirection?.z ?? 1) < 0
}
