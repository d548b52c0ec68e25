import { compareCells, formatCell, type Row, type Schedule } from '@shared/results/table'

export interface Sorting {
  key: string
  descending: boolean
}

/** The rows whose text has every word typed. Numeric columns are left out, or `2` would match nearly every row. */
export function filterRows({ columns, rows }: Schedule, text: string): Row[] {
  const words = text.toLowerCase().split(/\s+/)
  return rows.filter(({ cells }) => {
    const own = columns.map((column, i) => (column.unit === 'text' ? formatCell(cells[i], column) : ''))
    return words.every((word) => own.join(' ').toLowerCase().includes(word))
  })
}

/** Rows with no value come last in either direction. */
export function sortRows({ columns, rows }: Schedule, { key, descending }: Sorting): Row[] {
  const at = columns.findIndex((column) => column.key === key)
  if (at < 0) return rows
  return rows.toSorted(
    ({ cells: { [at]: a } }, { cells: { [at]: b } }) =>
      Number(a === null) - Number(b === null) || (descending ? -1 : 1) * compareCells(a, b),
  )
}
