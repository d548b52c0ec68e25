/** Draws the pages of the PDF itself, with PDF.js. */
import type { Box } from '@shared/geometry/polygon'
import type { PDFDocumentProxy } from 'pdfjs-dist'
import { loadPdfLibrary } from '../host/pdf'

export interface Pages {
  /** The width and height of each, in points. */
  sizes: [number, number][]
  /** The first page of each section, from 1. */
  sections: { title: string; page: number }[]
  /** `turn` is in degrees. */
  draw(page: number, canvas: HTMLCanvasElement, pixelsPerPoint: number, turn?: number): Promise<void>
  /** `part` is in points from the page's top left corner. */
  drawPart(page: number, canvas: HTMLCanvasElement, pixelsPerPoint: number, part: Box, stop: AbortSignal): Promise<void>
  close(): void
}

async function sectionsOf(pdf: PDFDocumentProxy): Promise<Pages['sections']> {
  const outline = (await pdf.getOutline()) ?? []
  return Promise.all(
    outline.map(async ({ title, dest }) => ({
      title,
      page: Array.isArray(dest) ? (await pdf.getPageIndex(dest[0])) + 1 : 1,
    })),
  )
}

export async function openPages(base64: string): Promise<Pages> {
  const { library, worker } = await loadPdfLibrary()
  const data = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
  // Glyphs are drawn as outlines, so no font is loaded into the window.
  const task = library.getDocument({ data, worker, disableFontFace: true, useWasm: false })
  const pdf = await task.promise
  const pages = await Promise.all(Array.from({ length: pdf.numPages }, (_, i) => pdf.getPage(i + 1)))
  return {
    sizes: pages.map(({ view }) => [view[2], view[3]]),
    sections: await sectionsOf(pdf),
    async draw(page, canvas, scale, rotation = 0) {
      const viewport = pages[page - 1].getViewport({ scale, rotation })
      Object.assign(canvas, { width: Math.round(viewport.width), height: Math.round(viewport.height) })
      await pages[page - 1].render({ canvas, viewport }).promise
    },
    async drawPart(page, canvas, scale, { minX, minY, maxX, maxY }, stop) {
      const viewport = pages[page - 1].getViewport({ scale, offsetX: -minX * scale, offsetY: -minY * scale })
      Object.assign(canvas, { width: Math.round((maxX - minX) * scale), height: Math.round((maxY - minY) * scale) })
      const drawing = pages[page - 1].render({ canvas, viewport })
      stop.addEventListener('abort', () => drawing.cancel())
      await drawing.promise
    },
    close: () => void task.destroy(),
  }
}

/** More than this would take too much memory as pictures. The saved PDF prints at any length. */
export const MAX_PRINTED = 24
const PRINT_DPI = 240

/** Through the system's own dialog. A page that lies on its side is turned upright. */
export async function print(pages: Pages): Promise<void> {
  const sheets = Object.assign(document.createElement('div'), { className: 'printed-sheets' })
  for (const [i, [width, height]] of pages.sizes.entries())
    await pages.draw(
      i + 1,
      sheets.appendChild(document.createElement('canvas')),
      PRINT_DPI / 72,
      width > height ? 270 : 0,
    )
  const [short, long] = pages.sizes[0].toSorted((a, b) => a - b)
  sheets.appendChild(document.createElement('style')).textContent = `@page { size: ${short}pt ${long}pt; margin: 0 }`
  document.querySelector('.printed-sheets')?.remove()
  document.body.append(sheets)
  addEventListener('afterprint', () => sheets.remove(), { once: true })
  window.print()
}
