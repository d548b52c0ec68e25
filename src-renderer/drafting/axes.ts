/** The house's own axes. The grid, rectangles, angles and arrow keys follow them, even in a rotated house. */
import { add, dot, leftOf, scale, subtract, type Point } from '@shared/geometry/point'
import { directionOf, lengthOf } from '@shared/geometry/segment'
import type { Polygon } from '@shared/geometry/polygon'
import { lineOf } from '@shared/house/kinds'
import type { House } from '@shared/house/schema'
import { roundLength } from '../drawing/sheet'

export interface Frame {
  origin: Point
  /** The direction of the axis that is nearest to east. */
  way: Point
}

export const SQUARE: Frame = { origin: [0, 0], way: [1, 0] }

/** The axes follow the direction in which most of the length of the walls and beams runs. */
export function frameOf(house: House): Frame {
  const lines = house.elements.flatMap((element) => lineOf(element) ?? [])
  const runs = lines.map((line) => {
    let way = directionOf(line)
    for (let turns = 0; turns < 4 && way[0] < Math.SQRT1_2 - 1e-9; turns++) way = leftOf(way)
    return { origin: line.from, way, length: lengthOf(line) }
  })
  const groups = [...Map.groupBy(runs, ({ way }) => Math.round(way[1] * 1000) + 0).values()]
  const total = (group: typeof runs): number => group.reduce((sum, { length }) => sum + length, 0)
  const main = groups.sort((a, b) => total(b) - total(a)).at(0)?.[0]
  return main && Math.abs(main.way[1]) > 1e-3 ? { origin: main.origin, way: main.way } : SQUARE
}

export const axesOf = ({ way }: Frame): [Point, Point] => [way, leftOf(way)]

export const toLocal = (frame: Frame, point: Point): Point =>
  axesOf(frame).map((axis) => dot(subtract(point, frame.origin), axis)) as Point

/** Turns an offset along the house's axes into an offset in plan. */
export const turned = ({ way }: Frame, [u, v]: Point): Point => add(scale(way, u), scale(leftOf(way), v))

export const toPlan = (frame: Frame, local: Point): Point => add(frame.origin, turned(frame, local))

/** Its corners run counterclockwise from the southwest. */
export function rectangleOf(frame: Frame, a: Point, b: Point): Polygon {
  const [p, q] = [toLocal(frame, a), toLocal(frame, b)]
  const [[left, right], [low, high]] = [0, 1].map((i) => [Math.min(p[i], q[i]), Math.max(p[i], q[i])])
  const corners: Point[] = [
    [left, low],
    [right, low],
    [right, high],
    [left, high],
  ]
  return corners.map((corner) => toPlan(frame, corner))
}

/** In feet: a foot at the usual zooms, down to an inch close up. */
export const gridStep = (zoom: number): number => (zoom >= 4 && zoom < 32 ? 1 : roundLength(zoom, 16))

export const roundTo = (value: number, step: number): number => Math.round(value / step) * step
