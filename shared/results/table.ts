/** A table of plain columns and rows of unrounded numbers, for the window, the report and spreadsheets. */
import { compareNames } from '../text'
import { formatLength, formatNumber, formatRatio } from '../units'

/** Null where there is no such figure, which is not the same as 0. */
export type Cell = string | number | null

export interface Column {
  key: string
  title: string
  unit: 'text' | 'lb' | 'plf' | 'ft' | 'ratio' | 'number'
}

export interface Row {
  /** The member that the row is about. */
  id: string
  /** In the hold-down schedule, the index of the row's hold-down within its wall. */
  holdDown?: number
  /** One for each column. */
  cells: Cell[]
}

export interface Schedule {
  title: string
  /** A note that explains its loads. */
  note: string
  columns: Column[]
  rows: Row[]
}

type Reader<Of> = Column & { read(of: Of): Cell | undefined }

/** B2 comes before B10. */
export const compareCells = (a: Cell, b: Cell): number =>
  typeof a === 'number' && typeof b === 'number' ? a - b : compareNames(String(a ?? ''), String(b ?? ''))

export function formatCell(cell: Cell, { unit }: Column): string {
  if (typeof cell !== 'number') return cell ?? '–'
  if (unit === 'number') return `${Number(cell.toFixed(2))}`
  return unit === 'ft' ? formatLength(cell) : unit === 'ratio' ? formatRatio(cell) : formatNumber(cell)
}

/** The schedule as a spreadsheet's rows: the headings with their units, and then the cells. */
export const gridOf = ({ columns, rows }: Schedule): Cell[][] => [
  columns.map(({ title, unit }) => (['lb', 'plf', 'ft'].includes(unit) ? `${title} (${unit})` : title)),
  ...rows.map(({ cells }) => cells),
]

export const column = <Of>(key: string, title: string, unit: Column['unit'], read: Reader<Of>['read']): Reader<Of> => ({
  key,
  title,
  unit,
  read,
})

export const scheduleOf = <Of extends { id: string }>(
  title: string,
  note: string,
  readers: Reader<Of>[],
  all: Of[],
): Schedule => ({
  title,
  note,
  columns: readers.map(({ key, title, unit }) => ({ key, title, unit })),
  rows: all.map((one) => ({ id: one.id, cells: readers.map(({ read }) => read(one) ?? null) })),
})
