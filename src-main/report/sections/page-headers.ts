/** The header and footer of every page. */
import { VERSION } from '@shared/about'
import { SECTIONS } from '@shared/report'
import { countOf } from '@shared/text'
import { dateOf } from '../date'
import { MARGINS, type Book } from '../page/book'
import { INK } from '../page/marks'
import type { Study } from '../study'

export function headersAndFooters(book: Book, study: Study): void {
  const job = study.house.project?.jobNumber
  const errors = study.results.diagnostics.filter(({ severity }) => severity === 'error').length
  labelPages(book, { name: study.name, date: dateOf(study), job, errors })
}

type Labels = { name: string; date: string; job?: string; errors?: number }

export function labelPages({ pages, typesetter }: Book, { name, date, job, errors }: Labels): void {
  const small = { size: 6.8, color: INK.muted }
  for (const [i, page] of pages.entries()) {
    const [left, right, foot] = [MARGINS.left, page.size[0] - MARGINS.right, page.size[1] - 28]
    const half = (right - left) / 2 - 8
    if (page.section !== SECTIONS.cover) {
      page.text(typesetter.fit(name, { ...small, bold: true }, half), [left, 35], { ...small, bold: true })
      const where = [page.section, page.subject].filter(Boolean).join(' · ')
      page.text(typesetter.fit(where, small, half), [right, 35], { ...small, align: 'right' })
      page.line([left, 40], [right, 40])
    }
    const line = [`Loadpath ${VERSION}`, date, job && `Job ${job}`].filter(Boolean).join(' · ')
    page.text(typesetter.fit(line, small, right - left - (errors ? 190 : 80)), [left, foot], small)
    // A page may be read alone, so each one says that the house has errors.
    const warning = errors ? `The house has ${countOf(errors, 'error')}` : ''
    page.text(warning, [right - 80, foot], { ...small, color: INK.error, align: 'right' })
    page.text(`Page ${i + 1} of ${pages.length}`, [right, foot], { size: 7.5, bold: true, align: 'right' })
  }
}
