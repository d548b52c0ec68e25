/** The sheets that follow the general notes, in their order. */
import type { SheetContext, SheetGroup } from './context'
import { foundationSheets } from './foundation'
import { framingSheets } from './framing'

export const SHEET_GROUPS: { doing: string; draw(context: SheetContext): SheetGroup[] }[] = [
  // The foundation
  { doing: 'Drawing the foundation', draw: foundationSheets },

  // The framing
  { doing: 'Drawing the framing', draw: framingSheets },

  // Wind and seismic load

  // Sections

  // Details
]
