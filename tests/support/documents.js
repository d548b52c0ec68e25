// Reads back what Loadpath writes, with libraries other than those that wrote it.
import DxfParser from 'dxf-parser'
import { readFileSync } from 'node:fs'
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs'
import readExcelFile from 'read-excel-file/node'
import { rectangle } from '../../shared/geometry/polygon.ts'

/** Each page as its size, its pieces of text with their boxes, and its `lines`: the pieces that share a baseline. */
export async function readPdf(path) {
  const task = getDocument({ data: new Uint8Array(readFileSync(path)), verbosity: 0 })
  const pdf = await task.promise
  const pages = []
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number)
    const { items } = await page.getTextContent()
    const pieces = items
      .filter(({ str }) => str.trim())
      .map(({ str, transform, width, height }) => ({
        text: str,
        x: transform[4],
        y: transform[5],
        width,
        height,
        turn: Math.atan2(transform[1], transform[0]),
      }))
    const lines = [...Map.groupBy(pieces, ({ y }) => y.toFixed(1)).values()].map((line) => line.map(({ text }) => text))
    pages.push({ size: page.view.slice(2), pieces, lines, text: lines.map((line) => line.join(' ')).join('\n') })
  }
  async function flatten(outline) {
    const entries = outline.map(async ({ title, dest, items }) => [
      { title, page: (await pdf.getPageIndex(dest[0])) + 1 },
      ...(await flatten(items)),
    ])
    return (await Promise.all(entries)).flat()
  }
  const bookmarks = await flatten((await pdf.getOutline()) ?? [])
  await task.destroy()
  /** The page of a member or a section. */
  const pageOf = (title) => bookmarks.find((each) => each.title === title).page
  return {
    pages,
    bookmarks,
    pageOf,
    page: (title) => pages[pageOf(title) - 1],
    text: pages.map(({ text }) => text).join('\n'),
  }
}

/** The corners of a piece's capitals, less half a point at each end, however it is turned. */
const cornersOf = ({ x, y, width, height, turn }) =>
  rectangle(0.5, 0, Math.max(width - 0.5, 0.5), 0.75 * height).map(([along, up]) => [
    x + along * Math.cos(turn) - up * Math.sin(turn),
    y + along * Math.sin(turn) + up * Math.cos(turn),
  ])

function overlap(a, b) {
  const ways = [a.turn, b.turn].flatMap((turn) => [turn, turn + Math.PI / 2])
  return ways.every((way) => {
    const [own, other] = [a, b].map(({ corners }) => corners.map(([x, y]) => x * Math.cos(way) + y * Math.sin(way)))
    return Math.min(...own) < Math.max(...other) && Math.min(...other) < Math.max(...own)
  })
}

/** Text that runs off its page, or over other text. */
export function collisions({ pages }) {
  const MARGIN = 20
  return pages.flatMap(({ size: [width, height], pieces }, i) => {
    const all = pieces.map((piece) => ({ ...piece, corners: cornersOf(piece) }))
    const mayMeet = (a, b) => a.turn || b.turn || Math.abs(a.y - b.y) < a.height + b.height
    return all.flatMap((a, n) => {
      const isOff = a.corners
        .slice(0, 2)
        .some(([x, y]) => x < MARGIN || x > width - 38.5 || y < MARGIN || y > height - MARGIN)
      const over = all.slice(n + 1).find((b) => mayMeet(a, b) && overlap(a, b))
      return isOff || over ? [`page ${i + 1}: "${a.text}" ${over ? `under "${over.text}"` : 'is off the page'}`] : []
    })
  })
}

/** Each sheet's rows as records, by their column headings. The note at the bottom is left out. */
export async function readWorkbook(path) {
  const sheets = await readExcelFile(path, { trim: false })
  return new Map(
    sheets.map(({ sheet, data: [heads, ...rows] }) => [
      sheet,
      rows.slice(0, -2).map((row) => Object.fromEntries(heads.map((head, i) => [head, row[i]]))),
    ]),
  )
}

export const readDxf = (path) => new DxfParser().parseSync(readFileSync(path, 'utf8'))
