/** The irregularities of a story: its twist, and how it compares with the story that stands on it. */
import { maxBy, sum } from '@shared/collections'
import { dot } from '@shared/geometry/point'
import { centroidOf, extentAlong } from '@shared/geometry/polygon'
import { directionOf, lengthOf, midpointOf } from '@shared/geometry/segment'
import { SHEAR_SHEATHING } from '@shared/materials/panels'
import type { IrregularityType } from '@shared/results/seismic'
import { tabulatedShearLb } from '../../../codes/apa/portal-frame'
import { IRREGULAR_AT, isExemptByHeight } from '../../../codes/asce7/irregularities'
import { isTorsionallyIrregular } from '../../../codes/asce7/torsion'
import { wallAt, type Pier } from '../../../framing/lateral/piers'
import { largestOf, type Diaphragm } from '../../../framing/lateral/sheathing'
import { isDiaphragm, lateralSupportUnder } from '../../../framing/lateral/supports'
import type { LateralSystem, Path } from '../../../lateral'
import { storyCountOf } from '../../../loads/wind/pressures'
import type { Takedown } from '../../../takedown/solved'
import { deflectedAmong, driftPathsOf, hasKnownSheathing } from '../../../takedown/wall-deflection'
import { shearChecks, sheathedIn } from '../shear-walls'
import { percent, type Found } from './found'

function foundAt(diaphragm: Diaphragm, type: IrregularityType, what: string): Found {
  const largest = largestOf(diaphragm.floorsAndRoofs)
  return { type, members: [largest], at: centroidOf(largest.element.outline), what }
}

/** The tables' torsional irregularities are only for diaphragms that are not flexible, which an open front is not. */
export function twistingStories(system: LateralSystem): Found[] {
  const stories = driftPathsOf(system).flatMap(({ flowPath }) => flowPath.stories)
  return [...Map.groupBy(stories, ({ diaphragm }) => diaphragm)].flatMap(([diaphragm, own]) => {
    const ratio = Math.max(...own.map(({ torsion }) => torsion?.ratio ?? 1))
    const [usual, extreme] = [isTorsionallyIrregular(ratio), ratio > IRREGULAR_AT.extremeTorsion]
    const what = `one edge of "${diaphragm.id}" drifts ${ratio.toFixed(2)} times the mean of its two edges`
    return usual ? foundAt(diaphragm, extreme ? 'H1b' : 'H1a', what) : []
  })
}

/** A story, and the piers that take its shear on from under it. */
interface Stacked {
  readonly path: Path
  readonly upper: Diaphragm
  readonly lower: Diaphragm
  readonly above: readonly Pier[]
  readonly below: readonly Pier[]
}

const piersUnder = (diaphragm: Diaphragm, { flowPath }: Path): Pier[] => [
  ...new Set(flowPath.stories.find((story) => story.diaphragm === diaphragm)?.lines.flatMap(({ piers }) => piers)),
]

/** Only where every pier of a story stands on a diaphragm that has piers of its own, all of them with known sheathing. */
function stackedUnder(upper: Diaphragm, path: Path): Stacked[] {
  const above = piersUnder(upper, path)
  const supports = above.map((pier) =>
    lateralSupportUnder(wallAt(pier, midpointOf(pier)), midpointOf(pier), path.flowPath.building),
  )
  const floors = [...new Set(supports.filter(isDiaphragm))].filter((each) => piersUnder(each, path).length)
  if (upper.joins || !floors.length) return []
  // A pier that runs on down to the ground is in both stories.
  const passing = above.filter((_, i) => !floors.some((floor) => floor === supports[i]))
  const below = [...new Set([...floors.flatMap((floor) => piersUnder(floor, path)), ...passing])]
  if (![...above, ...below].every(({ parts }) => parts.every(({ wall }) => hasKnownSheathing(wall)))) return []
  const lower = maxBy(floors, ({ floorsAndRoofs }) => sum(floorsAndRoofs, ({ area }) => area))
  return [{ path, upper, lower, above, below }]
}

/** SDPWS 4.1.4: a nominal shear over the allowable seismic one. */
const TO_NOMINAL = 2.8

