/** What is where in a drawing set, so that the window can offer to move it. */
import type { Point } from './geometry/point'
import type { Box } from './geometry/polygon'
import type { Segment } from './geometry/segment'

/** A tag as it was placed, in the drawing's units. */
export interface PlacedTag {
  key: string
  /** Its lines, joined. */
  words: string
  /** The point that a move is measured from. */
  anchor: Point
  box: Box
}

/** A grid line as it was drawn, from its bubble to its far end. A move is in feet along `way`, and is saved under `key`. */
export interface PlacedGridLine extends Segment {
  key: string
  name: string
  way: Point
  movedBy: number
}

/** A plan, section or detail. Its own units are feet, with y up. */
export interface DrawingOutline {
  key: string
  /** In points from the sheet's top left corner. */
  origin: Point
  /** Points on paper in a foot. */
  zoom: number
  /** A note may point anywhere in it. */
  box: Box
  tags: PlacedTag[]
  gridLines: PlacedGridLine[]
}

export interface SetOutline {
  /** One for each page of the PDF. */
  sheets: { number: string; title: string; drawings: DrawingOutline[] }[]
  /** A whole sheet, and the part of it that drawings may take, in points from its top left corner. */
  paper: Box
  field: Box
  /** Why the set is not for construction: a count, and the errors. It is absent for a sound house. */
  faults?: { count: string; errors: string[] }
}

/** The key of the tag that shows a user's note. */
export const noteTagOf = (id: string): string => `note ${id}`
