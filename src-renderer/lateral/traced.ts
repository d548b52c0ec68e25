/** Puts a trace in the form of the lateral cases that it runs through, so that the views draw both in one way. */
import type { HoldDownTrace, LateralCase, LateralFlow, LateralTrace, TensionFlow } from '@shared/results/lateral'
import type { HoldDown } from '@shared/results/shear-walls'

export interface ChosenHoldDown extends HoldDown {
  wall: string
  index: number
  /** Absent until the engine has answered. */
  trace?: HoldDownTrace
}

export interface TracedCase extends LateralCase {
  /** Set on the first case of a hold-down's trace. */
  holdDown?: ChosenHoldDown
}

/** The case that a trace belongs to, holding only the trace's flows. */
export const withFlows = (
  cases: LateralCase[],
  own: Pick<LateralCase, 'key' | 'way' | 'building'>,
  flows: LateralFlow[],
) =>
  cases
    .filter(({ key, way, building }) => key === own.key && building === own.building && `${way}` === `${own.way}`)
    .map((each) => ({ ...each, flows }))

export const casesThroughMember = (traces: LateralTrace[], cases: LateralCase[]): TracedCase[] =>
  traces.flatMap((trace) => withFlows(cases, trace, [...trace.upstream, ...trace.downstream]))

export const casesOfHoldDown = (holdDown: ChosenHoldDown, cases: LateralCase[]): TracedCase[] =>
  (holdDown.trace?.sideways ?? [])
    .flatMap((own) => withFlows(cases, own, own.flows))
    .map((part, i) => (i ? part : { ...part, holdDown }))

export const tensionFlowsIn = ({ holdDown }: TracedCase): TensionFlow[] => [
  ...(holdDown?.trace?.above ?? []),
  ...(holdDown?.trace?.below ?? []),
]

/** The members that the trace passes through, with every floor and roof of their diaphragms. */
export const idsIn = (parts: TracedCase[]): string[] =>
  parts.flatMap((part) => {
    const ids = [...part.flows, ...tensionFlowsIn(part)].flatMap(({ from, to }) => [from, to ?? from])
    return [...ids, ...part.stories.flatMap(({ diaphragm, sheets }) => (ids.includes(diaphragm) ? sheets : []))]
  })
