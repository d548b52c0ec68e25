/** What each flow adds to a force in a diaphragm, found by loading the diaphragm with that flow alone. */
import { clamp } from '@shared/geometry/point'
import { forceOf } from '@shared/results/lateral'
import { SLACK_FT } from '../../building/tolerances'
import type { Building } from '../../framing/lateral/buildings'
import { diagramsOf, pullAt, type Diagram } from '../../lateral/diaphragm/collectors'
import type { Loading } from '../../lateral/diaphragm/loadings'
import { stressesUnder, type Stresses } from '../../lateral/diaphragm/stresses'
import { scaledTo, totalOf, type Cause } from './found'

/** What a rigid diaphragm passes between its lines belongs to no one flow, so it is shared among them by their sizes. */
export function causesIn(loading: Loading, building: Building, valueIn: (stresses: Stresses) => number): Cause[] {
  const whole = valueIn(stressesUnder(loading, building))
  const flows = new Set(
    loading.terms.flatMap(({ story: { forces, lines } }) => [
      ...forces.map(({ flow }) => flow),
      ...lines.flatMap(({ shares }) => [...shares.keys()]),
    ]),
  )
  const own = [...flows].map((flow) => {
    const terms = loading.terms.map((term) => ({ ...term, only: flow }))
    return { flow, value: Math.sign(whole) * valueIn(stressesUnder({ ...loading, terms }, building)) }
  })
  const sizes = [...flows].map((flow) => ({ flow, value: Math.abs(forceOf(flow)) }))
  return [...own, ...scaledTo(Math.abs(whole) - totalOf(own), sizes)]
}

/** The force at one station of a wall line, under any part of the diagram's loading. */
export const pullOn =
  ({ across, isUnder, walls }: Diagram, { along, co }: Diagram['points'][number], building: Building) =>
  (stresses: Stresses): number => {
    const { points = [] } =
      diagramsOf(stresses, building).find(
        (each) => each.isUnder === isUnder && Math.abs(each.across - across) < SLACK_FT && each.walls[0] === walls[0],
      ) ?? {}
    const next = points.findIndex((point) => point.along >= along)
    if (next < 0) return 0
    const [before, after] = [points[Math.max(0, next - 1)], points[next]]
    const part = clamp((along - before.along) / (after.along - before.along || 1), 0, 1)
    return (1 - part) * pullAt({ ...before, co }) + part * pullAt({ ...after, co })
  }