function nominalLb(pier: Pier, takedown: Takedown): number {
  const { form, parts, effective } = pier
  if (form.method === 'panel') return form.panel.seismicLb * TO_NOMINAL
  if (form.method === 'portal') return tabulatedShearLb(lengthOf(pier), pier.height) * TO_NOMINAL
  return sum(parts, ({ wall, share }) => {
    const { panel, sides = 0 } = shearChecks(wall, takedown).shearWall?.sheathing ?? {}
    return share * effective * sides * (SHEAR_SHEATHING.find(({ name }) => name === panel)?.nominalPlf ?? 0)
  })
}

const cosineOf = (pier: Pier, { axis }: Path): number => Math.abs(dot(directionOf(pier), axis))

const between = ({ upper, lower }: Stacked, words: string): string =>
  `the walls under "${lower.id}" ${words} of those under "${upper.id}"`

function weakStory(pair: Stacked, takedown: Takedown): Found[] {
  const [above, below] = [pair.above, pair.below].map((piers) =>
    sum(piers, (pier) => nominalLb(pier, takedown) * cosineOf(pier, pair.path)),
  )
  const [usual, extreme] = IRREGULAR_AT.strength.map((limit) => below < (limit - 1e-9) * above)
  const what = between(pair, `have ${percent(below / above)} of the strength`)
  return usual ? [foundAt(pair.lower, extreme ? 'V5b' : 'V5a', what)] : []
}

function softStory(pair: Stacked, takedown: Takedown): { found: Found[]; driftRatio: number } {
  const [above, below] = [pair.above, pair.below].map((piers) => {
    const all = deflectedAmong(piers, pair.path, sheathedIn(takedown))
    const lbPerIn = sum(all, (one) => one.lbPerIn * cosineOf(one.pier, pair.path) ** 2)
    return { lbPerIn, tilt: sum(all, ({ lb, pier }) => lb / pier.height) / lbPerIn }
  })
  const ratio = below.lbPerIn / above.lbPerIn
  const [usual, extreme] = IRREGULAR_AT.stiffness.map((limit) => ratio < limit - 1e-9)
  const what = between(pair, `have ${percent(ratio)} of the stiffness`)
  return {
    found: usual ? [foundAt(pair.lower, extreme ? 'V1b' : 'V1a', what)] : [],
    driftRatio: below.tilt / above.tilt,
  }
}

/** A roof that is lighter than the floor under it does not count. */
function heavyStory({ upper, lower }: Stacked, { seismic }: LateralSystem): Found[] {
  const [above, below] = [upper, lower].map((each) => seismic?.levels.get(each)?.weight ?? 0)
  const isRoof = largestOf(upper.floorsAndRoofs).kind === 'roof'
  const [heavy, light, ratio] = above > below ? [upper, lower, above / below] : [lower, upper, below / above]
  if (ratio <= IRREGULAR_AT.weight + 1e-9 || (isRoof && light === upper)) return []
  return [foundAt(heavy, 'V2', `"${heavy.id}" has ${percent(ratio)} of the seismic weight of "${light.id}"`)]
}

function setBack(pair: Stacked): Found[] {
  const [above, below] = [pair.above, pair.below].map((piers) =>
    extentAlong(
      piers.flatMap(({ from, to }) => [from, to]),
      pair.path.axis,
    ),
  )
  const what = between(pair, `reach over ${percent(below / above)} of the length`)
  return Math.max(above / below, below / above) > IRREGULAR_AT.dimension + 1e-9 ? [foundAt(pair.lower, 'V3', what)] : []
}

/** With the exceptions of 12.3.2.2. Each axis is judged on the first of its paths. */
export function unevenStories(system: LateralSystem, takedown: Takedown): Found[] {
  const { seismic, building } = system
  if (!seismic) return []
  const paths = [...Map.groupBy(driftPathsOf(system), ({ axis }) => axis).values()].map(([first]) => first)
  const pairs = paths.flatMap((path) => seismic.raised.flatMap((upper) => stackedUnder(upper, path)))
  const always = pairs.flatMap((pair) => [...weakStory(pair, takedown), ...setBack(pair)])
  if (isExemptByHeight(storyCountOf(building), seismic.category)) return always
  const soft = pairs.map((pair) => softStory(pair, takedown))
  if (!soft.some(({ driftRatio }) => driftRatio > IRREGULAR_AT.drift)) return always
  return [...always, ...soft.flatMap(({ found }) => found), ...pairs.flatMap((pair) => heavyStory(pair, system))]
}
