import type { Section } from '@shared/materials/types'
import type { Verdict } from '@shared/results/checks'
import type { Flow, Shape } from '@shared/results/model'
import type { Link, MemberResult, Reduction, Results } from '@shared/results/results'
import type { FootingSize } from '../design/concrete/footing'
import type { Design } from '../design/context'
import type { Flexure } from '../design/flexure/flexure'
import type { BeamStrength } from '../design/strength/beam-strength'
import type { Finding } from '../diagnostics/finding'
import type { AreaLoad, Load, StationLoad, Tag } from '../loads/load'
import type { Weight } from '../statics/piece'
import type { Joist } from './joists'
import type { Punch } from './squash-blocks'

/** A beam, header or joist under its loads. One with no `strength` has no known stiffness. */
export interface Bent {
  loads: StationLoad[]
  flexure: Flexure
  section?: Section
  strength?: BeamStrength
}

/** Results that follow from one step alone. Each is kept once it is worked out, and goes with the step into a revision. */
export interface Digest {
  verdict?: Verdict
  figures?: Omit<MemberResult, keyof Verdict>
  totals?: Results['totals']
  lost?: Load[]
  punches?: Punch[]
  uplifts?: Finding[]
  failures?: Finding[]
  links?: Link[]
  flows?: Flow[]
  /** Of a floor or roof. */
  shape?: Shape
}

/** What one step of the pass finds. */
export interface Solved {
  /** All that it carries, never its own weight. */
  carried: (Tag & Weight)[]
  ownWeight: number
  design: Design
  /** For a member with a length: its load along it, own weight included. */
  alongIt?: StationLoad[]
  footing?: FootingSize
  /** A floor's or roof's area loads that are not typed. */
  given?: AreaLoad[]
  joists?: Joist[]
  reduction?: Reduction
  /** What each bearing of a beam or header takes. */
  reactions?: Load[][]
  /** A beam or header itself, or the joists that may govern a floor or roof. */
  bent?: Bent[]
  digest?: Digest
}
