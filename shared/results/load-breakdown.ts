/** The load that sizes a member, taken apart for a check by hand. Pounds are unfactored, with live load everywhere. */
import type { ByType, Combination } from '../loads'

/** The piece of a strip footing that presses the soil most. Stations are in feet. */
export interface GoverningSegment {
  from: number
  to: number
  /** The line load on the piece, by where it began. */
  lines: { element: string; load: ByType }[]
  /** Each point load that reaches it: the `whole`, the feet that a wall spreads that over, and the `load` on the piece. */
  points: { at: number; whole: ByType; spreadFt: number; load: ByType }[]
}

/** How one reaction of a beam with several spans, or an overhang, comes from each of them. */
export interface Continuity {
  beam: string
  /** The support's station. */
  at: number
  spans: { from: number; to: number; carries: ByType; gives: ByType }[]
  /** The reaction by tributary lengths: each span simple, and an overhang whole to the support beside it. */
  simple: ByType
}

export interface LoadBreakdown {
  combination: Combination
  /** All that the member carries; for a strip footing, what is on its heaviest piece. */
  load: ByType
  /** What is added to its live load by leaving off all that lifts it. */
  patternedLb: number
  /** What live-load reduction adds: never positive. */
  reducedLb: number
  /** All of those under the combination. */
  designLb: number
  piece?: GoverningSegment
  /** For a post or a pad: the beams that stand on it, or on the posts above it. */
  continuity: Continuity[]
}
