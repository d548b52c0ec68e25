/** What the worker thread does. Each job validates its own house, so that the main thread stays free. */
import { revalidate } from '@shared/house/revalidate'
import type { House } from '@shared/house/schema'
import type { SpanQuery } from '@shared/results/checks'
import type { PlanView } from '@shared/results/glance'
import type { Analysis } from '@shared/results/results'
import { compare } from '../compare'
import { chosenSizes } from '../compare/sizes'
import { analyzeWithModel, inspect, longestSpan, rate, reviser, type Reviser } from '../engine'
import { isAlike } from '../engine/revision/alike'
import { validBaseline } from '../project/baselines'
import { Written } from './reply'
import { houseIn, validHouse } from './valid'

let last: { text: string; house: House; analysis?: Analysis } | undefined
/** The house that a drag began from, and its latest step. */
let basis: { data: unknown; house: House; revise: Reviser; step?: { data: unknown; house: House } } | undefined

const written = (answer: unknown): Written => new Written(JSON.stringify(answer))

/** The same object for the same house, by which the engine knows that it has solved it already. */
function known(data: unknown): NonNullable<typeof last> {
  const text = JSON.stringify(data)
  if (last?.text !== text) last = { text, house: validHouse(data) }
  return last
}

function analysed(data: unknown): Analysis {
  const entry = known(data)
  return (entry.analysis ??= analyzeWithModel(entry.house))
}

/** A step is asked about twice, and is then the same object, by which the engine knows that it has begun it. */
function stepOf(base: unknown, edited: unknown): { revise: Reviser; house: House } {
  if (!basis || !isAlike(base, basis.data)) {
    const { house } = known(base)
    basis = { data: base, house, revise: reviser(house, analysed(base)) }
  }
  if (!basis.step || !isAlike(edited, basis.step.data)) {
    const [given, read] = [(basis.data as House).elements, basis.house.elements]
    const house = houseIn(revalidate(edited, (element, i) => (isAlike(element, given[i]) ? read[i] : undefined)))
    basis.step = { data: edited, house }
  }
  return { revise: basis.revise, house: basis.step.house }
}

export const forgetStep = (): void => basis?.revise.forget()

export const JOBS = {
  analyze: (house: unknown) => written(analysed(house)),
  glance(base: unknown, edited: unknown, view: PlanView) {
    const { revise, house } = stepOf(base, edited)
    return written(revise.glance(house, view))
  },
  revise(base: unknown, edited: unknown) {
    const { revise, house } = stepOf(base, edited)
    return written(revise(house))
  },
  inspect: (house: unknown, id: string) => written(inspect(known(house).house, id)),
  rate: (house: unknown, id: string) => written(rate(validHouse(house), id)),
  compare: (baseline: unknown, house: unknown) =>
    written(compare(validBaseline(baseline), known(house).house, analysed(house))),
  chosenSizes: (house: unknown) => written(chosenSizes(validHouse(house))),
  spans: (queries: SpanQuery[]) => written(queries.map(longestSpan)),
}

export type Jobs = typeof JOBS
