/** Assembles the drawing set. */
import { add, distance, type Point } from '@shared/geometry/point'
import type { House } from '@shared/house/schema'
import type { SheetPaper } from '@shared/report'
import { noteTagOf } from '@shared/sheets'
import type { Reporter } from '../document'
import type { Drawing } from '../drawing/drawing'
import { around, placeTags, type Moves } from '../drawing/tags'
import type { Study } from '../study'
import type { Typesetter } from '../typesetting/typesetter'
import type { SheetContext } from './context'
import { generalSheetsOf } from './general'
import { frameOf } from './general/title-block'
import { SHEET_GROUPS } from './groups'
import { layOut, type Sheet } from './layout'
import { sheetSizeOf, type SheetSize } from './paper'

export interface DrawingSet {
  size: SheetSize
  sheets: (Sheet & { frame: Drawing })[]
  /** The drawings that take the user's notes and moves. */
  annotated: Drawing[]
  warnings: string[]
}

/** In points. */
const NOTE_WIDTH = 170

function movesOf({ sheets }: House): Moves {
  const moves = new Map<string, Point>(
    sheets?.moves?.map(({ drawing, tag, by }) => [JSON.stringify([drawing, tag]), by]),
  )
  return (drawing, tag) => moves.get(JSON.stringify([drawing, tag]))
}

export function contextOf(study: Study, typesetter: Typesetter, { field, column }: SheetSize): SheetContext {
  return { study, typesetter, room: field, column, moves: movesOf(study.house) }
}

/** Puts each of the user's notes on its drawing, and returns the others. */
function placeNotes({ study, moves }: SheetContext, drawings: Drawing[]) {
  return (study.house.sheets?.notes ?? []).filter(({ id, text, drawing: key, at }) => {
    const drawing = drawings.find((each) => each.key === key)
    if (!drawing || !at) return true
    const { minX, minY, maxX, maxY } = drawing.box
    if (at[0] < minX || at[0] > maxX || at[1] < minY || at[1] > maxY) return true
    const lines = drawing.wrap(text, NOTE_WIDTH)
    placeTags(
      drawing,
      [{ key: noteTagOf(id), lines, places: around(at, 24), points: true, layer: 'S-ANNO-NOTE' }],
      moves,
    )
    return false
  })
}

/** A tag is never drawn over words, even where the user has put it. */
function refusedMovesOn({ moves }: SheetContext, { number, drawings }: Sheet): string[] {
  return drawings.flatMap(({ drawing }) =>
    drawing.tags.flatMap(({ key, words, anchor, box }) => {
      const by = moves(drawing.key, key)
      const center: Point = [(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2]
      if (!by || distance(add(anchor, by), center) < drawing.points(0.5)) return []
      return `On ${number}, "${words || key}" would cover other words where it was moved, so it is drawn where there is room.`
    }),
  )
}

export function drawingSetOf(study: Study, typesetter: Typesetter, paper: SheetPaper, report: Reporter): DrawingSet {
  const size = sheetSizeOf(paper)
  const context = contextOf(study, typesetter, size)
  const groups = SHEET_GROUPS.flatMap(({ doing, draw }, i) => {
    report({ done: 0.2 + (0.5 * i) / SHEET_GROUPS.length, doing })
    return draw(context).filter(({ drawings }) => drawings.length)
  })
  const annotated = groups.flatMap(({ drawings }) => drawings).filter(({ scale }) => scale !== undefined)
  const unplaced = placeNotes(context, annotated)
  const others = groups.flatMap((group, i) => layOut(group, i + 1, size.field))

  const ownNotes = unplaced.map(({ text }) => text)
  const all = [...generalSheetsOf(context, size.field, others, ownNotes), ...others]
  const sheets = all.map((sheet, i) => ({
    ...sheet,
    frame: frameOf(context, size, sheet, `${i + 1} of ${all.length}`),
  }))
  const warnings = unplaced
    .filter(({ drawing }) => drawing !== undefined)
    .map(({ id }) => `Note "${id}" points to a place that is no longer drawn, so it is among the project notes on S-0.`)
  warnings.push(...others.flatMap((sheet) => refusedMovesOn(context, sheet)))
  return { size, sheets, annotated, warnings }
}
