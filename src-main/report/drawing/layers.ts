/** The layers of a drawing, named after the US National CAD Standard. A layer says how its lines are drawn. */

/** Line weights in points: 0.18, 0.25, 0.35, 0.50 and 0.70 mm. */
export const WEIGHTS = { fine: 0.5, thin: 0.7, medium: 1, heavy: 1.4, bold: 2 }
export type Weight = keyof typeof WEIGHTS

/** Lengths of dash and gap in turn, in points. */
export const LINE_TYPES = { CONTINUOUS: [], DASHED: [9, 4.5], HIDDEN: [4.5, 3], CENTER: [24, 4, 4, 4] }
type LineType = keyof typeof LINE_TYPES

export const TONES = { black: '#000000', gray: '#a8a8a8', light: '#e4e4e4', white: '#ffffff' }
export const SCREENED = '#8c8c8c'

export interface Stroke {
  weight: Weight
  lineType: LineType
  /** Printed gray, as what is only a background. */
  screened: boolean
}

interface LayerStyle extends Stroke {
  /** Its color's index in a DXF. */
  color: number
}

const layer = (color: number, weight: Weight, lineType: LineType = 'CONTINUOUS', screened = false): LayerStyle => ({
  color,
  weight,
  lineType,
  screened,
})

export const LAYERS = {
  'S-GRID': layer(8, 'fine', 'CENTER', true),
  'S-GRID-IDEN': layer(7, 'thin'),

  'S-FNDN': layer(3, 'medium', 'DASHED'),
  'S-FNDN-STEP': layer(3, 'medium'),
  'S-SLAB': layer(9, 'thin'),

  'S-WALL': layer(7, 'medium'),
  'S-WALL-PRTN': layer(8, 'fine'),
  'S-WALL-ABOV': layer(8, 'fine', 'HIDDEN'),
  'S-WALL-VENR': layer(1, 'fine'),
  'S-BEAM': layer(30, 'bold'),
  'S-BEAM-HEAD': layer(40, 'heavy'),
  'S-COLS': layer(4, 'medium'),
  'S-CONN': layer(5, 'medium'),
  'S-FLOR': layer(9, 'thin'),
  'S-ROOF': layer(9, 'thin'),
  'S-STRS': layer(9, 'thin'),
  'S-JOIS': layer(8, 'fine', 'CONTINUOUS', true),
  'S-JOIS-SPAN': layer(2, 'medium'),

  'S-WALL-SHER': layer(6, 'heavy'),
  'S-WALL-PERF': layer(6, 'thin'),
  'S-WALL-STRP': layer(6, 'thin'),
  'S-WALL-PORT': layer(6, 'thin'),
  'S-WALL-PANL': layer(6, 'thin'),
  'S-WALL-HOLD': layer(6, 'medium'),

  'S-DETL': layer(7, 'medium'),
  'S-DETL-BYND': layer(8, 'fine'),
  'S-DETL-HDWR': layer(6, 'heavy'),
  'S-DETL-RBAR': layer(1, 'heavy'),

  'S-ANNO-DIMS': layer(1, 'fine'),
  'S-ANNO-IDEN': layer(7, 'fine'),
  'S-ANNO-NOTE': layer(7, 'fine'),
  'S-ANNO-REFR': layer(7, 'thin'),
  'S-ANNO-SCHD': layer(7, 'fine'),
  'S-ANNO-LOAD': layer(5, 'thin'),
  'S-ANNO-CUTS': layer(7, 'thin'),
  'S-ANNO-TTLB': layer(7, 'thin'),
} satisfies Record<string, LayerStyle>

export type Layer = keyof typeof LAYERS
