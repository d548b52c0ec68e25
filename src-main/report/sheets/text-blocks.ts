/** Schedules and notes. Each comes back in as many pieces as it needs to fit on a sheet. */
import { sum } from '@shared/collections'
import { polygon, rectangle } from '@shared/geometry/polygon'
import type { Drawing } from '../drawing/drawing'
import { LEADING, TEXT } from '../drawing/items'
import { newDrawing, type SheetContext } from './context'
import { GUTTER } from './paper'

const LAYER = 'S-ANNO-SCHD'
const LINE = TEXT.note.size * LEADING
const PAD = 4

/** A band of a block, which draws itself downward from `top`. */
interface Band {
  height: number
  draw(drawing: Drawing, top: number): void
}

function headingOf({ typesetter }: SheetContext, title: string, width: number): Band {
  const lines = typesetter.wrap(title.toUpperCase(), TEXT.heading, width)
  const leading = TEXT.heading.size * LEADING
  const height = lines.length * leading + 5
  return {
    height,
    draw(drawing, top) {
      lines.forEach((line, i) => drawing.text(LAYER, line, [0, top + 2 - (i + 1) * leading], { face: TEXT.heading }))
      drawing.line(LAYER, polygon(0, top - height, width, top - height), { weight: 'heavy' })
    },
  }
}

function paragraphOf({ typesetter }: SheetContext, text: string, width: number, label = ''): Band {
  const indent = label ? 20 : 0
  const lines = typesetter.wrap(text, TEXT.note, width - indent - 2)
  return {
    height: lines.length * LINE + PAD,
    draw(drawing, top) {
      drawing.text(LAYER, label, [1, top - PAD + 2 - LINE])
      lines.forEach((line, i) => drawing.text(LAYER, line, [1 + indent, top - PAD + 2 - (i + 1) * LINE]))
    },
  }
}

function stacked(context: SheetContext, title: string, width: number, heads: Band[], bands: Band[]): Drawing[] {
  const pieces: Drawing[] = []
  let top = -Infinity
  for (const band of bands) {
    if (band.height - top > context.room.height - 4) {
      const piece = newDrawing(context, `${title} ${pieces.length + 1}`)
      top = 0
      for (const head of [headingOf(context, pieces.length ? `${title}, continued` : title, width), ...heads]) {
        head.draw(piece, top)
        top -= head.height
      }
      pieces.push(piece)
    }
    band.draw(pieces.at(-1)!, top)
    top -= band.height
  }
  return pieces
}

/** Numbered notes under a heading. There is no block where there are no notes. */
export function notesBlock(context: SheetContext, title: string, notes: string[]): Drawing[] {
  const bands = notes.map((note, i) => paragraphOf(context, note, context.column, notes.length > 1 ? `${i + 1}.` : ''))
  return stacked(context, title, context.column, [], bands)
}

export interface SheetTable {
  title: string
  /** Left out for a table of names and values. */
  heads?: string[]
  /** The first cell of each is bold. */
  rows: string[][]
  notes?: string[]
  /** It takes up to this many columns of the sheet before its cells wrap, and its short cells never do. */
  span?: number
}

/** One column of the sheet wide, or as many more as it takes for the cells to read well. The widest cells wrap. */
function widthsOf({ typesetter, column, room }: SheetContext, { heads = [], rows, span }: SheetTable): number[] {
  if (!heads.length && rows[0].length === 2) return [0.42 * column, 0.58 * column]
  const sizes = rows[0].map((_, i) => {
    const face = i ? TEXT.note : TEXT.strong
    const head = typesetter.narrowest((heads[i] ?? '').toUpperCase(), TEXT.strong)
    const [natural, least] = (['widest', 'narrowest'] as const).map(
      (measure) => Math.max(head, ...rows.map((row) => typesetter[measure](row[i], face))) + 2 * PAD + 1,
    )
    return { natural, least: Math.min(natural, Math.max(Math.min(least, 140), natural / 3, span ? column / 4 : 0)) }
  })
  const [natural, least] = [sum(sizes, (each) => each.natural), sum(sizes, (each) => each.least)]
  const columnsFor = (points: number): number => Math.ceil((points + GUTTER) / (column + GUTTER))
  const spanned = heads.length ? Math.max(Math.min(span ?? 1, columnsFor(natural)), columnsFor(least)) : 1
  const width = Math.min(spanned * (column + GUTTER) - GUTTER, room.width - 4)
  if (natural <= width) return sizes.map((each) => (each.natural * width) / natural)
  if (least >= width) return sizes.map((each) => (each.least * width) / least)
  // The narrow columns get all that they need first, so that only long cells wrap.
  let spare = width - least
  const widths = sizes.map((each) => each.least)
  const needs = sizes.map((each, i) => ({ i, need: each.natural - each.least })).sort((a, b) => a.need - b.need)
  for (const [n, { i, need }] of needs.entries()) {
    const given = Math.min(need, spare / (needs.length - n))
    widths[i] += given
    spare -= given
  }
  return widths
}

function rowOf({ typesetter }: SheetContext, cells: string[], widths: number[], isHead = false): Band {
  const faceOf = (i: number) => (isHead || !i ? TEXT.strong : TEXT.note)
  const wrapped = cells.map((cell, i) => typesetter.wrap(cell, faceOf(i), widths[i] - 2 * PAD))
  const height = Math.max(...wrapped.map((lines) => lines.length)) * LINE + PAD + 1
  return {
    height,
    draw(drawing, top) {
      let left = 0
      for (const [i, lines] of wrapped.entries()) {
        drawing.shape(LAYER, rectangle(left, top - height, left + widths[i], top), isHead ? { fill: 'light' } : {})
        for (const [n, line] of lines.entries())
          drawing.text(LAYER, line, [left + PAD, top - (n + 1) * LINE], { face: faceOf(i) })
        left += widths[i]
      }
    },
  }
}

/** There is no block where there are no rows. */
export function tableBlock(context: SheetContext, table: SheetTable): Drawing[] {
  if (!table.rows.length) return []
  const widths = widthsOf(context, table)
  const width = sum(widths, (each) => each)
  const heads = table.heads?.map((head) => head.toUpperCase())
  return stacked(context, table.title, width, heads ? [rowOf(context, heads, widths, true)] : [], [
    ...table.rows.map((row) => rowOf(context, row, widths)),
    ...(table.notes ?? []).map((note) => paragraphOf(context, note, width)),
  ])
}

/** `draw` makes a sample about `at`, in points, up to 56 wide and `height` high. */
export interface LegendEntry {
  text: string
  height?: number
  draw(drawing: Drawing, at: [number, number]): void
}

export function legendBlock(context: SheetContext, entries: LegendEntry[]): Drawing[] {
  const bands = entries.map(({ text, height: least = 18, draw }): Band => {
    const lines = context.typesetter.wrap(text, TEXT.note, context.column - 74)
    const height = Math.max(least, lines.length * LINE) + PAD
    return {
      height,
      draw(drawing, top) {
        const middle = top - PAD / 2 - height / 2
        draw(drawing, [32, middle])
        lines.forEach((line, i) => drawing.text(LAYER, line, [72, middle + ((lines.length - 1) / 2 - i) * LINE - 3.4]))
      },
    }
  })
  return stacked(context, 'Legend', context.column, [], bands)
}
