/** Plain-text tables for a terminal. */
import { LOAD_TYPES, type ByType, type LoadType } from '@shared/loads'
import { formatNumber } from '@shared/units'

/** Replaces the control characters in a user's text, which a terminal would act on. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ')

/** A number is rounded, and its column is aligned right. */
export type Cell = string | number | { right: string }

const textOf = (cell: Cell): string =>
  typeof cell === 'number' ? formatNumber(cell) : printable(typeof cell === 'string' ? cell : cell.right)

/** Returns no lines if there are no rows. */
export function table(title: string, headings: string[], rows: Cell[][]): string[] {
  if (!rows.length) return []
  const texts = [headings, ...rows.map((row) => row.map(textOf))]
  const widths = headings.map((_, i) => texts.reduce((widest, row) => Math.max(widest, row[i].length), 0))
  const right = headings.map((_, i) => rows.some((row) => typeof row[i] !== 'string'))
  const line = (row: string[]): string =>
    `  ${row.map((text, i) => (right[i] ? text.padStart(widths[i]) : text.padEnd(widths[i]))).join('  ')}`.trimEnd()
  return ['', printable(title), ...texts.map(line)]
}

/** The types of load that have a column: dead load, and whatever else the house has. */
export const typesIn = (applied: ByType): LoadType[] => LOAD_TYPES.filter((type) => type === 'D' || applied[type])

export const cellsOf = (load: ByType, types: LoadType[]): number[] => types.map((type) => load[type] ?? 0)
