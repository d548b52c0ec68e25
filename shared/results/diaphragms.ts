/** Floors and roofs as diaphragms, with their chords and collectors. */
import type { Point } from '../geometry/point'
import type { Polygon } from '../geometry/polygon'
import type { Segment } from '../geometry/segment'
import type { LoadKey } from '../loads'
import type { CalculationStep } from './checks'

/** A diaphragm's span between two wall lines, or its cantilever past the last. It is perpendicular to the force. */
export interface DiaphragmSpan extends Segment {
  cantilever: boolean
  /** The distance between its chords, in feet along the force. */
  depth: number
  unitShearPlf: number
  chordLb: number
}

/** Where a floor's or roof's panel edges are blocked. It is a rectangle, and applies to the sheathing that is inside it. */
export interface BlockedZone {
  outline: Polygon
  /** The spacing of nails at boundaries and continuous panel edges, and at other edges. */
  boundarySpacingIn: number
  edgeSpacingIn: number
  text: string
}

/** How two 2x pieces carry a chord or a collector past a joint. With no `nails`, a steel strap crosses each joint. */
export interface Splice {
  nails?: number
  lapFt?: number
  /** Under the allowable-stress combinations. */
  lb: number
  text: string
}

/** One floor's or roof's nailing. It is unblocked outside its `blocked` zones. */
export interface DiaphragmDesign {
  member: string
  /** The id of the diaphragm that it is part of. */
  diaphragm: string
  nail: string
  /** The thickness that shear asks for, as in `19/32 in`, where that is more than the span needs. */
  leastPanel?: string
  text: string
  blocked: BlockedZone[]
  /** Its largest chord force is at `at`. */
  chord?: Splice & { at: Point; combination: string }
}

/** The force along one wall line under one load case, and under the allowable-stress combinations. */
export interface Collector {
  diaphragm: string
  z: number
  key: LoadKey
  combination: string
  walls: string[]
  /** True where the walls stand on the diaphragm with no wall line under them, so that a joist or blocking is the collector. */
  isUnder: boolean
  /** In order along the line, and straight between them. Tension is positive. */
  points: { at: Point; lb: number }[]
  /** The calculation of its largest force. */
  steps: CalculationStep[]
}

/**
 * A line of framing that must be tied together. A `corner` runs from the corner of a hole or notch into the sheathing. A `drag`
 * carries a wall line on where it has no wall, and a `strut` does so across open air.
 */
export interface DiaphragmTie extends Segment {
  kind: 'corner' | 'drag' | 'strut'
  /** The floor or roof of a corner, and otherwise the wall. */
  member: string
  diaphragm: string
  z: number
  /** The largest of any load case, under the allowable-stress combinations. It reverses. */
  lb: number
  key: LoadKey
  combination: string
  text: string
  steps: CalculationStep[]
}

export interface DiaphragmResults {
  diaphragms: DiaphragmDesign[]
  collectors: Collector[]
  diaphragmTies: DiaphragmTie[]
}
