/** The sheets side by side in model space. Each is enlarged so that its main drawing is at full size, in inches. */
import { maxBy } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { DxfFile } from '../drawing/dxf'
import { POINTS_PER_INCH } from '../drawing/scales'
import { referencesIn, type Sheet } from './layout'
import type { DrawingSet } from './set'

/** The scale of a sheet that has only notes, in inches to the foot. */
const NOTES_SCALE = 1 / 4
const GAP_IN = 120

function scaleOf({ drawings }: Sheet): number {
  const scaled = drawings.filter(({ drawing }) => drawing.scale)
  return scaled.length ? maxBy(scaled, ({ area }) => area.width * area.height).drawing.scale! : NOTES_SCALE
}

export function dxfOfSheets({ size, sheets }: DrawingSet): Uint8Array {
  const [file, wordsOf] = [new DxfFile(), referencesIn(sheets)]
  const [width, height] = size.size
  let left = 0
  for (const sheet of sheets) {
    const inchesPerPoint = 12 / scaleOf(sheet) / POINTS_PER_INCH
    const place = ([x, y]: Point): Point => [left + x * inchesPerPoint, (height - y) * inchesPerPoint]
    for (const { drawing, origin } of [...sheet.drawings, { drawing: sheet.frame, origin: [0, 0] as Point }])
      file.add(drawing, { origin: place(origin), inchesPerPoint, wordsOf })
    left += width * inchesPerPoint + GAP_IN
  }
  return file.bytes()
}
