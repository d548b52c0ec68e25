/** What is worked out on request for one member: its trace, its diagrams, its checks' working and its other sizes. */
import type { Polygon } from '../geometry/polygon'
import type { ByType, LoadType } from '../loads'
import type { Alternative, CalculationStep } from './checks'
import type { HoldDownTrace, LateralTrace } from './lateral'
import type { LoadBreakdown } from './load-breakdown'
import type { Flow } from './model'

/** Plan area whose load reaches the traced member. */
export interface TributaryArea {
  /** The floor or roof. */
  element: string
  /** Convex pieces, each with the fraction (0 to 1) of its load that arrives. */
  patches: { outline: Polygon; share: number }[]
  /** Square feet: the pounds that arrive for each psf on the whole element. */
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

/** A load along a member. `via` hands it over; it is the member itself for a typed load and for own weight. */
export type DiagramLoad = { type: LoadType; source: string; via: string } & (
  { at: number; lb: number } | { from: number; to: number; plf: number; endPlf: number }
)

/** Envelopes under the combinations. A station comes twice where a value jumps. */
export interface Curve {
  x: number[]
  max: number[]
  min: number[]
}

/** Of a wall, beam, header or strip footing along its length; of a floor or roof, its joist with the largest moment. */
export interface Diagram {
  /** Feet, in plan. */
  length: number
  loads: DiagramLoad[]
  /** What each alternative case, such as a drift, adds to them. The envelopes cover these too. */
  cases: { name: string; loads: DiagramLoad[] }[]
  /** Stations; empty for a wall or footing. */
  supports: number[]
  /** lb */
  shear?: Curve
  /** ft-lb, sagging positive */
  moment?: Curve
  /** in, downward positive */
  deflection?: Curve
}

/** The steps of each of a member's checks, by the check's name. */
export type Calculations = Record<string, CalculationStep[]>

export interface Inspection {
  trace: Trace
  diagram?: Diagram
  workings: Calculations
  alternatives: Alternative[]
  workup?: LoadBreakdown
  /** One for each sideways load and direction that passes through it. */
  lateral?: LateralTrace[]
  /** For a wall that is held down: one for each of its `holdDowns`. */
  holdDowns?: HoldDownTrace[]
}

export type MemberCalculations = Pick<Inspection, 'diagram' | 'workings'> & Pick<Trace, 'tributary'>
