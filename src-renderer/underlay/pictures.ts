/**
 * An underlay is painted twice, off screen: all of it, and the part in sight once the view has come to rest. A frame
 * then only copies two pictures, however much the drawing holds.
 */
import { clamp } from '@shared/geometry/point'
import { boxOf, type Box } from '@shared/geometry/polygon'
import { overlapOf } from '@shared/underlay/crop'
import { inDrawing, inPlan, type Placement } from '@shared/underlay/place'
import { longSideOf } from '@shared/underlay/scales'
import { toDrawing, toScreen, type Camera } from '../drawing/camera'
import { contextOf, type Drawing } from './read/drawing'

export interface Picture {
  canvas: HTMLCanvasElement
  /** In the drawing's units. */
  box: Box
}

const WHOLE_PIXELS = 1600
const MAX_PIXELS = 6000

export async function paintPart(drawing: Drawing, box: Box, density: number, hidden: string[], signal: AbortSignal) {
  const [width, height] = [box.maxX - box.minX, box.maxY - box.minY].map((side) =>
    clamp(Math.round(side * density), 1, MAX_PIXELS),
  )
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  await drawing.paint(canvas, box, hidden, signal)
  signal.throwIfAborted()
  return { canvas, box } satisfies Picture
}

/** A DXF's lettering may lie outside its lines. */
export function wholeOf({ box, kind }: Drawing): { box: Box; density: number } {
  const margin = kind === 'dxf' ? longSideOf(box) / 10 : 0
  const whole = { minX: box.minX - margin, minY: box.minY - margin, maxX: box.maxX + margin, maxY: box.maxY + margin }
  return { box: whole, density: WHOLE_PIXELS / longSideOf(whole) }
}

/** The part of the drawing that is in sight, or null if none is. */
export function inSight(drawing: Drawing, place: Placement, camera: Camera): { box: Box; density: number } | null {
  const [width, height] = camera.size
  const corners = [0, width].flatMap((x) => [0, height].map((y) => inDrawing(place, toDrawing(camera, [x, y]))))
  const box = drawing.kind === 'dxf' ? boxOf(corners) : overlapOf(boxOf(corners), drawing.box)
  const density = camera.scale * place.feetPerUnit * devicePixelRatio
  return box && width && height ? { box, density } : null
}

/** Each picture takes the place of what is under it. */
export function compose(screen: HTMLCanvasElement, pictures: Picture[], place: Placement, camera: Camera): void {
  const [width, height] = camera.size.map((side) => Math.round(side * devicePixelRatio))
  if (screen.width !== width || screen.height !== height) Object.assign(screen, { width, height })
  const context = contextOf(screen)
  context.reset()
  const pixelOf = (u: number, v: number): number[] =>
    toScreen(camera, inPlan(place, [u, v])).map((value) => value * devicePixelRatio)
  for (const { canvas, box } of pictures) {
    const [[x, y], right, foot] = [
      pixelOf(box.minX, box.maxY),
      pixelOf(box.maxX, box.maxY),
      pixelOf(box.minX, box.minY),
    ]
    context.setTransform(right[0] - x, right[1] - y, foot[0] - x, foot[1] - y, x, y)
    context.clearRect(0, 0, 1, 1)
    context.drawImage(canvas, 0, 0, 1, 1)
  }
}
