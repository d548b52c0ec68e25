/** The set as the window needs it, beside its pages. */
import type { SetOutline } from '@shared/sheets'
import type { Study } from '../study'
import { errorsOf } from './general/open-items'
import { faultsText } from './general/title-block'
import type { DrawingSet } from './set'

export function outlineOf(study: Study, { size, sheets, annotated }: DrawingSet): SetOutline {
  const [{ x, y, width, height }, count] = [size.field, faultsText(study)]
  return {
    sheets: sheets.map(({ number, title, drawings }) => ({
      number,
      title,
      drawings: drawings.flatMap(({ drawing, origin }) => {
        const [{ key, zoom, tags, gridLines }, box] = [drawing, annotated.get(drawing)]
        return box ? { key, origin, zoom, box, tags, gridLines } : []
      }),
    })),
    paper: { minX: 0, minY: 0, maxX: size.size[0], maxY: size.size[1] },
    field: { minX: x, minY: y, maxX: x + width, maxY: y + height },
    ...(count && { faults: { count, errors: errorsOf(study) } }),
  }
}
