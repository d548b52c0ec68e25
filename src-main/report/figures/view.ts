/** Maps plan coordinates, in feet with y up, to a place on the page. */
import type { Point } from '@shared/geometry/point'
import { boxOf, centerOf, type Box } from '@shared/geometry/polygon'
import type { Shape } from '@shared/results/model'
import { outlineOf } from '../kinds'
import type { Area } from '../page/marks'

export interface View {
  /** Points on the page per foot in plan. */
  zoom: number
  to(point: Point): Point
}

export const extentOf = (points: Point[]): Box => boxOf(points.length ? points : [[0, 0]], 0.5)

export const extentOfShapes = (shapes: Shape[]): Box => extentOf(shapes.flatMap((shape) => outlineOf(shape)))

const zoomToFit = ({ minX, minY, maxX, maxY }: Box, width: number, height: number): number =>
  Math.min(width / (maxX - minX), height / (maxY - minY))

export function viewOf(box: Box, area: Area, zoom = zoomToFit(box, area.width, area.height)): View {
  const [middleX, middleY] = centerOf(box)
  return {
    zoom,
    to: ([x, y]) => [area.x + area.width / 2 + (x - middleX) * zoom, area.y + area.height / 2 - (y - middleY) * zoom],
  }
}
