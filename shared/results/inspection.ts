/** What is computed on request for one member: its trace, diagrams, calculations and alternative sizes. */
import type { Polygon } from '../geometry/polygon'
import type { ByType, LoadType } from '../loads'
import type { Alternative, CalculationStep, Check } from './checks'
import type { JointAlternative } from './joints'
import type { HoldDownTrace, LateralTrace } from './lateral'
import type { LoadBreakdown } from './load-breakdown'
import type { Flow } from './model'

/** Plan area whose load reaches the traced member. */
export interface TributaryArea {
  /** The floor or roof. */
  element: string
  /** Convex pieces, each with the fraction (0 to 1) of its load that arrives. */
  patches: { outline: Polygon; share: number }[]
  /** The tributary area in sq ft, which is the pounds that arrive for each psf on the whole element. */
  area: number
}

export interface Trace {
  id: string
  /** As in the member's results. */
  load: ByType
  ownWeight: number
  /** One for each element where some of `load` began, largest first. */
  sources: { element: string; load: ByType }[]
  /** The flows above it, holding only the pounds that reach it. */
  upstream: Flow[]
  /** The flows from it down, holding only the pounds that passed through it, its own weight included. */
  downstream: Flow[]
  /** Where those pounds leave the house, largest first. */
  ends: { element: string; fate: 'ground' | 'unresolved'; load: ByType }[]
  tributary: TributaryArea[]
}

/** A load along a member. `via` is the member that applies it, or this member for added loads and self-weight. */
export type DiagramLoad = { type: LoadType; source: string; via: string } & (
  { at: number; lb: number } | { from: number; to: number; plf: number; endPlf: number }
)

/** The envelope of all combinations. A station appears twice where the value jumps. */
export interface Curve {
  x: number[]
  max: number[]
  min: number[]
}

/** A notch or a hole. `top` and `bottom` are shares of the member's depth, down from its top edge. */
export interface DiagramCut {
  kind: 'notch' | 'hole'
  from: number
  to: number
  top: number
  bottom: number
  /** Its depth or its diameter. */
  sizeIn: number
}

/** The diagrams along a member. For a floor or roof, they are those of the joist with the largest moment. */
export interface Diagram {
  /** Feet, in plan. */
  length: number
  loads: DiagramLoad[]
  /** What each alternative case, such as a drift, adds to them. The envelopes cover these too. */
  cases: { name: string; loads: DiagramLoad[] }[]
  /** The stations of its supports. A wall or footing has none. */
  supports: number[]
  /** Absent where it has none. */
  cuts?: DiagramCut[]
  /** For a wall whose studs are cut: the tallest of them, measured from its bottom. */
  stud?: { length: number; cuts: DiagramCut[] }
  /** In lb. */
  shear?: Curve
  /** In ft-lb. A positive moment puts the bottom in tension. */
  moment?: Curve
  /** In inches, positive downward. */
  deflection?: Curve
}

/** The steps of each of a member's checks, by the check's name. */
export type Calculations = Record<string, CalculationStep[]>

export interface JointCalculations {
  checks: Check[]
  workings: Calculations
}

/** The load in one joint. Where it repeats, this is the load in all of them, though its forces are those of the worst. */
export interface JointTrace {
  /** Its vertical load. The `id` is its member's, whose weight is among the sources. */
  trace: Trace
  lateral: LateralTrace[]
  /** What each of the two follows, as a sentence. Absent where it has no such load. */
  about?: string
  aboutLateral?: string
}

export interface Inspection {
  trace: Trace
  diagram?: Diagram
  workings: Calculations
  alternatives: Alternative[]
  /** One for each of its `connections`. */
  joints: (JointCalculations & { alternatives: JointAlternative[] })[]
  /** For the joint that was asked about. A hold-down's is in `holdDowns`. */
  jointTrace?: JointTrace
  workup?: LoadBreakdown
  /** One for each lateral load and direction that passes through it. */
  lateral?: LateralTrace[]
  /** For a wall that is held down: one for each of its `holdDowns`. */
  holdDowns?: HoldDownTrace[]
}

export type MemberCalculations = Pick<Inspection, 'diagram' | 'workings'> &
  Pick<Trace, 'tributary'> & { joints: JointCalculations[] }
