/** The design forces on a diaphragm: each path's, under its combination, with the soil that acts at the same time. */
import { sum } from '@shared/collections'
import { dot, leftOf, type Point } from '@shared/geometry/point'
import type { Combination, LateralLoad, LoadKey } from '@shared/loads'
import { isOrigin, type LateralFlow } from '@shared/results/lateral'
import type { Diaphragm } from '../../framing/lateral/sheathing'
import { loadAlone, type CombinationBasis } from '../../loads/combinations'
import type { LateralSystem, Path } from '..'
import { poundsIn, type Spread } from '../stories'

/** One story's forces, with the factors on those that begin at its diaphragm and on those that walls above bring to it. */
export interface Term {
  readonly story: Spread
  readonly own: number
  readonly transferred: number
  /** For a trace: one flow, and a further factor on it. */
  readonly raised?: { readonly flow: LateralFlow; readonly by: number }
}

export interface Loading {
  readonly diaphragm: Diaphragm
  readonly axis: Point
  readonly load: LateralLoad
  /** The combination of that load alone, which sets its duration, and the name of it with any soil. */
  readonly alone: Combination
  readonly combination: string
  /** The load cases that it stands for. `sign` is -1 for one whose forces are the reverse of these. */
  readonly cases: readonly { key: LoadKey; sign: number }[]
  /** Fpx over Fx, and ρ. */
  readonly amplified: number
  readonly redundancy: number
  /** A further factor on the seismic force in collectors: Ω0, which takes the place of ρ, or that for an irregular building. */
  readonly increase?: { readonly factor: number; readonly isOverstrength: boolean }
  /** Its own term, and then the soil's. */
  readonly terms: readonly Term[]
}

export const factorOn = ({ own, transferred, raised }: Term, flow: LateralFlow): number =>
  (isOrigin(flow) ? own : transferred) * (raised?.flow === flow ? raised.by : 1)

const isLoaded = ({ forces, lines }: Spread): boolean =>
  sum(forces, ({ lb }) => Math.abs(lb)) + sum(lines, ({ shares }) => Math.abs(poundsIn(shares))) > 1e-3

/**
 * Fpx takes no ρ (ASCE 7, 12.3.4.1), and what is transferred from above does. A house of light framing is spared
 * overstrength on that (12.10.1.1, Exception).
 */
export function loadingsOf({ paths, seismic }: LateralSystem, basis: CombinationBasis): Loading[] {
  const fill = loadAlone(basis, 'H')
  const soilOn = (diaphragm: Diaphragm, axis: Point): Term[] =>
    paths
      .filter((path) => path.load === 'H' && dot(path.axis, axis) > 0.99)
      .flatMap(({ flowPath }) => flowPath.stories.filter((story) => story.diaphragm === diaphragm && isLoaded(story)))
      .map((story) => ({ story, own: fill.factors.H ?? 0, transferred: fill.factors.H ?? 0 }))

  function loadingsIn(path: Path, diaphragm: Diaphragm, story: Spread | undefined, axis: Point): Loading[] {
    if (!story || !isLoaded(story)) return []
    const { load, directions, redundancy } = path
    const [alone, soil] = [loadAlone(basis, load), axis === path.axis ? soilOn(diaphragm, axis) : []]
    const amplified = load === 'E' ? Math.max(1, seismic?.levels.get(diaphragm)?.factor ?? 1) : 1
    const common = { diaphragm, axis, load, alone, amplified, redundancy, combination: alone.name }
    const termOf = (sign: number): Term => {
      const factor = sign * (alone.factors[load] ?? 0)
      return { story, own: factor * amplified, transferred: factor * redundancy }
    }
    if (load === 'H') return [{ ...common, cases: [{ key: load, sign: 1 }], terms: [termOf(1)] }]
    if (!soil.length) return [{ ...common, cases: directions, terms: [termOf(1)] }]
    const combination = `${alone.name} + ${fill.name}`
    return directions.map(({ key, sign }) => ({
      ...common,
      combination,
      cases: [{ key, sign: 1 }],
      terms: [termOf(sign), ...soil],
    }))
  }
  return paths.flatMap((path) =>
    path.flowPath.stories.flatMap((story) => [
      ...loadingsIn(path, story.diaphragm, story, path.axis),
      ...loadingsIn(path, story.diaphragm, story.across, leftOf(path.axis)),
    ]),
  )
}

export function increased(loading: Loading, increase: NonNullable<Loading['increase']>): Loading {
  const [{ story, own, transferred }, ...soil] = loading.terms
  const redundancy = increase.isOverstrength ? 1 : loading.redundancy
  const term = {
    story,
    own: own * increase.factor,
    transferred: (transferred * increase.factor * redundancy) / loading.redundancy,
  }
  return { ...loading, redundancy, increase, terms: [term, ...soil] }
}
