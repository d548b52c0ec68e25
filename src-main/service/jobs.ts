/** What the worker thread does. Each job validates its own house, so that the main thread stays free. */
import type { House } from '@shared/house/schema'
import type { SpanQuery } from '@shared/results/checks'
import type { PlanView } from '@shared/results/differences'
import type { LoadKey } from '@shared/loads'
import type { Analysis } from '@shared/results/results'
import { compare } from '../compare'
import { analyzeWithModel, chosenSizes, inspect, longestSpan, rate, reviser, traceForce } from '../engine'
import { validBaseline } from '../project/baselines'
import { validHouse } from '../project/valid'
import { proposeFraming } from '../propose'

let last: { text: string; house: House; analysis?: Analysis } | undefined

/** Gives the same object for the same house, so that the engine can reuse its takedown. */
function known(data: unknown): NonNullable<typeof last> {
  const text = JSON.stringify(data)
  if (last?.text !== text) last = { text, house: validHouse(data) }
  return last
}

function analyzed(data: unknown): Analysis {
  const entry = known(data)
  return (entry.analysis ??= analyzeWithModel(entry.house))
}

const reviserOf = (base: unknown): ReturnType<typeof reviser> => reviser(known(base).house, analyzed(base))

export const JOBS = {
  analyze: (house: unknown) => analyzed(house),
  glance: (base: unknown, edited: unknown, view: PlanView) => reviserOf(base).glance(validHouse(edited), view),
  revise: (base: unknown, edited: unknown) => reviserOf(base)(validHouse(edited)),
  inspect: (house: unknown, id: string, jointKey?: string) => inspect(known(house).house, id, jointKey),
  traceForce: (house: unknown, index: number, key: LoadKey) => traceForce(known(house).house, index, key),
  rate: (house: unknown, id: string) => rate(validHouse(house), id),
  compare: (baseline: unknown, house: unknown) => compare(validBaseline(baseline), known(house).house, analyzed(house)),
  chosenSizes: (house: unknown) => chosenSizes(validHouse(house)),
  frame(house: unknown) {
    const { house: framed, guessed } = proposeFraming(validHouse(house), 'drawing')
    return { elements: framed.elements, guessed }
  },
  spans: (queries: SpanQuery[]) => queries.map(longestSpan),
}

export type Jobs = typeof JOBS
