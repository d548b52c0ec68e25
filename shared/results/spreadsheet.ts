/** Writes rows as delimited text that a spreadsheet will not misread. */
import type { Cell } from './table'

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*'
const FORMULA = /^\s*[=+\-@＝＋－＠]/
/** Text that a spreadsheet would convert: `007`, `1-2`, `3/4`, `1E5`, `MAR1`, `2 PM`, `TRUE`, but not `2-2x10`. */
const VALUE = new RegExp(
  String.raw`^\s*(?:(?=.*\d)(?:[\d\s.,:/%$()+e-]|[ap]m?\b|${MONTH})+|true|false|#[\w/]+[!?]?)\s*$`,
  'i',
)

/** Text that would be read as a formula, a number or a date goes after a tab, which a spreadsheet does not show. */
function field(cell: Cell, separator: string): string {
  if (typeof cell !== 'string') return cell === null ? '' : `${Number(cell.toFixed(4))}`
  const text = FORMULA.test(cell) || VALUE.test(cell) ? `\t${cell}` : cell
  return /["\t\n\r;]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text
}

export const delimited = (rows: Cell[][], separator: ',' | '\t'): string =>
  rows.map((row) => `${row.map((cell) => field(cell, separator)).join(separator)}\r\n`).join('')
