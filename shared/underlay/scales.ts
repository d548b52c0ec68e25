/** The scales that a drawing is likely to have, in feet per drawing unit. */
import { sum } from '../collections'
import { scale } from '../geometry/point'
import type { Box } from '../geometry/polygon'
import { lengthOf, type Segment } from '../geometry/segment'
import { layersOff, type Linework } from './dxf/linework'
import { wallLinesOf } from './near'
import { pairsOf, sizeOf } from './walls/pairs'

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

const SHED_FT = 12
const FEW_PLANS_FT = 600
/** A whole set of sheets side by side, or a site. */
const WIDEST_SHEET_FT = 10_000
const SAMPLE_LINES = 1500

export const isHouseSized = (feet: number): boolean => feet >= SHED_FT && feet <= FEW_PLANS_FT
export const isSheetSized = (feet: number): boolean => feet >= SHED_FT && feet <= WIDEST_SHEET_FT

/** In drawing units, the length of wall that the lines would make at this scale. Fewer than four walls count as none. */
function wallLengthAt(lines: Segment[], { feetPerUnit }: Scale): number {
  const walls = pairsOf(lines.map(({ from, to }) => ({ from: scale(from, feetPerUnit), to: scale(to, feetPerUnit) })))
    .flat()
    .filter(({ span, thickness }) => sizeOf(span) > 4 * thickness)
  return walls.length < 4 ? 0 : sum(walls, ({ span }) => sizeOf(span)) / feetPerUnit
}

/**
 * The units in the file's header, if they give a likely size. Size alone cannot tell a wide sheet in inches from one
 * house in millimeters, so there the header is overruled only by units that find far more walls.
 */
export function likelyUnits(linework: Linework): Scale {
  const feetIn = ({ feetPerUnit }: Scale): number => longSideOf(linework.box) * feetPerUnit
  const stated = UNITS.find(({ code }) => code === linework.units)
  if (stated && isHouseSized(feetIn(stated))) return stated
  const possible = UNITS.filter((units) => isSheetSized(feetIn(units)))
  const first =
    possible.find((units) => units === stated) ??
    possible.find((units) => isHouseSized(feetIn(units))) ??
    stated ??
    UNITS[0]
  const lines = wallLinesOf(linework, layersOff(linework))
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, SAMPLE_LINES)
  // A wall has two faces, so this asks that a third of the lines be walls.
  const toBeat = Math.max(4 * wallLengthAt(lines, first), sum(lines, lengthOf) / 6)
  return possible.find((units) => wallLengthAt(lines, units) > toBeat) ?? first
}
