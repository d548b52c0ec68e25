/** What a drawing is made of. Places are in the drawing's units with y up, and text is sized in points on paper. */
import type { Point } from '@shared/geometry/point'
import type { Polygon } from '@shared/geometry/polygon'
import type { Face } from '../typesetting/typesetter'
import type { Layer, Stroke, TONES } from './layers'

/** The height of a capital, as a share of the font's size. */
export const CAPITAL = 0.727
/** The distance between lines of text, as a share of the font's size. */
export const LEADING = 1.25

/** Capitals are 3/32, 1/8 and 3/16 in high. */
export const TEXT = {
  note: { size: 9.3 },
  strong: { size: 9.3, bold: true },
  heading: { size: 12.4, bold: true },
  title: { size: 18.6, bold: true },
} satisfies Record<string, Face>

export type Measure = (text: string, face: Face) => number

type Tone = keyof typeof TONES
export type Pattern = 'diagonal' | 'cross' | 'concrete' | 'earth'
export type Fill = Tone | Pattern

/** What differs from its layer. A weight of `none` draws only the fill. */
export interface Look extends Partial<Omit<Stroke, 'weight'>> {
  weight?: Stroke['weight'] | 'none'
  fill?: Fill
  /** Left out of the fill. */
  holes?: Polygon[]
}

export interface PathItem extends Look {
  kind: 'path'
  layer: Layer
  points: Point[]
  isClosed: boolean
}

export interface CircleItem extends Look {
  kind: 'circle'
  layer: Layer
  at: Point
  radius: number
}

/** One line, placed by its baseline and turned counterclockwise by `angle` degrees. */
export interface TextItem {
  kind: 'text'
  layer: Layer
  at: Point
  text: string
  face: Face
  align: 'left' | 'center' | 'right'
  angle: number
  /** The key of a drawing, whose number or sheet takes the place of `text` once the sheets are laid out. */
  refers?: { to: string; part: 'number' | 'sheet' }
}

/** A mark of a fixed size on paper, in points about its origin. It is a block in a DXF, so its name must be unique. */
export interface DrawingSymbol {
  name: string
  parts: (Omit<PathItem, 'layer'> | Omit<CircleItem, 'layer'>)[]
}

interface SymbolItem {
  kind: 'symbol'
  layer: Layer
  symbol: DrawingSymbol
  at: Point
  angle: number
}

/** The distance between two points. Its line is `offset` to the left of them, looking from `from` to `to`. */
export interface DimensionItem {
  kind: 'dimension'
  layer: Layer
  from: Point
  to: Point
  offset: number
  text: string
  /** The middle of its text. */
  textAt: Point
}

export type Item = PathItem | CircleItem | TextItem | SymbolItem | DimensionItem
