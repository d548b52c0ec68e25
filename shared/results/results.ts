/** What `loadpath analyze --json` prints. Loads are unfactored pounds, with live load everywhere. */
import type { Point, Segment } from '../geometry/point'
import type { MemberKind } from '../house/kinds/kind'
import type { ByType, Combination, LoadType } from '../loads'
import { compareNames } from '../text'
import type { CalculationStep, Verdict } from './checks'
import type { LateralResults } from './lateral'
import type { Model, RoofBeamRole, Shape } from './model'

export type { MemberKind }

export type DiagnosticCode =
  | 'unsupported'
  | 'cycle'
  | 'post-on-floor'
  | 'wall-on-floor'
  | 'on-slab'
  | 'uplift'
  | 'overlap'
  | 'opening-outside'
  | 'load-outside'
  | 'hole-outside'
  | 'near-miss'
  | 'no-ties'
  | 'roof-shape'
  | 'bears-on'
  | 'fails'
  | 'too-deep'
  | 'group'
  | 'pad-overlap'
  | 'departure'
  | 'snow-edition'
  | 'not-checked'
  | 'imbalance'
  | 'no-shear-wall'
  | 'open-front'
  | 'shear-transfer'
  | 'gable-hinge'
  | 'ties'

export interface Diagnostic {
  severity: 'error' | 'warning' | 'info'
  code: DiagnosticCode
  /** The element at fault comes first. Empty for the house as a whole. */
  elements: string[]
  /** Names the element, the place and the cure. */
  message: string
  level?: string
  at?: Point
  /** Where a wall or beam wants a support: stretches of a wall, and ends of a beam, which have no length. */
  wants?: Segment[]
  /** The supports that an unsupported member does have. */
  restsOn?: string[]
}

/** The largest and smallest value under the combinations, with live load patterned. */
export interface Range {
  max: number
  min: number
}

export interface Source {
  element: string
  type: LoadType
  lb: number
}

export interface Reaction extends Range {
  /** Feet from the member's start; a header starts at its first bearing centre. */
  at: number
  /** The first by id where supports share it. A header's is its wall. Null on structure that is not modelled. */
  on: string | null
  load: ByType
  /** The length of bearing that it needs. */
  bearingIn?: number
}

export interface Forces {
  /** ft-lb, sagging positive. */
  momentMax: number
  momentMin: number
  /** lb, by size. */
  shear: number
  /** Instant deflection, by size. Absent where the stiffness is not known, as for trusses. */
  deflectionIn?: number
}

/** The member is designed for this share of its floors' live load. What it passes down is not reduced. */
export interface Reduction {
  factor: number
  /** Tributary, in sq ft. */
  area: number
  clause: string
}

/** A set of like trusses in one part of a roof: the longest span, and the most of each type on any one truss and on each support. */
export interface Truss {
  kind: 'common' | 'mono' | 'scissor' | 'cantilevered' | 'end jack' | 'side jack'
  /** Feet, between its bearings and past them. */
  span: number
  overhang: number
  spacingIn: number
  /** The most of each type anywhere on the set, on plan, with balanced snow. */
  psf: ByType
  load: ByType
  reactions: ({ on: string; load: ByType } & Range)[]
}

/** How a roof's snow follows from the ground's. */
export interface RoofSnow {
  steps: CalculationStep[]
  /** For each of its other cases, the most psf that lies anywhere on it, with the balanced snow. */
  peaks: ByType
}

export interface MemberResult extends Verdict {
  kind: MemberKind
  level: string
  /** All that it carries, never its own weight. A floor's or roof's includes its `deadPsf`. */
  load: ByType
  /** What each alternative case adds to `load`. Only the command sets them apart; for the window they are keys of `load`. */
  cases?: ByType
  ownWeight: number
  /** Hips, valleys and girder trusses. */
  role?: RoofBeamRole
  /** The roof that made it, where it is not in the house file. */
  generatedBy?: string
  reduction?: Reduction
  trusses?: Truss[]
  snow?: RoofSnow
  /** `load` under the combinations, and the names of those that govern. */
  design: Range & { maxCombination: string; minCombination: string }
  /** Where `load` began, largest first; they add up to it. */
  sources: Source[]
  /** Beams and headers that stand. */
  reactions?: Reaction[]
  /** Beams and headers that stand; for a floor or roof, the worst of its joists, rafters or trusses. */
  forces?: Forces
  /** `2-2x10`; for a footing, `24x24x10` or `16x8` in inches. */
  section?: string
  material?: string
  /** True where Loadpath chose the size, and false where the house gives it. */
  sized?: boolean
  /** Walls and posts: how far the top settles, in inches, as all of the wood under it dries. */
  shrinkageIn?: number
  /** Walls, where there are lateral loads: in-plane shear in pounds, before any combination or redundancy factor. */
  lateral?: { W: number; E: number; H?: number }
  /** Floors and roofs: the loads that are not typed, in psf averaged over the plan, and that area in sq ft. */
  uniform?: { psf: ByType; area: number }
}

/** An edge of the load graph. */
export interface Link {
  from: string
  to: string
  load: ByType
  /** True when `bearsOn` set it, and false when the geometry did. */
  set: boolean
}

export interface Results {
  /** For every type, applied = ground + unresolved. */
  totals: { applied: ByType; ground: ByType; unresolved: ByType }
  /** Errors first. */
  diagnostics: Diagnostic[]
  timing: { analysisMs: number }
  /** By id. Ids are the user's text, so look one up with `memberResult`. */
  members: Record<string, MemberResult>
  links: Link[]
  /** The chosen set's combinations, for the load types that the house has. */
  combinations: Combination[]
  /** Absent where the house has no wind, earthquake or backfill. */
  lateral?: LateralResults
}

export interface Analysis {
  results: Results
  model: Model
}

export const memberResult = (results: Results, id: string): MemberResult | undefined =>
  Object.hasOwn(results.members, id) ? results.members[id] : undefined

export type Member = MemberResult & { id: string; shape: Shape }

/** Every member's result with its id and its shape, in the order of their ids. */
export const membersOf = ({ results, model }: Analysis): Member[] =>
  model.shapes
    .map((shape) => ({ ...results.members[shape.id], id: shape.id, shape }))
    .sort((a, b) => compareNames(a.id, b.id))
