/** PDF.js and its worker, fetched when a preview or an underlay first needs them. */
import type { PDFWorker } from 'pdfjs-dist'

async function load() {
  const [library, { default: Reader }] = await Promise.all([
    import('pdfjs-dist/legacy/build/pdf.mjs'),
    import('pdfjs-dist/legacy/build/pdf.worker.mjs?worker'),
  ])
  const worker: PDFWorker = library.PDFWorker.create({ port: new Reader(), verbosity: 0 })
  return { library, worker }
}

let loading: ReturnType<typeof load> | undefined

export const loadPdfLibrary = (): ReturnType<typeof load> => (loading ??= load())
