/** What stands around a plan: its north arrow, its match lines and its key plan. */
import type { HalfPlane } from '@shared/geometry/convex'
import { add, heading, scale, type Point } from '@shared/geometry/point'
import { centerOf, edgesOf, polygon, rectangle, type Box } from '@shared/geometry/polygon'
import { midpointOf, normalOf, sideOf, type Segment } from '@shared/geometry/segment'
import type { Drawing } from '../../drawing/drawing'
import { TEXT, type DrawingSymbol } from '../../drawing/items'
import { symbolCircle, symbolShape } from '../../drawing/symbols'
import { along, type Tag } from '../../drawing/tags'
import type { PlanFrame } from './frame'

const LAYER = 'S-ANNO-REFR'
const RADIUS = 17

const NORTH: DrawingSymbol = {
  name: 'NORTH',
  parts: [
    symbolCircle(RADIUS),
    symbolShape(polygon(0, RADIUS, 0, -6, 9, -14.4), { fill: 'black' }),
    symbolShape(polygon(0, RADIUS, 0, -6, -9, -14.4)),
  ],
}

/** `northDeg` is clockwise from up. Where it is not given, the arrow claims only to be the top of the plan. */
export function drawNorth(drawing: Drawing, at: Point, given?: number): void {
  const northDeg = given ?? 0
  const [words, face] = given === undefined ? ['PLAN NORTH', TEXT.note] : ['N', TEXT.heading]
  drawing.symbol(LAYER, NORTH, at, -northDeg)
  const letter = add(scale(heading(90 - northDeg), RADIUS + 9), [0, -4.5])
  drawing.text(LAYER, words, add(at, scale(letter, drawing.points(1))), { face, align: 'center' })
}

export const ringOf = ({ minX, minY, maxX, maxY }: Box): Point[] => rectangle(minX, minY, maxX, maxY)

export const partName = (index: number): string => `PART ${index + 1}`

/** The edges that a part shares with others, counterclockwise around it, each with the index of the part beyond. */
export const matchLinesOf = ({ parts }: PlanFrame, part: Box): (Segment & { beyond: number })[] =>
  edgesOf(ringOf(part)).flatMap((edge) => {
    const [x, y] = add(midpointOf(edge), scale(normalOf(edge), -0.01))
    const beyond = parts.findIndex(({ minX, minY, maxX, maxY }) => x > minX && x < maxX && y > minY && y < maxY)
    return beyond < 0 ? [] : { ...edge, beyond }
  })

export const sideOfMatchLine =
  (line: Segment): HalfPlane =>
  (point) =>
    sideOf(line, point)

export function drawMatchLine(drawing: Drawing, line: Segment & { beyond: number }): Tag {
  drawing.line(LAYER, [line.from, line.to], { weight: 'bold', lineType: 'CENTER' })
  const outside = add(midpointOf(line), scale(normalOf(line), -1))
  const lines = [`MATCH LINE: SEE ${partName(line.beyond)}`]
  return { key: `match ${line.beyond}`, lines, isStrong: true, places: along(line, 4, outside), layer: LAYER }
}

/** The parts in small, with this one shaded. `corner` is its lower right. */
export function drawKeyPlan(drawing: Drawing, { extent, parts }: PlanFrame, index: number, corner: Point): void {
  const [width, height] = [extent.maxX - extent.minX, extent.maxY - extent.minY]
  const [across, down] = [parts[0].maxX - parts[0].minX, parts[0].maxY - parts[0].minY]
  const size: Point = [drawing.points(Math.max(60, (20 * width) / across)), drawing.points((14 * height) / down)]
  const place = ([x, y]: Point): Point =>
    add(corner, [((x - extent.maxX) * size[0]) / width, ((y - extent.minY) * size[1]) / height + drawing.points(12)])
  for (const [i, part] of parts.entries()) {
    drawing.shape(LAYER, ringOf(part).map(place), i === index ? { fill: 'gray' } : {})
    drawing.text(LAYER, `${i + 1}`, add(place(centerOf(part)), [0, drawing.points(-3.4)]), { align: 'center' })
  }
  drawing.text(LAYER, 'KEY PLAN', corner, { align: 'right' })
}
