/** The drawing set as a file. */
import { VERSION } from '@shared/about'
import type { ReportRequest } from '@shared/report'
import { paint } from '../drawing/paint'
import { Page } from '../page/marks'
import { Pdf } from '../page/pdf'
import type { Document, Reporter } from '../document'
import type { Study } from '../study'
import { fontsFor } from '../typesetting/fonts'
import { missingWarning } from '../typesetting/missing'
import { referencesIn } from './layout'
import { sheetSizeOf } from './paper'
import { sheetsOf } from './set'

export async function drawingSetOf(study: Study, request: ReportRequest, report: Reporter): Promise<Document> {
  const paper = request.sheets ?? '24x36'
  const pdf = new Pdf(await fontsFor(JSON.stringify(study.house)), {
    Title: `${study.name}: structural drawings`,
    Author: study.house.project?.preparer ?? '',
    Creator: `Loadpath ${VERSION}`,
  })
  const sheets = sheetsOf(study, pdf.typesetter, paper, report)
  const wordsOf = referencesIn(sheets)
  const pages = sheets.map(({ number, title, drawings }) => {
    const page = new Page(number, title, sheetSizeOf(paper).size)
    for (const { drawing, origin } of drawings) paint(page, drawing, { origin, wordsOf })
    return page
  })
  const bookmarks = sheets.map(({ number, title }, i) => ({ title: `${number} ${title}`, depth: 0, page: i + 1, y: 0 }))
  const bytes = await pdf.paint({ pages, bookmarks, anchors: new Map() }, (done) =>
    report({ done: 0.7 + 0.3 * done, doing: 'Drawing the sheets' }),
  )
  return { bytes, warnings: missingWarning(pdf.typesetter.missing) }
}
