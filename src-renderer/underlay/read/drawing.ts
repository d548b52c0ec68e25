/** An underlay's file, opened. Each kind's reader is fetched only when a file of that kind is first met. */
import type { Box } from '@shared/geometry/polygon'
import { Refusal } from '@shared/house/edits/places'
import type { Attachment } from '@shared/house/underlay-schema'
import type { Linework } from '@shared/underlay/dxf/linework'
import { kindOf, type UnderlayKind } from '@shared/underlay/kind'

export interface Drawing {
  kind: UnderlayKind
  /** In its own units, with y up. */
  box: Box
  pages?: number
  linework?: Linework
  /** Paints the part that is in `box` over the whole canvas, dark on light. */
  paint(canvas: HTMLCanvasElement, box: Box, hiddenLayers: string[], signal: AbortSignal): Promise<void>
}

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  // Kept in memory: thousands of hairlines are slow on a weak graphics card, and would hold up the rest of the window.
  const context = canvas.getContext('2d', { willReadFrequently: true })
  if (!context) throw new Refusal('There is not enough memory to draw the underlay. Close other windows.')
  return context
}

function bytesOf({ name, data }: Attachment): Uint8Array<ArrayBuffer> {
  try {
    const text = atob(data)
    const bytes = new Uint8Array(text.length)
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i)
    return bytes
  } catch {
    throw new Refusal(`The project's copy of ${name} is damaged. Choose the file again.`)
  }
}

async function read(file: Attachment, page: number): Promise<Drawing> {
  const bytes = bytesOf(file)
  const kind = kindOf(file.name, bytes)
  if (kind === 'pdf') return (await import('./pdf')).openPdf(bytes, file.name, page)
  if (kind === 'dxf') return (await import('./dxf')).openDxf(bytes, file.name)
  return (await import('./image')).openImage(bytes, file.name)
}

const opened = new WeakMap<Attachment, Map<number, Promise<Drawing>>>()

/** Once for each file and page, for as long as the house or its history holds the file. */
export function openDrawing(file: Attachment, page = 1): Promise<Drawing> {
  const pages = opened.get(file) ?? new Map<number, Promise<Drawing>>()
  const drawing = pages.get(page) ?? read(file, page)
  opened.set(file, pages.set(page, drawing))
  return drawing
}
