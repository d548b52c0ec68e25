/** Assembles the drawing set. */
import type { Point } from '@shared/geometry/point'
import type { House } from '@shared/house/schema'
import type { SheetPaper } from '@shared/report'
import type { Reporter } from '../document'
import type { Drawing } from '../drawing/drawing'
import { PLAN_SCALES, USUAL_SCALE } from '../drawing/scales'
import type { Moves } from '../drawing/tags'
import type { Study } from '../study'
import type { Typesetter } from '../typesetting/typesetter'
import { annotatedOf, annotationWarnings, placeNotes, type Annotated } from './annotations'
import type { SheetContext, SheetGroup } from './context'
import { hasDormerPlan } from './framing/dormers'
import { generalSheetsOf } from './general'
import { frameOf } from './general/title-block'
import { SHEET_GROUPS } from './groups'
import { layOut, type Sheet } from './layout'
import { sheetSizeOf, type SheetSize } from './paper'
import { planFrameOf } from './plans/frame'

export interface DrawingSet {
  size: SheetSize
  sheets: (Sheet & { frame: Drawing })[]
  annotated: Annotated
  warnings: string[]
}

function movesOf({ sheets }: House): Moves {
  const moves = new Map<string, Point>(
    sheets?.moves?.map(({ drawing, tag, by }) => [JSON.stringify([drawing, tag]), by]),
  )
  return (drawing, tag) => moves.get(JSON.stringify([drawing, tag]))
}

export function contextOf(study: Study, typesetter: Typesetter, { field, column }: SheetSize): SheetContext {
  // A roof's plan and its dormers' plan share a sheet.
  const largestScale = hasDormerPlan(study) ? USUAL_SCALE : PLAN_SCALES[0]
  return { study, typesetter, room: field, column, moves: movesOf(study.house), largestScale }
}

/** Where a large scale pushes a plan's schedules off its sheet, the plans are drawn again at the usual scale. */
function groupsOf(context: SheetContext, size: SheetSize, report: Reporter, reported = 0): SheetGroup[] {
  const isLarge = planFrameOf(context).scale > USUAL_SCALE
  const spills = (group: SheetGroup): boolean => group.order === 'beside' && layOut(group, 0, size.field).length > 1
  const groups: SheetGroup[] = []
  for (const [i, { doing, draw }] of SHEET_GROUPS.entries()) {
    if (i >= reported) report({ done: 0.2 + (0.5 * i) / SHEET_GROUPS.length, doing })
    const drawn = draw(context).filter(({ drawings }) => drawings.length)
    if (isLarge && drawn.some(spills)) return groupsOf({ ...context, largestScale: USUAL_SCALE }, size, report, i + 1)
    groups.push(...drawn)
  }
  return groups
}

export function drawingSetOf(study: Study, typesetter: Typesetter, paper: SheetPaper, report: Reporter): DrawingSet {
  const size = sheetSizeOf(paper)
  const context = contextOf(study, typesetter, size)
  const groups = groupsOf(context, size, report)
  const annotated = annotatedOf(groups.flatMap(({ drawings }) => drawings))
  const unplaced = placeNotes(context, annotated)
  const others = groups.flatMap((group, i) => layOut(group, i + 1, size.field))

  const ownNotes = unplaced.map(({ text }) => text)
  const all = [...generalSheetsOf(context, size.field, others, ownNotes), ...others]
  const sheets = all.map((sheet, i) => ({
    ...sheet,
    frame: frameOf(context, size, sheet, `${i + 1} of ${all.length}`),
  }))
  return { size, sheets, annotated, warnings: annotationWarnings(context, others, unplaced) }
}
