/** Opens an underlay's file. The reader for each format is fetched when a file first needs it. */
import type { Attachment } from '@shared/house/underlay-schema'
import { Refusal } from '@shared/refusal'
import { kindOf } from '@shared/underlay/kind'
import type { Drawing } from './drawing'

function bytesOf({ name, data }: Attachment): Uint8Array<ArrayBuffer> {
  try {
    const text = atob(data)
    const bytes = new Uint8Array(text.length)
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i)
    return bytes
  } catch {
    throw new Refusal(`The project's copy of ${name} is damaged. Choose the file again.`)
  }
}

async function read(file: Attachment, page: number): Promise<Drawing> {
  const bytes = bytesOf(file)
  const kind = kindOf(file.name, bytes)
  if (kind === 'pdf') return (await import('./pdf')).openPdf(bytes, file.name, page)
  if (kind === 'dxf') return (await import('./dxf')).openDxf(bytes, file.name)
  return (await import('./image')).openImage(bytes, file.name)
}

const opened = new WeakMap<Attachment, Map<number, Promise<Drawing>>>()

/** Once for each file and page, for as long as the house or its history holds the file. */
export function openDrawing(file: Attachment, page = 1): Promise<Drawing> {
  const pages = opened.get(file) ?? new Map<number, Promise<Drawing>>()
  const drawing = pages.get(page) ?? read(file, page)
  opened.set(file, pages.set(page, drawing))
  return drawing
}
