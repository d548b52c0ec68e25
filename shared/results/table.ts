/** A table of plain columns and rows of unrounded numbers, for the window, the report and spreadsheets. */
import type { Segment } from '../geometry/segment'
import { LOAD_NAMES, type ByType, type LoadType } from '../loads'
import { compareNames } from '../text'
import { formatLength, formatNumber, formatPoint, formatRatio } from '../units'

/** Null where there is no such figure, which is not the same as 0. */
export type Cell = string | number | null

export interface Column {
  key: string
  title: string
  unit: 'text' | 'lb' | 'plf' | 'ft-lb' | 'ft' | 'ratio' | 'number'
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
  /** The keys of the columns that the window shows first, so that they are in sight in a narrow view. */
  leading?: string[]
  rows: Row[]
}

/** A column, with the function that reads its cell from an item. */
export type Reader<Item> = [key: string, title: string, unit: Column['unit'], read: (item: Item) => Cell | undefined]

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
  columns.map(({ title, unit }) => (['lb', 'plf', 'ft-lb', 'ft'].includes(unit) ? `${title} (${unit})` : title)),
  ...rows.map(({ cells }) => cells),
]

export const MARK: Reader<{ id: string }> = ['id', 'Mark', 'text', ({ id }) => id]
export const MARK_AND_LEVEL: Reader<{ id: string; level: string }>[] = [
  MARK,
  ['level', 'Level', 'text', ({ level }) => level],
]

/** It is the last column, since other programs read the earlier ones by their places. */
export const CALLOUT: Reader<{ callout?: string }> = ['callout', 'Callout', 'text', ({ callout }) => callout]

export const FROM_AND_TO: Reader<Segment>[] = [
  ['from', 'From', 'text', ({ from }) => formatPoint(from)],
  ['to', 'To', 'text', ({ to }) => formatPoint(to)],
]
export const COMBINATION: Reader<{ combination: string }> = [
  'combination',
  'Combination',
  'text',
  (row) => row.combination,
]

/** A column of unfactored pounds for each type. */
export const loadReaders = (types: LoadType[]): Reader<{ load: ByType }>[] =>
  types.map((type) => [type, LOAD_NAMES[type], 'lb', ({ load }) => load[type] ?? 0])

export function scheduleOf<Item extends { id: string }>(
  title: string,
  note: string,
  items: Item[],
  readers: Reader<NoInfer<Item>>[],
): Schedule {
  const columns = readers.map(([key, title, unit]) => ({ key, title, unit }))
  const rows = items.map((item) => ({ id: item.id, cells: readers.map(([, , , read]) => read(item) ?? null) }))
  return { title, note, columns, rows }
}
