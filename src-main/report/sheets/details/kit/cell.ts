/** Draws a detail in its cell of the sheet, at the largest scale that leaves room for its notes. */
import { angleOf, scale, subtract, add, type Point } from '@shared/geometry/point'
import { boxOf, rectangle, type Box } from '@shared/geometry/polygon'
import { normalOf } from '@shared/geometry/segment'
import type { Drawing } from '../../../drawing/drawing'
import { CAPITAL, TEXT } from '../../../drawing/items'
import { POINTS_PER_INCH } from '../../../drawing/scales'
import { ARROWHEAD } from '../../../drawing/symbols'
import { drawTitle } from '../../../drawing/titles'
import { newDrawing, type SheetContext } from '../../context'
import { GUTTER } from '../../paper'
import { heightOfColumn, LINE, setColumn, splitInTwo, type SetNote } from './columns'
import type { Detail } from './merge'

const SCALES = [1.5, 1, 3 / 4, 1 / 2, 3 / 8, 1 / 4, 1 / 8]
const LEAST_CELL = { width: 480, height: 460 }
const PAD = 10
const TITLE = 58
/** Between the notes and the drawing, and the level part of a leader. */
const CLEAR = 16
const SHOULDER = 9
const COLUMN = { least: 112, most: 170 }

/** In points. A sheet holds `count` of them, and the smallest sheet four. */
export function cellOf({ room }: SheetContext): { width: number; height: number; count: number } {
  const [[across, width], [down, height]] = (['width', 'height'] as const).map((way) => {
    const count = Math.max(2, Math.floor((room[way] + GUTTER) / (LEAST_CELL[way] + GUTTER)))
    return [count, Math.floor((room[way] + GUTTER) / count - GUTTER)]
  })
  return { width, height, count: across * down }
}

/** A count stays with what it counts, and a spacing in one piece. */
const wrapped = ({ typesetter }: SheetContext, text: string, width: number): string[] =>
  typesetter
    .wrap(text.replace(/(?<=@|\(\d+\)|W\/|\(IRC) | (?=O\.C\.|MIN\.|MAX\.)/g, '\u00a0'), TEXT.note, width)
    .map((line) => line.replaceAll('\u00a0', ' '))

/** In points, with its dimensions and their text. */
function extentOf({ box, dimensions }: Detail, perInch: number): Box {
  const corners = rectangle(box.minX, box.minY, box.maxX, box.maxY).map((corner) => scale(corner, perInch))
  const reach = dimensions.flatMap((each) =>
    [each.from, each.to].map((end) =>
      add(scale(end, perInch), scale(normalOf(each), each.offset + 13 * Math.sign(each.offset))),
    ),
  )
  return boxOf([...corners, ...reach])
}

function fitAt(context: SheetContext, detail: Detail, inchesToFoot: number) {
  const perInch = (inchesToFoot * POINTS_PER_INCH) / 12
  const extent = extentOf(detail, perInch)
  const room = (cellOf(context).width - (extent.maxX - extent.minX)) / 2 - PAD - CLEAR
  const width = Math.min(Math.max(room, COLUMN.least), COLUMN.most)
  const notes = detail.notes.map(({ at, text }) => ({
    at: scale(at, perInch),
    lines: wrapped(context, text, width),
  }))
  const tall = extent.maxY - extent.minY
  const columns = splitInTwo(notes)
  const needs = Math.max(tall, ...columns.map(heightOfColumn))
  return { inchesToFoot, extent, width, columns, needs, isNarrowEnough: room >= COLUMN.least }
}

function drawNote(drawing: Drawing, { at, y, lines }: SetNote, left: number, bend: number): void {
  const back = (point: Point): Point => scale(point, 1 / drawing.zoom)
  const start = bend > left ? left + drawing.measure(lines[0], TEXT.note) + 3 : left - 3
  drawing.line('S-ANNO-NOTE', [back([start, y]), back([bend, y]), back(at)])
  drawing.symbol('S-ANNO-NOTE', ARROWHEAD, back(at), angleOf(subtract(at, [bend, y])))
  for (const [i, line] of lines.entries())
    drawing.text('S-ANNO-NOTE', line, back([left, y - i * LINE - (CAPITAL * TEXT.note.size) / 2]))
}

export function drawDetail(context: SheetContext, detail: Detail): Drawing {
  const cell = cellOf(context)
  const remarks = detail.remarks.map((text) =>
    wrapped(context, `${text.replace(/\.$/, '')}.`, cell.width - 2 * PAD - 16),
  )
  const below = TITLE + remarks.flat().length * LINE + (remarks.length ? PAD : 0)
  const height = cell.height - below - 2 * PAD
  const fits = SCALES.map((each) => fitAt(context, detail, each))
  const narrow = fits.filter(({ isNarrowEnough }) => isNarrowEnough)
  // Notes that overflow at every usual scale make the cell taller.
  const { inchesToFoot, extent, width, columns, needs } =
    narrow.slice(0, 4).find((fit) => fit.needs <= height) ?? narrow[1] ?? fits.at(-1)!
  const drawing = newDrawing(context, detail.key, inchesToFoot)
  const feet = (point: Point): Point => scale(point, 1 / 12)
  const back = (point: Point): Point => scale(point, 1 / drawing.zoom)
  for (const shape of detail.shapes)
    drawing.add(
      shape.kind === 'path'
        ? { ...shape, points: shape.points.map(feet) }
        : { ...shape, at: feet(shape.at), radius: shape.radius / 12 },
    )
  const half = Math.max(height, needs) / 2
  const [x, y] = [(extent.minX + extent.maxX) / 2, (extent.minY + extent.maxY) / 2]
  const sides = [
    { left: extent.minX - CLEAR - width, bend: extent.minX - CLEAR + SHOULDER },
    { left: extent.maxX + CLEAR, bend: extent.maxX + CLEAR - SHOULDER - 3 },
  ]
  for (const [i, { left, bend }] of sides.entries())
    for (const note of setColumn(columns[i], bend, y + half, y - half)) drawNote(drawing, note, left, bend)
  for (const { from, to, offset, text } of detail.dimensions)
    drawing.dimension({ from: feet(from), to: feet(to) }, drawing.points(offset), text)

  const [left, bottom] = [x - cell.width / 2, y - half - PAD - below]
  let baseline = y - half - PAD - LINE
  for (const [i, lines] of remarks.entries()) {
    drawing.text('S-ANNO-NOTE', `${i + 1}.`, back([left + PAD, baseline]))
    for (const line of lines) {
      drawing.text('S-ANNO-NOTE', line, back([left + PAD + 16, baseline]))
      baseline -= LINE
    }
  }
  const over = { minX: left + PAD, maxX: left + cell.width - PAD, minY: bottom + TITLE + 6 }
  drawTitle(drawing, detail.title, 'detail', over)
  drawing.shape('S-ANNO-TTLB', rectangle(left, bottom, left + cell.width, y + half + PAD).map(back), { weight: 'fine' })
  return drawing
}
