/** Copies any table of the window, as it is shown, for a spreadsheet or a document. */
import { delimited } from '@shared/results/spreadsheet'
import type { Cell } from '@shared/results/table'
import { messageOf } from '@shared/text'
import { shallowRef } from 'vue'
import { useNotices } from '../stores/notices'

/** The table that was last pointed at or had the focus. */
export const tableInUse = shallowRef<HTMLTableElement | null>(null)

const NUMBER = /^[-−]?(?:0|[1-9][\d,]*)(?:\.\d+)?$/

/** A name stays text even where it looks like a number. */
function valueOf(cell: HTMLTableCellElement): Cell {
  const text = (cell.childElementCount > 1 ? cell.innerText.replace(/\s*\n\s*/g, ' ') : (cell.textContent ?? '')).trim()
  const isName = cell.tagName === 'TH' || cell.cellIndex === 0 || cell.classList.contains('text')
  if (!isName && NUMBER.test(text)) return Number(text.replace('−', '-').replaceAll(',', ''))
  return text === '' || text === '–' ? null : text
}

const rowsOf = (table: HTMLTableElement): Cell[][] =>
  [...table.rows].map((row) =>
    [...row.cells].flatMap((cell) => [valueOf(cell), ...Array<null>(cell.colSpan - 1).fill(null)]),
  )

function htmlOf(rows: Cell[][]): string {
  const table = document.createElement('table')
  for (const cells of rows) {
    const row = table.insertRow()
    for (const value of cells) Object.assign(row.insertCell(), { innerText: `${value ?? ''}` }).className = typeof value
  }
  // These styles tell Excel that a cell is text, and that a line break stays inside its cell.
  return `<meta charset="utf-8"><style>.string{mso-number-format:"\\@"}br{mso-data-placement:same-cell}</style>${table.outerHTML}`
}

export async function copyTable(table: HTMLTableElement): Promise<void> {
  const [rows, notices] = [rowsOf(table), useNotices()]
  try {
    await navigator.clipboard.write([
      new ClipboardItem({ 'text/plain': delimited(rows, '\t'), 'text/html': htmlOf(rows) }),
    ])
    notices.post('clipboard', { severity: 'ok', title: 'Copied the table' })
  } catch (error) {
    notices.post('clipboard', { severity: 'error', title: 'The table was not copied', text: messageOf(error) })
  }
}
