/** Reads a chosen file as the firm's logo. */
import type { Attachment } from '@shared/house/underlay-schema'
import { Refusal } from '@shared/refusal'

const MAX_MB = 10
/** The title block is 3 in wide, so this prints at over 300 dpi. */
const MAX_PIXELS = 1000

const TYPES = { '\x89PNG': 'image/png', '\xff\xd8\xff': 'image/jpeg' }

/** The picture is drawn anew, so that what is saved is small, upright, and of a kind that a PDF can hold. */
export async function logoFrom(file: File): Promise<Attachment> {
  const { name, size } = file
  if (size > MAX_MB * 2 ** 20) throw new Refusal(`${name} is over ${MAX_MB} MB. Save a smaller copy of the logo.`)
  const head = String.fromCharCode(...new Uint8Array(await file.slice(0, 4).arrayBuffer()))
  const type = Object.entries(TYPES).find(([start]) => head.startsWith(start))?.[1]
  if (!type) throw new Refusal(`${name} is not a PNG or JPEG picture. Save or export the logo as one of those.`)
  const picture = await createImageBitmap(file).catch(() => {
    throw new Refusal(`${name} is damaged, and cannot be read. Save or export the logo again.`)
  })
  const shrink = Math.min(1, MAX_PIXELS / Math.max(picture.width, picture.height))
  const [width, height] = [picture.width, picture.height].map((side) => Math.max(1, Math.round(side * shrink)))
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const pen = canvas.getContext('2d')!
  pen.imageSmoothingQuality = 'high'
  pen.drawImage(picture, 0, 0, width, height)
  picture.close()
  const id = `logo-${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`
  return { id, name, data: canvas.toDataURL(type, 0.95).split(',')[1] }
}
