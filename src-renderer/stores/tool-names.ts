/** The tools of the palette, in its order. */
export const DRAWING_TOOLS = [
  { name: 'select', label: 'Select', key: 'V' },
  { name: 'wall', label: 'Wall', key: 'W' },
  { name: 'opening', label: 'Opening', key: 'O' },
  { name: 'beam', label: 'Beam', key: 'B' },
  { name: 'post', label: 'Post', key: 'P' },
  { name: 'footing', label: 'Footing', key: 'G' },
  { name: 'floor', label: 'Floor', key: 'F' },
  { name: 'roof', label: 'Roof', key: 'R' },
  { name: 'load', label: 'Load', key: 'L' },
  { name: 'tape', label: 'Tape measure', key: 'T' },
] as const

export type DrawingToolName = (typeof DRAWING_TOOLS)[number]['name']

/** These act once on the selection or the clipboard, and hand back to Select. */
export type EditingToolName = 'move' | 'stretch' | 'paste' | 'duplicate' | 'mirror' | 'array'

export type UnderlayToolName = 'scaleUnderlay' | 'moveUnderlay' | 'turnUnderlay' | 'alignUnderlay'

export type ToolName = DrawingToolName | EditingToolName | UnderlayToolName
