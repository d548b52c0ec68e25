/** The joints of a house: what each must carry, and what carries it. All forces are at allowable-stress level. */
import type { Point } from '../geometry/point'
import type { Segment } from '../geometry/segment'

export type JointKind =
  | 'hanger'
  | 'ledger'
  | 'post cap'
  | 'post base'
  | 'tie'
  | 'strap'
  | 'hold-down'
  | 'anchor'
  | 'shear transfer'
  | 'rim'
  | 'plies'
  | 'heel'
  | 'splice'
  | 'brace'
  | 'nailing'
  | 'bearing'

/** For a floor or roof, its pounds are per joist. */
export interface JointForces {
  kind: JointKind
  /** What it joins, where its kind does not say: `Top plates to studs`. */
  name?: string
  /** Null on structure that is not modeled, and for a joint within one member. */
  on: string | null
  at: Point
  down: number
  up: number
  /** The combination that gives `up`, where there is any. */
  upCombination?: string
  /** Horizontal, where it is not along a line. */
  lateral?: number
  /** Of a joint along a line: the governing load that must cross it. */
  plf?: number
  /** Where it repeats, or runs on. */
  line?: Segment
  /** Its elevation. */
  z?: number
}

/** What makes a joint. */
export interface JointMeans {
  /** How it is built, as a phrase. */
  text: string
  model?: string
  /** Of that model, at each place. */
  count?: number
  fasteners?: string
  spacingIn?: number
  /** Of an anchor in concrete. */
  embedmentIn?: number
  /** Where an anchor needs more depth than its footing or slab has: how much is added under it, and for what length. */
  deepens?: { member: string; byIn: number; lengthFt: number; cubicFeet: number }
  /** The studs that a hold-down is fastened to, in its own wall and then in any below. */
  endPosts?: { wall: string; count: number; section: string }[]
  /** How many connectors or fasteners the whole joint takes, over all of its joists or its length. */
  quantity?: number
  /** Set where its values rest on one public transcription, or on none. */
  unconfirmed?: string
  /** True for plain bearing and the code's usual nailing, which a builder needs no schedule for. */
  usual?: boolean
}

export interface JointOutcome {
  ratio: number
  /** The label, combination and allowable load of the check with that ratio. */
  governs: string
  combination: string
  capacity: number
  unit: string
}

/** A joint is listed on the member that is carried or held. One that is `by others` has only its forces, and its `text` says why. */
export interface Connection extends JointForces, JointMeans, Partial<JointOutcome> {
  /** Among that member's joints of this kind on this support. */
  index: number
  status: 'passes' | 'fails' | 'by others'
  /** The name by which a lock would keep what it has. */
  use?: string
  locked?: boolean
}

export interface JointAlternative extends JointMeans, JointOutcome {
  use: string
  current: boolean
}
