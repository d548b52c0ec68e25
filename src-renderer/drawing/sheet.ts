/**
 * The plan is drawn on a sheet: pixels at the present zoom, y down, with the house's origin at (0, 0). Panning only
 * slides the sheet, and line weights, hatches and text keep their size.
 */
import { add, leftOf, scale, subtract, type Point } from '@shared/geometry/point'
import { directionOf, type Segment } from '@shared/geometry/segment'
import type { Polygon } from '@shared/geometry/polygon'
import type { CameraSettings } from './camera'

export const PLAN_CAMERA: CameraSettings = {
  yUp: true,
  minScale: 0.05,
  maxScale: 400,
  maxFit: 48,
  margin: { x: 64, top: 110, bottom: 100 },
}

/** `zoom` is pixels per foot. */
export const toSheet = ([x, y]: readonly number[], zoom: number): Point => [x * zoom, -y * zoom]

export const segmentOnSheet = ({ from, to }: Segment, zoom: number): Segment => ({
  from: toSheet(from, zoom),
  to: toSheet(to, zoom),
})

export const ringOnSheet = (ring: readonly number[][], zoom: number): Polygon => ring.map((at) => toSheet(at, zoom))

/** The rectangle about a centerline, run past its ends by `before` and `after`. */
export function band(line: Segment, width: number, before = 0, after = before): Polygon {
  const way = directionOf(line)
  const side = scale(leftOf(way), width / 2)
  const [from, to] = [subtract(line.from, scale(way, before)), add(line.to, scale(way, after))]
  return [add(from, side), add(to, side), subtract(to, side), subtract(from, side)]
}

/** The shortest round length, in feet, that takes at least this many pixels. */
export function roundLength(zoom: number, pixels: number): number {
  const minFeet = pixels / zoom
  const decade = 10 ** Math.floor(Math.log10(Math.max(1, minFeet)))
  return [1 / 12, 0.25, 0.5, decade, 2 * decade, 5 * decade].find((feet) => feet >= minFeet) ?? 10 * decade
}
