/** The border of a sheet, and the title block down its right side. */
import { VERSION } from '@shared/about'
import { polygon, rectangle } from '@shared/geometry/polygon'
import { countOf } from '@shared/text'
import { dateOf } from '../../date'
import type { Drawing } from '../../drawing/drawing'
import { LEADING, TEXT } from '../../drawing/items'
import type { Area } from '../../page/marks'
import type { Study } from '../../study'
import type { Face } from '../../typesetting/typesetter'
import { newDrawing, type SheetContext } from '../context'
import type { Sheet } from '../layout'
import type { SheetSize } from '../paper'

const LAYER = 'S-ANNO-TTLB'
const PAD = 8
const LINE = TEXT.note.size * LEADING

/** Why the set may not be built from. It is empty for a house with no errors and no failures. */
export function faultsText({ members, results }: Study): string {
  const failing = members.filter(({ status }) => status === 'fails').length
  const errors = results.diagnostics.filter(({ severity, code }) => severity === 'error' && code !== 'fails').length
  return [failing && countOf(failing, 'failing member'), errors && countOf(errors, 'error')].filter(Boolean).join(', ')
}

export const logoAreaOf = ({ titleBlock: { x, y, width } }: SheetSize): Area => ({
  x: x + PAD,
  y: y + PAD,
  width: width - 2 * PAD,
  height: Math.round(width * 0.36),
})

/** A row of the block. Text past its `most` lines is cut short, and is given in full among the general notes. */
type Entry = [text: string | undefined, face: Face, most: number]

/** Its origin is the top left corner of the sheet. */
export function frameOf(context: SheetContext, size: SheetSize, sheet: Sheet, place: string): Drawing {
  const { study, typesetter } = context
  const drawing = newDrawing(context, `frame ${sheet.number}`)
  const {
    border,
    titleBlock: { x, y, width, height },
  } = size
  const [inner, isSmall] = [width - 2 * PAD, width < 200]
  const rule = (at: number): void => drawing.line(LAYER, polygon(x, -at, x + width, -at))
  const linesOf = (entries: Entry[]) =>
    entries.flatMap(([text, face, most]) => {
      const lines = text?.trim() ? typesetter.wrap(text.trim(), face, inner) : []
      const last = typesetter.fit(lines.slice(most - 1).join(' '), face, inner)
      return (lines.length > most ? [...lines.slice(0, most - 1), last] : lines).map((line) => ({ line, face }))
    })
  const heightOf = (entries: Entry[]): number =>
    linesOf(entries).reduce((total, { face }) => total + face.size * LEADING, 1.5 * PAD)
  function write(entries: Entry[], top: number): number {
    let at = top + PAD / 2
    for (const { line, face } of linesOf(entries))
      drawing.text(LAYER, line, [x + PAD, -(at += face.size * LEADING)], { face })
    return top + heightOf(entries)
  }

  const { project = {}, sheets: { firm, logo, revisions = [] } = {} } = study.house
  const [firmName, ...address] = firm?.trim().split(/\r?\n/) ?? []
  const head = isSmall ? TEXT.strong : TEXT.heading
  const faults = faultsText(study)
  const labeled = (label: string, value?: string): Entry => [value?.trim() && `${label}: ${value}`, TEXT.note, 2]

  let bottom = y + height
  const fromBottom: Entry[][] = [
    [
      [`Sheet ${place}`, TEXT.note, 1],
      [sheet.number, { size: isSmall ? 26 : 40, bold: true }, 1],
    ],
    [[sheet.title.toUpperCase(), isSmall ? TEXT.heading : TEXT.title, 4]],
    [
      labeled('JOB', project.jobNumber),
      labeled('DATE', dateOf(study)),
      labeled('BY', project.preparer),
      [`Loadpath ${VERSION}`, TEXT.note, 1],
    ],
  ]
  for (const entries of fromBottom) {
    rule((bottom -= heightOf(entries)))
    write(entries, bottom)
  }
  if (faults) {
    const entries: Entry[] = [
      ['NOT FOR CONSTRUCTION', isSmall ? TEXT.strong : { size: 16, bold: true }, 2],
      [`${faults}: see S-0`, TEXT.note, 3],
    ]
    const top = bottom - heightOf(entries)
    drawing.shape(LAYER, rectangle(x, -bottom, x + width, -top), { fill: 'light', weight: 'bold' })
    write(entries, (bottom = top))
  }

  const logoArea = logoAreaOf(size)
  const firmEntries: Entry[] = [
    [firmName, head, 3],
    [address.join('\n'), TEXT.note, isSmall ? 3 : 6],
  ]
  let top = logo ? logoArea.y + logoArea.height : y
  top = Math.max(write(firmEntries, top), y + (isSmall ? 40 : 110))
  rule(top)
  write([['STAMP', TEXT.note, 1]], top)
  rule((top += width))
  top = write([[study.name, head, 4], [project.address, TEXT.note, 3], labeled('FOR', project.client)], top)
  rule(top)
  top = write([['REVISIONS', TEXT.strong, 1]], top) - PAD / 2
  // Where there are too many for the block, it has the latest. The general notes have them all.
  const rows = revisions.map(({ mark, date, text }): Entry[] => [
    [`${mark}  ${date}`, TEXT.strong, 1],
    [text, TEXT.note, 2],
  ])
  while (rows.length && rows.reduce((total, row) => total + heightOf(row), top) > bottom) rows.shift()
  for (const row of rows) {
    drawing.line(LAYER, polygon(x, -top, x + width, -top), { weight: 'fine' })
    top = write(row, top)
  }
  for (let blank = rows.length; blank < 6 && top + 2 * LINE < bottom; blank++, top += 2 * LINE)
    drawing.line(LAYER, polygon(x, -top, x + width, -top), { weight: 'fine' })

  drawing.line(LAYER, polygon(x, -y, x, -y - height), { weight: 'heavy' })
  drawing.shape(LAYER, rectangle(border.x, -border.y - border.height, border.x + border.width, -border.y), {
    weight: 'bold',
  })
  return drawing
}
