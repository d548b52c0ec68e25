/**
 * The engine: pure functions of a valid house, which must not be changed after it is given to them.
 *
 *     house → building → framing → graph → loads → lateral → takedown → checks → results
 */
import { sizingPreferencesOf } from '@shared/house/design-defaults'
import type { ChosenSize } from '@shared/house/remodel/existing'
import type { House } from '@shared/house/schema'
import type { Rating } from '@shared/results/checks'
import type { Glance, PlanView, Revision } from '@shared/results/differences'
import type { LoadKey } from '@shared/loads'
import type { ForceTrace } from '@shared/results/force-trace'
import type { Inspection, MemberCalculations } from '@shared/results/inspection'
import type { Analysis, Results } from '@shared/results/results'
import { buildHouse } from './building'
import { checkHouse } from './checks'
import { checkMember } from './checks/member'
import { ratioUnder } from './design/sizing/choose'
import { frameHouse } from './framing'
import { isGround } from './framing/members'
import { lateralPathsOf } from './lateral'
import { loadsOf } from './loads'
import { resultsOf } from './results'
import { chosenSizesOf } from './results/chosen-sizes'
import { glanceOf, revisionOf } from './results/differences'
import { forceTraceOf } from './results/case-forces'
import { inspectionOf, memberCalculationsOf } from './results/inspection'
import { modelOf } from './results/model'
import { published } from './results/publish'
import { ownWeightsOf, paletteFrom, takeDown } from './takedown'
import { hasShearChoice, withBestShearWalls } from './takedown/best-shear-walls'
import { buildGraph, downTo } from './takedown/graph'
import type { SolvedMember, Takedown } from './takedown/solved'

export { longestSpan } from './design/span'

function solve(house: House): Takedown {
  const framing = frameHouse(house, buildHouse(house))
  const graph = buildGraph(framing)
  const loads = loadsOf(house, framing, ownWeightsOf(house, framing, graph))
  const lateral = lateralPathsOf(loads)
  const loaded = { house, framing, graph, loads, lateral }
  if (!hasShearChoice(lateral) && !sizingPreferencesOf(house).simplify) return takeDown(loaded)
  // A pass that only chooses the shear walls' methods and the sections to share has no need of the foundation.
  const trial = takeDown({ ...loaded, graph: downTo(graph, (member) => !isGround(member)) })
  return takeDown({ ...(withBestShearWalls(trial) ?? loaded), graph, palette: paletteFrom(trial) })
}

function run(house: House): { takedown: Takedown; results: Results } {
  const startedMs = performance.now()
  const takedown = solve(house)
  const checks = checkHouse(takedown)
  return { takedown, results: resultsOf(takedown, checks, startedMs) }
}

/** The results as other programs read them. */
export const analyze = (house: House): Results => published(run(house).results)

/** So that inspecting a house that was just analyzed does not solve it again. */
const takedowns = new WeakMap<House, Takedown>()

/** The results and the shapes that the views draw. */
export function analyzeWithModel(house: House): Analysis {
  const { takedown, results } = run(house)
  takedowns.set(house, takedown)
  return { results, model: modelOf(takedown) }
}

function takedownOf(house: House): Takedown {
  const takedown = takedowns.get(house) ?? solve(house)
  takedowns.set(house, takedown)
  return takedown
}

/** One of the model's `forces`, under one of its load cases. */
export const traceForce = (house: House, index: number, key: LoadKey): ForceTrace | null =>
  forceTraceOf(index, key, takedownOf(house))

/** Null when the house has no such member. */
function about<Answer>(
  house: House,
  id: string,
  answer: (solved: SolvedMember, takedown: Takedown) => Answer,
): Answer | null {
  const takedown = takedownOf(house)
  const solved = takedown.solved.get(id)
  return solved ? answer(solved, takedown) : null
}

/** With the `jointKey` of one of the member's joints, it has that joint's trace too. */
export const inspect = (house: House, id: string, jointKey?: string): Inspection | null =>
  about(house, id, (solved, takedown) => inspectionOf(solved, takedown, jointKey))

/** What a member's page of the calculation package needs, without the cost of its trace and its other sizes. */
export const examine = (house: House, id: string): MemberCalculations | null => about(house, id, memberCalculationsOf)

/** One member's ratio, without the cost of checking the others. Null where it has none. */
export const rate = (house: House, id: string): Rating | null =>
  about(house, id, (solved, takedown) => ratioUnder(checkMember(solved, takedown).cases)) ?? null

export const chosenSizes = (house: House): ChosenSize[] => chosenSizesOf(solve(house))

/** Tells how the analysis of an edited house differs from `base`. It is released, and nothing in the window uses it. */
export function reviser(_: House, base: Analysis) {
  return Object.assign((house: House): Revision => revisionOf(base, analyzeWithModel(house)), {
    glance: (house: House, view: PlanView): Glance => glanceOf(base, house, analyzeWithModel(house), view),
    forget: (): void => undefined,
  })
}
