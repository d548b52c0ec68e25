/** The forces that are drawn beside the path of a lateral case. The plan, the 3D view and the inspector read one list. */
import type { Point } from '@shared/geometry/point'
import type { Polygon } from '@shared/geometry/polygon'
import type { Segment } from '@shared/geometry/segment'
import type { Reach } from '@shared/picture/streams/drops'
import type { CaseForce } from '@shared/results/case-forces'
import type { CalculationStep } from '@shared/results/checks'
import type { LateralCase, LateralResults } from '@shared/results/lateral'
import type { Point3, Shape } from '@shared/results/model'

/** One layer is shown at a time. `about` says what its numbers are. */
export const LAYERS = {
  walls: { name: 'Shear walls', about: 'The forces added for the selection are factored.' },
  collectors: { name: 'Collectors', about: 'Factored forces. T is tension and C is compression.' },
  chords: { name: 'Chords', about: 'Factored forces of each span: tension at one edge, compression at the other.' },
  sheathing: { name: 'Blocking and ties', about: 'Factored forces. Those of ties are ASD.' },
  openings: { name: 'Straps and plates', about: 'ASD forces in strapped and perforated walls.' },
  torsion: { name: 'Torsion', about: 'Unfactored. The story twists about its center of rigidity.' },
  drift: { name: 'Drift', about: 'Each story’s drift with Cd, and its limit.' },
  overstrength: { name: 'Overstrength', about: 'Factored forces of shear walls’ ends on the framing under them.' },
  open: { name: 'Decks and porches', about: 'Factored forces. Those of ledgers, ties and piers are ASD.' },
  foundation: { name: 'Foundation', about: 'ASD forces.' },
  irregularities: { name: 'Irregularities', about: 'By ASCE 7 Tables 12.3-1 and 12.3-2.' },
}

export type Layer = keyof typeof LAYERS

/** Each kind's layer, and its line in the plan's key. */
export const FORCE_KINDS = {
  collector: { layer: 'collectors', name: 'Collector: tension solid, compression dashed' },
  chord: { layer: 'chords', name: 'Chord' },
  splice: { layer: 'sheathing', name: 'Largest chord force' },
  shear: { layer: 'sheathing', name: 'Largest shear in unblocked sheathing' },
  blocked: { layer: 'sheathing', name: 'Blocked sheathing' },
  tie: { layer: 'sheathing', name: 'Tie or strut in a diaphragm' },
  strap: { layer: 'openings', name: 'Strap at an opening’s corners' },
  plate: { layer: 'openings', name: 'Uplift along a bottom plate' },
  mass: { layer: 'torsion', name: 'Center of mass, or of the force' },
  rigidity: { layer: 'torsion', name: 'Center of rigidity' },
  twist: { layer: 'torsion', name: 'Torsional moment' },
  share: { layer: 'torsion', name: 'Force on a wall line from torsion' },
  front: { layer: 'torsion', name: 'Edge of an open front' },
  drift: { layer: 'drift', name: 'Story drift' },
  carried: { layer: 'overstrength', name: 'End of a discontinuous shear wall' },
  ledger: { layer: 'open', name: 'Ledger in shear' },
  pull: { layer: 'open', name: 'Pull on a deck’s or porch’s tie' },
  brace: { layer: 'open', name: 'Knee brace' },
  base: { layer: 'open', name: 'Pier of a braced post' },
  sliding: { layer: 'foundation', name: 'Soil resisting sliding' },
  overturning: { layer: 'foundation', name: 'Edge that the building would tip on' },
  top: { layer: 'foundation', name: 'Force across the top of a wall' },
  retaining: { layer: 'foundation', name: 'Soil on a retaining wall' },
  lifted: { layer: 'foundation', name: 'Length of footing that is lifted' },
  irregularity: { layer: 'irregularities', name: 'Irregularity' },
  source: { layer: 'walls', name: 'Source of the traced force' },
} satisfies Record<string, { layer: Layer; name: string }>

export type ForceKind = keyof typeof FORCE_KINDS

export interface Force {
  kind: ForceKind
  /** The members that it belongs to. A click selects the first. */
  members: string[]
  level: string
  name: string
  value: string
  /** A sentence or two, with its combination. */
  about: string
  steps: CalculationStep[]
  /** For one of the model's forces, whose steps come with its trace. */
  traced?: { index: number; unit: CaseForce['unit'] }
  /** The place of its symbol, or of its largest value. */
  at: Point3
  /** The lines that it acts along. In a collector, tension is positive. */
  runs?: Reach[]
  /** An area, and then its holes. */
  rings?: Polygon[]
  /** For a moment: 1 if it is counterclockwise, and otherwise -1. */
  sense?: number
}

export interface KeyedForce extends Force {
  key: string
}

/** `cases` are those of the load case on view. */
export interface ForceSource {
  results: LateralResults
  cases: LateralCase[]
  forces: CaseForce[]
  shapes: ReadonlyMap<string, Shape>
}

export const runOf = ({ from, to }: Segment, z: number, lb: number): Reach => ({
  from: [...from, z],
  to: [...to, z],
  lb: [lb, lb],
})

export const heaviestIn = ({ runs = [] }: Force): number => Math.max(0, ...runs.flatMap(({ lb }) => lb.map(Math.abs)))

export const largestFirst = <F extends Force>(forces: F[]): F[] =>
  forces.toSorted((a, b) => heaviestIn(b) - heaviestIn(a))

export const at3 = (at: Point, z: number): Point3 => [...at, z]
