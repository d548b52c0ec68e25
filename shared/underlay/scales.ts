/** The scales that a drawing is likely to have, in feet per drawing unit. */
import type { Box } from '../geometry/polygon'

export interface Scale {
  label: string
  feetPerUnit: number
}

/** In the order of their likelihood. `code` is the header's $INSUNITS. */
export const UNITS: (Scale & { code: number })[] = [
  { label: 'Inches', feetPerUnit: 1 / 12, code: 1 },
  { label: 'Feet', feetPerUnit: 1, code: 2 },
  { label: 'Millimeters', feetPerUnit: 1 / 304.8, code: 4 },
  { label: 'Meters', feetPerUnit: 1 / 0.3048, code: 6 },
  { label: 'Centimeters', feetPerUnit: 1 / 30.48, code: 5 },
]

/** A PDF's unit is the point, 1/72 in of paper. */
const onPaper = (label: string, ratio: number): Scale => ({ label, feetPerUnit: ratio / 72 / 12 })

export const PAPER_SCALES: Scale[] = [
  onPaper(`1/4" = 1'-0"`, 48),
  onPaper(`3/16" = 1'-0"`, 64),
  onPaper(`1/8" = 1'-0"`, 96),
  onPaper(`3/8" = 1'-0"`, 32),
  onPaper(`1/2" = 1'-0"`, 24),
  onPaper('1:50', 50),
  onPaper('1:100', 100),
]

export const longSideOf = (box: Box): number => Math.max(box.maxX - box.minX, box.maxY - box.minY)

/** The range runs from a shed to a sheet of several plans. */
export const isHouseSized = (feet: number): boolean => feet >= 12 && feet <= 600

/** The units in the file's header, unless they make the drawing an implausible size and other units do not. */
export function likelyUnits(box: Box, headerCode?: number): Scale {
  const stated = UNITS.filter(({ code }) => code === headerCode)
  const candidates = [...stated, ...UNITS]
  return candidates.find(({ feetPerUnit }) => isHouseSized(longSideOf(box) * feetPerUnit)) ?? candidates[0]
}
