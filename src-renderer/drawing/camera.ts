/** What part of a flat drawing is on screen. Screen points are pixels from the view's top left corner. */
import { add, clamp, scale, subtract, type Point } from '@shared/geometry/point'
import type { Box } from '@shared/geometry/polygon'

export interface Pose {
  /** The point of the drawing at the middle of the view. */
  center: Point
  /** Pixels for each unit of the drawing. */
  scale: number
}

export interface Camera extends Pose {
  size: Point
  /** True for a plan, whose y runs north, up the screen. */
  yUp: boolean
}

export interface CameraSettings {
  yUp: boolean
  minScale: number
  maxScale: number
  /** A small drawing is fitted no larger than this. */
  maxFit: number
  /** Pixels left clear by a fit. */
  margin: { x: number; top: number; bottom: number }
}

const upright = ([x, y]: Point, yUp: boolean): Point => [x, yUp ? -y : y]

export const toScreen = (camera: Camera, point: Point): Point =>
  add(scale(upright(subtract(point, camera.center), camera.yUp), camera.scale), scale(camera.size, 0.5))

export const toDrawing = (camera: Camera, pixel: Point): Point =>
  add(camera.center, upright(scale(subtract(pixel, scale(camera.size, 0.5)), 1 / camera.scale), camera.yUp))

/** The drawing moves by this many pixels. */
export const panned = (camera: Camera, [x, y]: Point): Pose => ({
  center: toDrawing(camera, [camera.size[0] / 2 - x, camera.size[1] / 2 - y]),
  scale: camera.scale,
})

/** What is under the pixel stays under it. */
export function zoomed(camera: Camera, factor: number, pixel: Point, settings: CameraSettings): Pose {
  const closer = { ...camera, scale: clamp(camera.scale * factor, settings.minScale, settings.maxScale) }
  return panned(closer, subtract(pixel, toScreen(closer, toDrawing(camera, pixel))))
}

export const centerOf = (box: Box): Point => [(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2]

export function fitted(box: Box, size: Point, { yUp, minScale, maxFit, margin }: CameraSettings): Pose {
  const across = Math.max(size[0] - 2 * margin.x, size[0] / 2, 1) / (box.maxX - box.minX)
  const down = Math.max(size[1] - margin.top - margin.bottom, size[1] / 2, 1) / (box.maxY - box.minY)
  const camera = { center: centerOf(box), scale: clamp(Math.min(across, down), minScale, maxFit), size, yUp }
  return panned(camera, [0, (margin.top - margin.bottom) / 2])
}

/** A pose that shows the box without zooming in, or null if the box is already in sight. */
export function showing(camera: Camera, box: Box, settings: CameraSettings): Pose | null {
  const corners = [toScreen(camera, [box.minX, box.minY]), toScreen(camera, [box.maxX, box.maxY])]
  const inside = corners.every((corner) => corner.every((value, i) => value >= 8 && value <= camera.size[i] - 8))
  return inside ? null : fitted(box, camera.size, { ...settings, maxFit: camera.scale })
}
