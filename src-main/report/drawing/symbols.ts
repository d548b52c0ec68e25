/** The symbols that every kind of drawing uses, and the parts to make others from. */
import type { Point } from '@shared/geometry/point'
import { polygon } from '@shared/geometry/polygon'
import type { DrawingSymbol, Look } from './items'

type Part = DrawingSymbol['parts'][number]

export const symbolLine = (points: Point[], look?: Look): Part => ({ kind: 'path', points, isClosed: false, ...look })
export const symbolShape = (points: Point[], look?: Look): Part => ({ kind: 'path', points, isClosed: true, ...look })
export const symbolCircle = (radius: number, look?: Look): Part => ({ kind: 'circle', at: [0, 0], radius, ...look })

/** Its tip is at the origin, and it points along x. */
export const ARROWHEAD: DrawingSymbol = {
  name: 'ARROWHEAD',
  parts: [symbolShape(polygon(0, 0, -7, 1.6, -7, -1.6), { fill: 'black', weight: 'none' })],
}

export const BUBBLE_RADIUS = 19

/** It holds a drawing's number over the number of its sheet. */
export const REFERENCE_BUBBLE: DrawingSymbol = {
  name: 'REFERENCE',
  parts: [symbolCircle(BUBBLE_RADIUS, { fill: 'white' }), symbolLine(polygon(-BUBBLE_RADIUS, 0, BUBBLE_RADIUS, 0))],
}
