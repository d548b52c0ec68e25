import type { House, Wall } from '../house/schema'
import type { Analysis, Diagnostic } from '../results/results'

export interface Cure {
  /** For its button, and for its undo step. */
  label: string
  change(draft: House): void
}

/** A problem, with the house and the analysis that it came from. */
export interface CureContext extends Analysis {
  house: House
  problem: Diagnostic
  /** Those that its user has deleted. */
  removedWalls: Wall[]
}
