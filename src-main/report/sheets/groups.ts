/** The sheets that follow the general notes, in their order. */
import type { SheetContext, SheetGroup } from './context'
import { detailSheets } from './details'
import { foundationSheets } from './foundation'
import { framingSheets } from './framing'
import { lateralSheets } from './lateral'
import { sectionSheets } from './sections'

export const SHEET_GROUPS: { doing: string; draw(context: SheetContext): SheetGroup[] }[] = [
  // The foundation
  { doing: 'Drawing the foundation', draw: foundationSheets },

  // The framing
  { doing: 'Drawing the framing', draw: framingSheets },

  // Wind and seismic load
  { doing: 'Drawing the shear walls', draw: lateralSheets },

  // Sections
  { doing: 'Drawing the sections', draw: sectionSheets },

  // Details
  { doing: 'Drawing the details', draw: detailSheets },
]
