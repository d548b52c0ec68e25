/** The materials of a detail, each drawn as the trade draws it. Later parts hide earlier ones. */
import { add, distance, heading, lerp, scale, type Point } from '@shared/geometry/point'
import { polygon, rectangle, type Polygon } from '@shared/geometry/polygon'
import { directionOf, normalOf } from '@shared/geometry/segment'
import type { Sketch } from './sketch'

/** The thickness of 2x lumber, of a subfloor, and of other sheathing. */
export const TWO_BY = 1.5
export const SUBFLOOR = 0.75
export const PANEL = 0.5

export const box = (x: number, y: number, width: number, height: number): Polygon =>
  rectangle(x, y, x + width, y + height)

/** Wood that is seen from its side. */
export const wood = (sketch: Sketch, outline: Polygon): void =>
  sketch.shape('S-DETL', outline, { fill: 'white', weight: 'thin' })

/** Blocking that is cut through has one diagonal. */
export function blocking(sketch: Sketch, corners: Polygon): void {
  sketch.shape('S-DETL', corners, { fill: 'white' })
  sketch.line('S-DETL-BYND', [corners[0], corners[2]])
}

/** A continuous piece that is cut through has two. */
export function lumber(sketch: Sketch, corners: Polygon): void {
  blocking(sketch, corners)
  sketch.line('S-DETL-BYND', [corners[1], corners[3]])
}

export const panel = (sketch: Sketch, outline: Polygon): void =>
  sketch.shape('S-DETL', outline, { fill: 'light', weight: 'thin' })

export const hidden = (sketch: Sketch, points: Point[]): void =>
  sketch.line('S-DETL', points, { lineType: 'HIDDEN', weight: 'thin' })

export function concrete(sketch: Sketch, outline: Polygon, isMasonry = false): void {
  sketch.shape('S-DETL', outline, { fill: 'white', weight: 'none' })
  sketch.shape('S-DETL', outline, { fill: isMasonry ? 'diagonal' : 'concrete', weight: 'heavy' })
}

export const earth = (sketch: Sketch, outline: Polygon): void =>
  sketch.shape('S-DETL-BYND', outline, { fill: 'earth', weight: 'none' })

/** The ground's surface from one x to another, with a band of earth under it. */
export function ground(sketch: Sketch, from: number, to: number, y: number): void {
  earth(sketch, rectangle(from, y - 4.5, to, y))
  sketch.line('S-DETL', polygon(from, y, to, y), { weight: 'heavy' })
}

/** Steel that is cut through. */
export const steel = (sketch: Sketch, outline: Polygon): void =>
  sketch.shape('S-DETL-HDWR', outline, { fill: 'black', weight: 'fine' })

/** A connector seen from its face, with some of its nails. */
export function connector(sketch: Sketch, outline: Polygon, nails: Point[] = []): void {
  sketch.shape('S-DETL-HDWR', outline, { fill: 'light', weight: 'medium' })
  nailHeads(sketch, nails)
}

/** A strap or a plate seen from its edge. */
export const strap = (sketch: Sketch, points: Point[]): void => sketch.line('S-DETL-HDWR', points, { weight: 'bold' })

export function nailHeads(sketch: Sketch, places: Point[], radius = 0.14): void {
  for (const at of places) sketch.circle('S-DETL-HDWR', at, radius, { fill: 'black', weight: 'none' })
}

/** Points evenly spread from one to the other. One alone is in the middle. */
export const spread = (from: Point, to: Point, count: number): Point[] =>
  Array.from({ length: count }, (_, i) => lerp(from, to, count > 1 ? i / (count - 1) : 0.5))

/** It is driven from `head`, at an angle in degrees. */
export function nail(sketch: Sketch, head: Point, angle: number, length = 2.5): void {
  const across = scale(heading(angle + 90), 0.25)
  sketch.line('S-DETL-HDWR', [head, add(head, scale(heading(angle), length))], { weight: 'thin' })
  sketch.line('S-DETL-HDWR', [add(head, across), add(head, scale(across, -1))], { weight: 'thin' })
}

/** A bolt or a rod, with a washer and a nut at `nut`. */
export function bolt(sketch: Sketch, nut: Point, tip: Point, washerIn = 2): void {
  const line = { from: nut, to: tip }
  const place = ([x, y]: Point): Point => add(nut, add(scale(directionOf(line), x), scale(normalOf(line), y)))
  sketch.line('S-DETL-HDWR', [place([-1.1, 0]), tip], { weight: 'bold' })
  steel(sketch, rectangle(-0.2, -washerIn / 2, 0, washerIn / 2).map(place))
  steel(sketch, rectangle(-0.7, -0.5, -0.2, 0.5).map(place))
}

/** Bars that are cut through. */
export function barEnds(sketch: Sketch, places: Point[]): void {
  for (const at of places) sketch.circle('S-DETL-RBAR', at, 0.4, { fill: 'black', weight: 'none' })
}

export const bar = (sketch: Sketch, points: Point[]): void => sketch.line('S-DETL-RBAR', points)

/** Where something runs on past the detail. It reaches a little beyond both points. */
export function breakLine(sketch: Sketch, from: Point, to: Point): void {
  const [line, length] = [{ from, to }, distance(from, to)]
  const middle = length / 2
  const zigzag = polygon(-1.2, 0, middle - 0.7, 0, middle - 0.3, 1, middle + 0.3, -1, middle + 0.7, 0, length + 1.2, 0)
  const points = zigzag.map(([x, y]) => add(from, add(scale(directionOf(line), x), scale(normalOf(line), y))))
  sketch.line('S-DETL-BYND', points)
}

/** Leaves out a length of something upright, at this height. */
export function gap(sketch: Sketch, from: number, to: number, y: number): void {
  sketch.shape('S-DETL-BYND', rectangle(from - 1, y - 0.8, to + 1, y + 0.8), { fill: 'white', weight: 'none' })
  for (const at of [y - 0.8, y + 0.8]) breakLine(sketch, [from, at], [to, at])
}
