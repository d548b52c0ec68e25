/** What the worker thread does. Each job validates its own house, so that the main thread stays free. */
import type { House } from '@shared/house/schema'
import type { SpanQuery } from '@shared/results/checks'
import type { Analysis } from '@shared/results/model'
import { compare } from '../compare'
import { chosenSizes } from '../compare/sizes'
import { analyzeWithModel, inspect, longestSpan, rate, reviser } from '../engine'
import { validBaseline } from '../project/baselines'
import { Written } from './reply'
import { validHouse } from './valid'

let last: { text: string; house: House; analysis?: Analysis } | undefined
/** The house that a drag began from. */
let basis: { text: string; revise: ReturnType<typeof reviser> } | undefined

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

function reviserFor(base: unknown): ReturnType<typeof reviser> {
  const text = JSON.stringify(base)
  if (basis?.text !== text) basis = { text, revise: reviser(known(base).house, analysed(base)) }
  return basis.revise
}

export const JOBS = {
  analyze: (house: unknown) => written(analysed(house)),
  revise: (base: unknown, house: unknown) => written(reviserFor(base)(validHouse(house))),
  inspect: (house: unknown, id: string) => written(inspect(known(house).house, id)),
  rate: (house: unknown, id: string) => written(rate(validHouse(house), id)),
  compare: (baseline: unknown, house: unknown) =>
    written(compare(validBaseline(baseline), known(house).house, analysed(house))),
  chosenSizes: (house: unknown) => written(chosenSizes(validHouse(house))),
  spans: (queries: SpanQuery[]) => written(queries.map(longestSpan)),
}

export type Jobs = typeof JOBS
