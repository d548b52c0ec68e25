/** The sizes of a sheet, and of its parts, in points. */
import type { Point } from '@shared/geometry/point'
import type { SheetPaper } from '@shared/report'
import { POINTS_PER_INCH } from '../drawing/scales'
import type { Area } from '../page/marks'

const INCHES: Record<SheetPaper, Point> = { '24x36': [36, 24], '22x34': [34, 22], '11x17': [17, 11] }

/** The room between two drawings. */
export const GUTTER = 28

export interface SheetSize {
  size: Point
  border: Area
  titleBlock: Area
  /** Where the drawings go. */
  field: Area
  /** The width of a column of notes or of a narrow schedule. */
  column: number
}

export function sheetSizeOf(paper: SheetPaper): SheetSize {
  const [width, height] = INCHES[paper].map((inches) => inches * POINTS_PER_INCH)
  // The left margin leaves room for binding.
  const [margin, binding, strip, pad, columns] = paper === '11x17' ? [18, 36, 150, 12, 3] : [36, 90, 230, 24, 5]
  const border = { x: binding, y: margin, width: width - binding - margin, height: height - 2 * margin }
  const titleBlock = { ...border, x: border.x + border.width - strip, width: strip }
  const field = {
    x: binding + pad,
    y: margin + pad,
    width: border.width - strip - 2 * pad,
    height: border.height - 2 * pad,
  }
  const column = Math.floor((field.width - (columns - 1) * GUTTER) / columns)
  return { size: [width, height], border, titleBlock, field, column }
}
