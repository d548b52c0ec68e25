import { gridOf, type Schedule } from '@shared/results/schedules'
import { delimited } from '@shared/results/spreadsheet'

/** Without it, Excel reads the file in the machine's own code page. */
const BYTE_ORDER_MARK = '\ufeff'

/** A single table is written as just its headings and rows. Several each get a title above and a note below. */
export function csvOf(tables: Schedule[]): Uint8Array {
  const rows =
    tables.length === 1
      ? gridOf(tables[0])
      : tables.flatMap((table) => [[table.title], ...gridOf(table), [table.note], []])
  return Buffer.from(BYTE_ORDER_MARK + delimited(rows, ','))
}
