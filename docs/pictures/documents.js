// Saves one page of an example's calculation package, and one of its sheets, as pictures in docs/images.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { loadpath, scratchFolder } from '../../tests/support/command.js'
import { keepPicture } from './camera.js'

const HOUSE = fileURLToPath(new URL('../../resources/examples/two-story.json', import.meta.url))

const flatten = (outline) => outline.flatMap((entry) => [entry, ...flatten(entry.items)])

async function keepPage(name, [command, ...options], bookmark, scale) {
  const folder = scratchFolder()
  const { code, stderr } = await loadpath(command, HOUSE, '-o', folder.file('a.pdf'), ...options)
  if (code) throw new Error(stderr)
  const pdf = await getDocument({ data: new Uint8Array(readFileSync(folder.file('a.pdf'))) }).promise
  folder.remove()
  const { dest } = flatten(await pdf.getOutline()).find(({ title }) => bookmark.test(title))
  const page = await pdf.getPage((await pdf.getPageIndex(dest[0])) + 1)
  const viewport = page.getViewport({ scale })
  const { canvas } = pdf.canvasFactory.create(viewport.width, viewport.height)
  await page.render({ canvas, viewport }).promise
  keepPicture(name, canvas.toBuffer('image/png'))
}

await keepPage('report', ['report', '--full'], /^Girder$/, 2)
await keepPage('sheet', ['sheets', '--paper', '22x34'], /^S-3 /, 1.2)
