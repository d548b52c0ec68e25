/** The forces that each lateral case causes beside its main path, and the trace of any one of them. */
import { groupsBy, memoize, sum } from '@shared/collections'
import type { LoadKey } from '@shared/loads'
import type { CalculationStep } from '@shared/results/checks'
import type { CaseForce } from '@shared/results/case-forces'
import type { ForceTrace } from '@shared/results/force-trace'
import { forceOf, type LateralFlow } from '@shared/results/lateral'
import { Calculation } from '../../codes/calculation'
import type { Takedown } from '../../takedown/solved'
import { turned } from '../lateral'
import { flowsBehind, sourcesOf } from '../trace/lateral'
import { collectorForces, tieForces } from './collectors'
import type { Found } from './found'
import { liftedForces, stabilityForces } from './foundation'
import { openForces } from './open-structures'
import { overstrengthForces } from './overturning'
import { sheathingForces } from './sheathing'
import { torsionForces } from './twist'
import { shearWallForces, wallTopForces } from './walls'

const FINDERS = [
  collectorForces,
  sheathingForces,
  tieForces,
  shearWallForces,
  wallTopForces,
  torsionForces,
  openForces,
  stabilityForces,
]

const foundIn = memoize((takedown: Takedown): Found[] => [
  ...(takedown.lateral?.systems ?? []).flatMap((system) => FINDERS.flatMap((find) => find(system, takedown))),
  ...overstrengthForces(takedown),
  ...liftedForces(takedown),
])

export const caseForcesOf = (takedown: Takedown): CaseForce[] => foundIn(takedown).map(({ force }) => force)

/** `index` is its place among the forces, and `key` is one of its load cases. Null where there is no such force. */
export function forceTraceOf(index: number, key: LoadKey, takedown: Takedown): ForceTrace | null {
  const found = foundIn(takedown).at(index)
  if (!found?.force.keys.includes(key)) return null
  const [steps, causes] = [[] as CalculationStep[], found.causes()]
  found.write(new Calculation(steps))
  const gains = new Map<LateralFlow, number>()
  for (const cause of causes)
    if ('flow' in cause && forceOf(cause.flow))
      gains.set(cause.flow, (gains.get(cause.flow) ?? 0) + cause.value / forceOf(cause.flow))
  const behind = (takedown.lateral?.systems ?? []).flatMap(({ building, paths }) =>
    paths.flatMap(({ flowPath, load, directions }) => {
      const flows = turned(flowsBehind(flowPath, gains), 1)
      const direction = directions.find((each) => each.key === key) ?? directions[0]
      return flows.length ? { load, own: { key: direction.key, way: direction.way, building: building.id, flows } } : []
    }),
  )
  const parts = [
    ...behind.flatMap(({ load, own }) => sourcesOf(own.flows).map(({ element, lb }) => ({ element, load, value: lb }))),
    ...causes.flatMap((cause) => ('flow' in cause ? [] : cause)),
  ]
  const sources = groupsBy(parts, ({ element, load }) => `${load} ${element}`)
    .map((same) => ({ ...same[0], value: sum(same, ({ value }) => value) }))
    .filter(({ value }) => Math.abs(value) > 1e-6)
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
  return { steps, sources, sideways: behind.map(({ own }) => own) }
}
