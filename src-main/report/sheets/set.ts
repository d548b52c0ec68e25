/** Assembles the drawing set. */
import type { Progress, SheetPaper } from '@shared/report'
import type { Study } from '../study'
import type { Typesetter } from '../typesetting/typesetter'
import type { SheetContext } from './context'
import { SHEET_GROUPS } from './groups'
import { layOut, type Sheet } from './layout'
import { sheetSizeOf } from './paper'

export function sheetsOf(
  study: Study,
  typesetter: Typesetter,
  paper: SheetPaper,
  report: (progress: Progress) => void,
): Sheet[] {
  const { field, column } = sheetSizeOf(paper)
  const context: SheetContext = { study, typesetter, room: field, column, moves: () => undefined }
  const groups = SHEET_GROUPS.flatMap(({ doing, draw }, i) => {
    report({ done: 0.2 + (0.5 * i) / SHEET_GROUPS.length, doing })
    return draw(context).filter(({ drawings }) => drawings.length)
  })
  return groups.flatMap((group, i) => layOut(group, i + 1, field))
}
