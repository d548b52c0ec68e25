/** What `loadpath compare --json` prints: how a house differs from its baseline. Loads are pounds. */
import type { Point } from '../geometry/point'
import type { Wall } from '../house/schema'
import type { ByType } from '../loads'
import type { Status } from '../results/checks'
import type { Shape } from '../results/model'
import type { Diagnostic, MemberKind } from '../results/results'

/** IEBC 2021, 503.3: dead, live and snow load are each held to this. */
export const INCREASE_LIMIT_PERCENT = 5
export const GRAVITY_TYPES = ['D', 'L', 'Lr', 'S'] as const

export interface MemberState {
  /** Unfactored, without its own weight. Snow is the largest of its cases, drifts too. */
  load: ByType
  /** The most under any combination. */
  designLb: number
  section?: string
  material?: string
  status: Status
  ratio?: number
}

export interface LoadIncrease {
  type: (typeof GRAVITY_TYPES)[number]
  before: number
  after: number
  /** Null where it had none. */
  percent: number | null
  /** Set where it is the psf on a part of a floor or roof. */
  inPsf?: true
}

export interface Change {
  id: string
  kind: MemberKind
  level: string
  change: 'changed' | 'added' | 'removed'
  existing: boolean
  before: MemberState | null
  after: MemberState | null
  /** Of the design load. Null where there was none before, or is no member now. */
  percent: number | null
  /** The loads of an existing member that rise by more than the limit. */
  flags: LoadIncrease[]
  /** What a member of the baseline must be given if it is to pass: another size, studs, blocks or bars. */
  needs: string[]
  /** For one of a given size that fails: the lightest that would pass. */
  remedy?: string
  notes: string[]
}

/** What temporary shoring must hold while a beam takes the place of a wall. */
export interface Shoring {
  wall: string
  beam: string
  /** Feet. */
  length: number
  load: ByType
  designLb: number
  combination: string
  /** What comes down on the stretch, under that combination: along it, with its most in a foot, or at a point. */
  parts: ({ from: string; lb: number } & ({ plf: number } | { at: Point }))[]
}

export interface Comparison {
  /** What needs attention comes first. */
  changes: Change[]
  unchanged: number
  shoring: Shoring[]
  /** The change in the load that is applied, and in what leaves the house at each member, largest first. */
  applied: ByType
  ends: { id: string; fate: 'ground' | 'unresolved'; load: ByType }[]
  /** The errors of the house, and the warnings that its baseline did not have. */
  problems: Diagnostic[]
  notes: string[]
  /** For the views. */
  removedShapes: Shape[]
  /** As the baseline had them, whole or in part, so that a beam can take the place of one. */
  removedWalls: Wall[]
}
