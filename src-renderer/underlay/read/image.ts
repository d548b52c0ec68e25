/** A PNG or JPEG. Its unit is the pixel. */
import { Refusal } from '@shared/refusal'
import { contextOf, type Drawing } from './drawing'

export async function openImage(bytes: Uint8Array<ArrayBuffer>, name: string): Promise<Drawing> {
  const picture = await createImageBitmap(new Blob([bytes])).catch(() => {
    throw new Refusal(`${name} is damaged, or has too many pixels. Save it again, at most 10,000 pixels a side.`)
  })
  const { width, height } = picture
  return {
    kind: 'image',
    box: { minX: 0, minY: 0, maxX: width, maxY: height },
    async paint(canvas, { minX, minY, maxX, maxY }) {
      const context = Object.assign(contextOf(canvas), { imageSmoothingQuality: 'high' })
      context.drawImage(picture, minX, height - maxY, maxX - minX, maxY - minY, 0, 0, canvas.width, canvas.height)
    },
  }
}
