/** The user's notes on the drawings, and what the user should know of them and of moved tags. */
import { add, distance, type Point } from '@shared/geometry/point'
import type { Box } from '@shared/geometry/polygon'
import type { SheetNote } from '@shared/house/sheets-schema'
import { noteTagOf } from '@shared/sheets'
import type { Drawing } from '../drawing/drawing'
import { around, NUDGES, placeTags } from '../drawing/tags'
import { fitsOnSheet, type SheetContext } from './context'
import type { Sheet } from './layout'

/** In points. */
const NOTE_WIDTH = 170

/** The drawings that take notes, each with the box that a note may point into. */
export type Annotated = Map<Drawing, Box>

export const annotatedOf = (drawings: Drawing[]): Annotated =>
  new Map(drawings.filter(({ scale }) => scale !== undefined).map((drawing) => [drawing, drawing.box]))

const wholePlanOf = (key: string): string => key.replace(/, part \d+$/, '')

/** On other paper, match lines may cut a plan elsewhere, and put the place in another of its parts. */
function drawingFor(annotated: Annotated, key: string, [x, y]: Point): Drawing | undefined {
  const parts = [...annotated]
    .filter(([drawing]) => wholePlanOf(drawing.key) === wholePlanOf(key))
    .filter(([, { minX, minY, maxX, maxY }]) => x >= minX && x <= maxX && y >= minY && y <= maxY)
    .map(([drawing]) => drawing)
  return parts.find((part) => part.key === key) ?? parts[0]
}

/** Puts each of the user's notes on its drawing, and returns the others. */
export function placeNotes({ study, moves }: SheetContext, annotated: Annotated): SheetNote[] {
  return (study.house.sheets?.notes ?? []).filter(({ id, text, drawing: key, at }) => {
    const drawing = key !== undefined && at && drawingFor(annotated, key, at)
    if (!drawing) return true
    const [lines, places] = [drawing.wrap(text, NOTE_WIDTH), around(at, 24)]
    placeTags(drawing, [{ key: noteTagOf(id), lines, places, points: true, layer: 'S-ANNO-NOTE' }], moves)
    return false
  })
}

function warningsOf(context: SheetContext, number: string, drawing: Drawing): string[] {
  const notes = context.study.house.sheets?.notes?.map(({ id }) => noteTagOf(id))
  const own = drawing.tags.filter(({ key }) => notes?.includes(key) || context.moves(drawing.key, key))
  const warnings = own.flatMap(({ key, words, anchor, box }) => {
    const by = context.moves(drawing.key, key)
    const center: Point = [(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2]
    if (!by || distance(add(anchor, by), center) <= drawing.points(Math.max(...NUDGES) + 0.5)) return []
    return `On ${number}, a tag (${words || key}) was moved onto other words, so it is drawn where there is room.`
  })
  if (own.length && !fitsOnSheet(context, drawing))
    warnings.push(`On ${number}, a drawing with its notes and moved tags is too large for the sheet. Move them in.`)
  return warnings
}

export function annotationWarnings(context: SheetContext, sheets: Sheet[], unplaced: SheetNote[]): string[] {
  return [
    ...unplaced
      .filter(({ drawing }) => drawing !== undefined)
      .map(
        ({ id }) => `Note "${id}" points to a place that is no longer drawn, so it is among the project notes on S-0.`,
      ),
    ...sheets.flatMap(({ number, drawings }) =>
      drawings.flatMap(({ drawing }) => warningsOf(context, number, drawing)),
    ),
  ]
}
