/** The permit set: the calculation package, the spreadsheets and the drawings, all from one analysis. */
import type { House } from '@shared/house/schema'
import type { ReportRequest } from '@shared/report'
import type { Results } from '@shared/results/results'
import type { Document, Reporter } from './document'
import { studyOf, type Study } from './study'

/** Each format's library is loaded only when it is asked for. */
async function documentOf(study: Study, request: ReportRequest, report: Reporter): Promise<Document> {
  if (request.sheets) return (await import('./sheets')).sheetsOf(study, request, report)
  if (request.format === 'pdf') return (await import('./package')).packageOf(study, request, report)
  report({ done: 0.6, doing: 'Writing the file' })
  if (request.format === 'ifc') return (await import('../ifc/write')).ifcOf(study.house, study)
  if (request.format === 'dxf')
    return { bytes: await (await import('./exports/dxf')).dxfOf(study, request.levels), warnings: [] }
  const tables = (await import('./exports/tables')).tablesOf(study, request.tables)
  const bytes =
    request.format === 'csv'
      ? (await import('./exports/csv')).csvOf(tables)
      : await (await import('./exports/xlsx')).xlsxOf(tables)
  return { bytes, warnings: [] }
}

export async function render(
  house: House,
  request: ReportRequest,
  report: Reporter = () => undefined,
): Promise<Document & { results: Results }> {
  report({ done: 0.05, doing: 'Analyzing the house' })
  const study = studyOf(house)
  return { ...(await documentOf(study, request, report)), results: study.results }
}
