/** The requests for the calculation package and the exports. */
import { z } from 'zod'
import type { SetOutline } from './sheets'

/** In the order that they are printed. */
export const SECTIONS = {
  cover: 'Cover and contents',
  criteria: 'Design criteria',
  problems: 'Problems and limits',
  plans: 'Key plans',
  path: 'Load path',
  summary: 'Summary of members',
  comparison: 'Comparison with the baseline',
  members: 'Member calculations',
  takedown: 'Takedown and balance',
  lateral: 'Wind, seismic and soil',
  schedules: 'Schedules',
}

export type Section = keyof typeof SECTIONS
export const SECTION_KEYS = Object.keys(SECTIONS) as Section[]

export const PAPERS = ['letter', 'a4'] as const
export type Paper = (typeof PAPERS)[number]

export const SHEET_PAPERS = ['24x36', '22x34', '11x17'] as const
export type SheetPaper = (typeof SHEET_PAPERS)[number]

/** What can be saved besides a house, by extension. */
export const DOCUMENT_KINDS = {
  pdf: 'PDF document',
  xlsx: 'Excel workbook',
  csv: 'CSV table',
  dxf: 'DXF drawing',
  ifc: 'IFC model',
  png: 'PNG image',
}

export type DocumentKind = keyof typeof DOCUMENT_KINDS

export const documentKindOf = (path: string): DocumentKind | undefined =>
  (Object.keys(DOCUMENT_KINDS) as DocumentKind[]).find((kind) => path.toLowerCase().endsWith(`.${kind}`))

export const reportRequest = z.strictObject({
  format: z.enum(['pdf', 'xlsx', 'csv', 'dxf', 'ifc']),
  paper: z.enum(PAPERS).optional(),
  /** Asks for the drawing set on this paper, as a PDF or a DXF. */
  sheets: z.enum(SHEET_PAPERS).optional(),
  /** All sections are printed if this is absent. */
  sections: z.array(z.enum(SECTION_KEYS)).optional(),
  /** The members that get a page and a takedown. The summary and problems cover every member. */
  members: z.array(z.string()).optional(),
  /** Prints every schedule whole and, unless `members` are named, every member's page in place of the governing ones. */
  full: z.boolean().optional(),
  /** The name of the baseline to compare with; the latest, when absent. */
  baseline: z.string().optional(),
  /** Prints every step of every check. */
  working: z.boolean().optional(),
  /** The keys of a spreadsheet's tables, or all if absent. */
  tables: z.array(z.string()).optional(),
  /** The levels of a drawing, or all if absent. */
  levels: z.array(z.string()).optional(),
})

export type ReportRequest = z.output<typeof reportRequest>
export type Format = ReportRequest['format']

export interface Progress {
  /** From 0 to 1. */
  done: number
  doing: string
}

export interface Rendered {
  base64: string
  /** What the user should know about the file, each as a sentence. */
  warnings: string[]
  /** Given for the PDF of a drawing set. */
  outline?: SetOutline
}

/** The part of the service that makes and saves documents. A ticket is any unique name that the caller picks. */
export interface ReportService {
  /** Null if it was canceled. */
  render(ticket: string, house: unknown, request: ReportRequest): Promise<Rendered | null>
  /** Null once the rendering has ended. */
  renderProgress(ticket: string): Promise<Progress | null>
  cancelRender(ticket: string): Promise<void>
  /** Writes a `.pdf`, `.xlsx`, `.csv`, `.dxf`, `.ifc` or `.png` file atomically. */
  saveDocument(path: string, base64: string): Promise<void>
}
