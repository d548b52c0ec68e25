/** The sheets of details. */
import type { SheetContext, SheetGroup } from '../context'
import { detailsOf } from './catalog'
import { cellOf, drawDetail } from './kit/cell'
import type { Detail } from './kit/merge'

/** The foundation's details have sheets of their own, unless that takes one more sheet. */
export function detailSheets(context: SheetContext): SheetGroup[] {
  const details = detailsOf(context.study)
  const groupOf = (title: string, some: Detail[]): SheetGroup[] =>
    some.length ? [{ title, drawings: some.map((detail) => drawDetail(context, detail)), order: 'rows' }] : []
  const isFraming = ({ all }: Detail): boolean => all[0].plan === 'framing'
  const [framing, others] = [details.filter(isFraming), details.filter((detail) => !isFraming(detail))]
  const sheetsFor = ({ length }: Detail[]): number => Math.ceil(length / cellOf(context).count)
  if (sheetsFor(framing) + sheetsFor(others) > sheetsFor(details)) return groupOf('Details', [...others, ...framing])
  const hasWalls = !!context.study.results.lateral?.shearWalls.length
  return [
    ...groupOf(hasWalls ? 'Foundation and shear wall details' : 'Foundation details', others),
    ...groupOf('Framing details', framing),
  ]
}
