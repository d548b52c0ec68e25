/**
 * What each flow adds to a force in a diaphragm, found by raising that flow a little. A flow alone would move the hinges
 * beside holes, and those parts would not add up.
 */
import { maxBy } from '@shared/collections'
import { forceOf } from '@shared/results/lateral'
import type { Building } from '../../framing/lateral/buildings'
import { diagramsOf, pullAt, type Diagram } from '../../lateral/diaphragm/collectors'
import type { Loading } from '../../lateral/diaphragm/loadings'
import { stressesUnder, type Stresses } from '../../lateral/diaphragm/stresses'
import { scaledTo, totalOf, type Cause } from './found'

const STEP = 1e-5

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
    const terms = loading.terms.map((term) => ({ ...term, raised: { flow, by: 1 + STEP } }))
    return {
      flow,
      value: (Math.sign(whole) * (valueIn(stressesUnder({ ...loading, terms }, building)) - whole)) / STEP,
    }
  })
  if (!loading.terms.some(({ story }) => story.bays.some(({ transfer }) => transfer))) return own
  const sizes = [...flows].map((flow) => ({ flow, value: Math.abs(forceOf(flow)) }))
  return [...own, ...scaledTo(Math.abs(whole) - totalOf(own), sizes)]
}

/** The force at one station of a wall line, under a loading that differs from the diagram's only in size. */
export const pullOn =
  ({ across, isUnder, walls }: Diagram, { along }: Diagram['points'][number], building: Building) =>
  (stresses: Stresses): number => {
    const points = diagramsOf(stresses, building)
      .filter((each) => each.isUnder === isUnder && each.across === across && each.walls[0] === walls[0])
      .flatMap((each) => each.points)
    return pullAt(maxBy(points, (point) => -Math.abs(point.along - along)))
  }
