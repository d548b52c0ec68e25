/** Identifies a file by its contents. One that cannot be an underlay is refused, with advice. */
import { MAX_DRAWING_MB } from '../house/underlay-schema'
import { Refusal } from '../refusal'

export type UnderlayKind = 'pdf' | 'image' | 'dxf'

const megabytes = (bytes: number): number => Math.ceil((bytes / 2 ** 20) * 10) / 10

export function checkSize(name: string, bytes: number): void {
  if (bytes <= MAX_DRAWING_MB * 2 ** 20) return
  throw new Refusal(
    `${name} is ${megabytes(bytes)} MB, and an underlay may be at most ${MAX_DRAWING_MB} MB. ` +
      'Save only the sheet that you need, scan it at a lower resolution, or purge the DXF.',
  )
}

export function kindOf(name: string, bytes: Uint8Array): UnderlayKind {
  const head = String.fromCharCode(...bytes.subarray(0, 4096))
  const refusal = (why: string): Refusal => new Refusal(`${name} ${why}.`)
  if (!bytes.length) throw refusal('is empty. Ask for a new copy')
  if (head.startsWith('\x89PNG') || head.startsWith('\xff\xd8\xff')) return 'image'
  if (/^AC(10\d\d|[12]\.\d)/.test(head))
    throw refusal('is a DWG, which Loadpath cannot read. In the CAD program, use Save As and choose DXF, or plot a PDF')
  if (head.startsWith('AutoCAD Binary DXF')) throw refusal('is a binary DXF. Save it again as an ASCII DXF')
  if (head.slice(0, 1024).includes('%PDF-')) return 'pdf'
  if (/(^|[\r\n\xbf])[ \t]*0[ \t]*[\r\n]+SECTION/.test(head)) return 'dxf'
  throw refusal('is not a PDF, PNG, JPEG or DXF. Save or export it as one of those')
}
