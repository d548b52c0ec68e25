/** A page of a PDF. Its unit is the point. */
import { Refusal } from '@shared/refusal'
// These two decode scanned pages. PDF.js asks for them by name, in the folder that it is given.
import faxReader from 'pdfjs-dist/wasm/jbig2_nowasm_fallback.js?url'
import 'pdfjs-dist/wasm/openjpeg_nowasm_fallback.js?url'
import { loadPdfLibrary } from '../../host/pdf'
import type { Drawing } from './drawing'

/** The worker holds a copy of the file, which is freed once nothing can show its page. */
const closing = new FinalizationRegistry((task: { destroy(): Promise<void> }) => void task.destroy())

export async function openPdf(data: Uint8Array, name: string, number: number): Promise<Drawing> {
  const { library, worker } = await loadPdfLibrary()
  const wasmUrl = new URL('.', new URL(faxReader, location.href)).href
  const task = library.getDocument({ data, worker, wasmUrl, useWasm: false, useSystemFonts: true, verbosity: 0 })
  const refuse = (error: unknown): never => {
    void task.destroy()
    throw new Refusal(
      error instanceof Error && error.name === 'PasswordException'
        ? `${name} is locked with a password. Open it in a PDF reader and print it to a new PDF, or ask for an unlocked copy.`
        : `${name} is damaged or incomplete. Ask for a new copy, or print it to a new PDF.`,
    )
  }
  const pdf = await task.promise.catch(refuse)
  if (number > pdf.numPages) throw new Refusal(`${name} has no page ${number}. Its last is ${pdf.numPages}.`)
  const page = await pdf.getPage(number).catch(refuse)
  const { width, height } = page.getViewport({ scale: 1 })
  const drawing: Drawing = {
    kind: 'pdf',
    pages: pdf.numPages,
    box: { minX: 0, minY: 0, maxX: width, maxY: height },
    async paint(canvas, { minX, minY, maxX, maxY }, _, signal) {
      const [across, down] = [canvas.width / (maxX - minX), canvas.height / (maxY - minY)]
      const transform = [across, 0, 0, down, -minX * across, (maxY - height) * down]
      const rendering = page.render({ canvas, viewport: page.getViewport({ scale: 1 }), transform })
      signal.addEventListener('abort', () => rendering.cancel())
      await rendering.promise
    },
  }
  closing.register(drawing, task)
  return drawing
}
