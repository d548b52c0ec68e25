import type { House, Wall } from '../house/schema'
import type { Analysis, Diagnostic } from '../results/results'

export interface Cure {
  /** The text of its button and of its undo step. */
  label: string
  change(draft: House): void
}

/** A problem, with the house and the analysis that it came from. */
export interface CureContext extends Analysis {
  house: House
  problem: Diagnostic
  /** The walls that the user has deleted. */
  removedWalls: Wall[]
}
