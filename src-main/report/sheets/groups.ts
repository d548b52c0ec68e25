/** The sheets that follow the general notes, in their order. */
import type { SheetContext, SheetGroup } from './context'

export const SHEET_GROUPS: { doing: string; draw(context: SheetContext): SheetGroup[] }[] = [
  // The foundation

  // The framing

  // Wind and seismic load

  // Sections

  // Details
]
