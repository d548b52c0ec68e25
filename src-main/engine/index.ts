/** The engine: pure functions of a valid house, which must not be changed after it is given to them. */
import type { House } from '@shared/house/schema'
import type { Glance, PlanView } from '@shared/results/glance'
import type { Inspection, MemberCalculations } from '@shared/results/inspection'
import type { Analysis, Results } from '@shared/results/results'
import { partsOf, type Revision } from '@shared/results/revision'
import { condense } from './condense'
import { diagnose } from './diagnostics/diagnose'
import { lateralInspectionOf } from './lateral/inspection'
import { lateralOf } from './lateral/results'
import { combinationsFor } from './loads/combinations'
import { modelOf } from './model/model'
import { revisionOf } from './revision/difference'
import { glanceOf } from './revision/glance'
import { retaker } from './revision/retake'
import { diagramOf } from './takedown/diagram'
import { takeDown, type Descent, type Passed, type Takedown } from './takedown/pass'
import { published } from './takedown/publish'
import { linksOf, membersOf, passedInOrder, totalsOf } from './takedown/results'
import { traceOf } from './takedown/trace'
import { tributaryOf } from './takedown/tributary'
import { verdictsOf, workingsOf } from './takedown/verdict'
import { workupOf } from './takedown/workup'

export { rate } from './design/sizing/rate'
export { longestSpan } from './design/span'

/** So that inspecting the house just analysed costs no second pass. */
const takedowns = new WeakMap<House, Takedown>()

function run(solve: () => Takedown): { takedown: Takedown; results: Results } {
  const started = performance.now()
  const takedown = solve()
  const totals = totalsOf(takedown)
  const inOrder = passedInOrder(takedown)
  const verdicts = verdictsOf(inOrder, takedown)
  const diagnostics = diagnose(takedown, totals, inOrder)
  const [members, links] = [membersOf(takedown, verdicts), inOrder.flatMap(linksOf)]
  const combinations = combinationsFor(takedown.settings.combinations, totals.applied)
  const { lateral } = takedown.context
  const sideways = lateral && { lateral: lateralOf(takedown, lateral, verdicts) }
  const timing = { analysisMs: performance.now() - started }
  return { takedown, results: { totals, diagnostics, timing, members, links, combinations, ...sideways } }
}

export const analyze = (house: House): Results => published(run(() => takeDown(house, condense)).results)

export function analyzeWithModel(house: House): Analysis {
  const { takedown, results } = run(() => takeDown(house))
  takedowns.set(house, takedown)
  return { results, model: modelOf(takedown) }
}

export interface Reviser {
  (house: House): Revision
  /** The revision of the same house, if that is asked for next, goes on from where this stopped. */
  glance(house: House, view: PlanView): Glance
  /** Lets go of what the last glance left for that. */
  forget(): void
}

/** For a drag: gives how the analysis of each edited house differs from `analysis`, which is that of `base`. */
export function reviser(base: House, analysis: Analysis): Reviser {
  const retake = retaker(takedowns.get(base) ?? takeDown(base))
  const parts = partsOf(analysis)
  let begun: { house: House; downTo: Descent } | undefined
  function revise(house: House): Revision {
    const downTo = begun?.house === house ? begun.downTo : undefined
    begun = undefined
    const { takedown, results } = run(() => (downTo ?? retake(house))(0))
    return revisionOf(parts, { results, model: modelOf(takedown) })
  }
  function glance(house: House, view: PlanView): Glance {
    const downTo = retake(house)
    const found = glanceOf(parts, house, downTo, view)
    begun = { house, downTo }
    return found
  }
  return Object.assign(revise, { glance, forget: () => void (begun = undefined) })
}

function find(house: House, id: string): { takedown: Takedown; passed?: Passed } {
  const takedown = takedowns.get(house) ?? takeDown(house)
  takedowns.set(house, takedown)
  const member = takedown.site.get(id)
  return { takedown, passed: member && takedown.passed.get(member) }
}

/** What a member's page needs, without the cost of its flows and its other sizes. */
export function examine(house: House, id: string): MemberCalculations | null {
  const { takedown, passed } = find(house, id)
  if (!passed) return null
  return { diagram: diagramOf(passed), workings: workingsOf(passed), tributary: tributaryOf(passed.member, takedown) }
}

/** Null when the house has no such member. */
export function inspect(house: House, id: string): Inspection | null {
  const { takedown, passed } = find(house, id)
  if (!passed) return null
  const diagram = diagramOf(passed)
  return {
    trace: traceOf(passed, takedown),
    workings: workingsOf(passed),
    alternatives: passed.design.alternatives(),
    workup: workupOf(passed, takedown),
    ...(diagram && { diagram }),
    ...lateralInspectionOf(passed.member, takedown),
  }
}
