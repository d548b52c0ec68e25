/** The drawing set as a file. */
import { VERSION } from '@shared/about'
import type { ReportRequest } from '@shared/report'
import type { Document, Reporter } from '../document'
import { paint } from '../drawing/paint'
import { Page } from '../page/marks'
import { Pdf } from '../page/pdf'
import type { Study } from '../study'
import { fontsFor } from '../typesetting/fonts'
import { missingWarning } from '../typesetting/missing'
import { logoAreaOf } from './general/title-block'
import { referencesIn } from './layout'
import { logoOf, unreadableLogo } from './logo'
import { outlineOf } from './outline'
import { drawingSetOf, type DrawingSet } from './set'

function painted(pdf: Pdf, { size, sheets }: DrawingSet, study: Study, report: Reporter): Promise<Buffer> {
  const [wordsOf, logo] = [referencesIn(sheets), logoOf(study.house)]
  const picture = logo && pdf.open(logo)
  if (logo && !picture) throw unreadableLogo()
  const pages = sheets.map(({ number, title, drawings, frame }) => {
    const page = new Page(number, title, size.size)
    for (const { drawing, origin } of drawings) paint(page, drawing, { origin, wordsOf })
    paint(page, frame, { origin: [0, 0] })
    if (picture) page.marks.push({ kind: 'picture', picture, area: logoAreaOf(size) })
    return page
  })
  const bookmarks = sheets.map(({ number, title }, i) => ({ title: `${number} ${title}`, depth: 0, page: i + 1, y: 0 }))
  return pdf.paint({ pages, bookmarks, anchors: new Map() }, (done) =>
    report({ done: 0.7 + 0.3 * done, doing: 'Drawing the sheets' }),
  )
}

export async function sheetsOf(study: Study, request: ReportRequest, report: Reporter): Promise<Document> {
  const pdf = new Pdf(await fontsFor(JSON.stringify({ ...study.house, attachments: undefined })), {
    Title: `${study.name}: structural drawings`,
    Author: study.house.project?.preparer ?? '',
    Creator: `Loadpath ${VERSION}`,
  })
  const set = drawingSetOf(study, pdf.typesetter, request.sheets ?? '24x36', report)
  if (request.format === 'dxf') {
    const noLogo = study.house.sheets?.logo ? ['A DXF holds no pictures, so the place for the logo is empty.'] : []
    return { bytes: (await import('./dxf')).dxfOfSheets(set), warnings: [...set.warnings, ...noLogo] }
  }
  const bytes = await painted(pdf, set, study, report)
  return {
    bytes,
    warnings: [...set.warnings, ...missingWarning(pdf.typesetter.missing)],
    outline: outlineOf(study, set),
  }
}
