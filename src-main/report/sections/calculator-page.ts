/** The printed page of a calculator that needs no house: its title, inputs, result and limits. */
import { VERSION } from '@shared/about'
import type { CalculatorRequest } from '@shared/results/calculators'
import { HEADER_SCOPE } from '@shared/results/header-answer'
import { SPAN_SCOPE } from '@shared/results/span-table'
import { Book } from '../page/book'
import { Pdf } from '../page/pdf'
import { today } from '../date'
import { labelPages } from './page-headers'
import { fontsFor } from '../typesetting/fonts'
import { missingWarning } from '../typesetting/missing'
import { headerCheck } from './header-check'
import { spanTable } from './span-table'

const WORDS = {
  spans: { title: 'Span table', about: SPAN_SCOPE },
  header: { title: 'Header check', about: HEADER_SCOPE },
}

export async function calculatorPage(request: CalculatorRequest): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const { calculation, paper, job } = request
  const { title, about } = WORDS[calculation.kind]
  const pdf = new Pdf(await fontsFor(JSON.stringify(request)), { Title: title, Creator: `Loadpath ${VERSION}` })
  const book = new Book(paper, pdf.typesetter)
  book.open(title)
  book.title(title, about)
  if (job) book.paragraph(job, { size: 10, bold: true })
  if (calculation.kind === 'spans') spanTable(book, calculation.basis)
  else headerCheck(book, calculation.options)
  labelPages(book, { name: job, date: today() })
  return { bytes: await pdf.paint(book, () => undefined), warnings: missingWarning(pdf.typesetter.missing) }
}
