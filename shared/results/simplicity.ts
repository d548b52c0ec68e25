/** What `sizing.simplify` adds to a design, and what it costs. */
import type { Point } from '../geometry/point'
import { countOf } from '../text'
import { formatPounds } from '../units'

/** A pad that is cast with a strip, under its point loads. Its top is level with the strip's, and its length runs along it. */
export interface Widening {
  /** Its center, which is under the resultant of its load. It may reach past the strip's end. */
  at: Point
  /** Of its center, in feet from the strip's start. */
  station: number
  widthIn: number
  lengthIn: number
  thicknessIn: number
  /** As a pad's: `30x30x12`. */
  section: string
  /** The mats at its bottom and its top, in words. Absent for plain concrete. */
  bars?: string
  topBars?: string
  /** The most that it carries, under the allowable-stress combinations. */
  loadLb: number
  /** The concrete that it adds to its strip. */
  addedCubicFeet: number
  ratio: number
}

/** What the house takes, less what it would take with each member at its own least size. A saving is negative. */
export interface Simplicity {
  /** The number of members that have a different size for it. */
  members: number
  woodLb: number
  concreteCubicFeet: number
}

const CUBIC_FEET_PER_YARD = 27

export function simplicityText({ members, woodLb, concreteCubicFeet }: Simplicity): string {
  if (!members) return 'It changes no size in this house.'
  const yards = Math.round((concreteCubicFeet / CUBIC_FEET_PER_YARD) * 10) / 10
  const verbFor = (amount: number): string => (amount < 0 ? 'saves' : 'adds')
  const wood = Math.round(woodLb) ? `${verbFor(woodLb)} ${formatPounds(Math.round(Math.abs(woodLb)))} of` : 'adds no'
  const concrete = yards ? `${verbFor(yards)} ${Math.abs(yards)} cu yd of` : 'adds no'
  return `It changes the size of ${countOf(members, 'member')}, which ${wood} wood and ${concrete} concrete.`
}
