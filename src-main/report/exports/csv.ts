import { gridOf, type Schedule } from '@shared/results/schedules'
import { delimited } from '@shared/results/spreadsheet'

/** Without it, Excel reads the file in the machine's own code page. */
const BYTE_ORDER_MARK = '\ufeff'

/** One table is its heads and rows alone. Several follow each other, each between its title and its note. */
export function csvOf(tables: Schedule[]): Uint8Array {
  const rows =
    tables.length === 1
      ? gridOf(tables[0])
      : tables.flatMap((table) => [[table.title], ...gridOf(table), [table.note], []])
  return Buffer.from(BYTE_ORDER_MARK + delimited(rows, ','))
}
