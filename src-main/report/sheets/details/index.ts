/** The sheets of details. */
import type { SheetContext, SheetGroup } from '../context'
import { detailsOf } from './catalog'
import { drawDetail } from './kit/cell'

export function detailSheets(context: SheetContext): SheetGroup[] {
  const details = detailsOf(context.study).map((detail) => drawDetail(context, detail))
  return details.length ? [{ title: 'Details', drawings: details, order: 'rows' }] : []
}
