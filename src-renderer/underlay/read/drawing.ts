/** An underlay's file once it is open, whatever its format. */
import type { Box } from '@shared/geometry/polygon'
import { Refusal } from '@shared/refusal'
import { overlapOf } from '@shared/underlay/crop'
import type { Linework } from '@shared/underlay/dxf/linework'
import type { UnderlayKind } from '@shared/underlay/kind'

export interface Drawing {
  kind: UnderlayKind
  /** In its own units, with y up. */
  box: Box
  pages?: number
  linework?: Linework
  /** Only a DXF has this: itself without what is outside the box. */
  within?(box: Box): Drawing
  /** Paints the part that is in `box` over the whole canvas, dark on light. */
  paint(canvas: HTMLCanvasElement, box: Box, hiddenLayers: string[], signal: AbortSignal): Promise<void>
}

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  // This keeps the canvas off the GPU, where thousands of hairlines could hold up the rest of the window.
  const context = canvas.getContext('2d', { willReadFrequently: true })
  if (!context) throw new Refusal('There is not enough memory to draw the underlay. Close other windows.')
  return context
}

/** The plan that is boxed on a sheet, as a drawing of its own. */
export const partOf = (sheet: Drawing, crop?: Box): Drawing =>
  crop ? (sheet.within?.(crop) ?? { ...sheet, box: overlapOf(crop, sheet.box) ?? sheet.box }) : sheet
