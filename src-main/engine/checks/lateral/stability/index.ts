/** The sliding and overturning of each building on its foundation. */
import { memoize } from '@shared/collections'
import type { Stability, StabilityResults } from '@shared/results/stability'
import { comparisonOf, ratioIn, stepsOf, type CheckCase } from '../../../design/check-case'
import { openStructuresOf } from '../../../framing/lateral/open-structures'
import type { LateralSystem } from '../../../lateral'
import type { Takedown } from '../../../takedown/solved'
import type { BuildingChecks } from '../../full-checks'
import { wallTopsOf } from '../wall-tops'
import { stabilityOf } from './cases'

/** A deck or carport that is all on posts is held by the concrete at each of them, which is checked with the post. */
const isOnPosts = ({ building }: LateralSystem): boolean =>
  !building.walls.length && openStructuresOf(building).length > 0

export const stabilityCasesOf = memoize(
  (takedown: Takedown) =>
    takedown.lateral?.systems.flatMap((system) => (isOnPosts(system) ? [] : stabilityOf(system, takedown))) ?? [],
)

const HILLSIDE =
  "In the building's sliding, the stability of the slope and the bending of stem walls under passive pressure are not checked."

const INERTIA =
  "The building's seismic sliding is checked for its base shear, without the inertia of its footings and the soil on them."

export const stabilityChecks: BuildingChecks = ({ member }, _, __, takedown) => {
  const own = stabilityCasesOf(takedown).filter(({ about }) => about.members.includes(member.id))
  return {
    cases: own.flatMap(({ sliding, overturning }) => [sliding, overturning]),
    notChecked: [
      ...(own.some(({ about }) => about.load === 'H') ? [HILLSIDE] : []),
      ...(own.some(({ about }) => about.load === 'E') ? [INERTIA] : []),
    ],
  }
}

function resultOf(checkCase: CheckCase): Stability {
  const { demand, capacity } = comparisonOf(checkCase)
  return { demand, capacity, ratio: ratioIn(checkCase), steps: stepsOf(checkCase) }
}

export const stabilityResultsOf = (takedown: Takedown): StabilityResults => ({
  stability: stabilityCasesOf(takedown).map(({ about, sliding, overturning, places, edge }) => ({
    ...about,
    sliding: { ...resultOf(sliding), ...places },
    overturning: { ...resultOf(overturning), about: edge },
  })),
  wallTops: wallTopsOf(takedown),
})
