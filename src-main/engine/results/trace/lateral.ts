/** Follows lateral force up to its faces or masses and down to the foundation, by the shares that each flow is made of. */
import { sum } from '@shared/collections'
import { dot, scale, type Point } from '@shared/geometry/point'
import { forceOf, isOrigin, partsOf, resultantOf, type LateralFlow, type LateralTrace } from '@shared/results/lateral'
import type { Member } from '../../framing/members'
import type { LateralSystem } from '../../lateral'
import type { LateralPath } from '../../lateral/load-path'
import { directionsOf, turned } from '../lateral'

/** Each upstream flow's contribution to a quantity that gains the given weight for each pound in the weighted flows. */
export function flowsBehind({ flows, feeds }: LateralPath, weights: Iterable<[LateralFlow, number]>): LateralFlow[] {
  const gains = new Map(weights)
  for (const flow of flows.toReversed()) {
    const gain = gains.get(flow)
    if (!gain) continue
    for (const [feeder, share] of feeds.get(flow) ?? []) gains.set(feeder, (gains.get(feeder) ?? 0) + share * gain)
  }
  return flows.flatMap((flow) => (gains.get(flow) ? partOf(flow, forceOf(flow) * (gains.get(flow) ?? 0)) : []))
}

/** The flows downstream of `first`. They stop where soil on the opposite wall has canceled the force. */
function flowsAfter({ flows, feeds }: LateralPath, first: LateralFlow[]): LateralFlow[] {
  const pounds = new Map(first.map((flow) => [flow, forceOf(flow)]))
  return flows.flatMap((flow) => {
    const lb = sum(feeds.get(flow) ?? [], ([feeder, share]) => share * (pounds.get(feeder) ?? 0))
    if (!lb || pounds.has(flow) || Math.abs(forceOf(flow)) < 1e-6) return []
    pounds.set(flow, lb)
    const part = lb / forceOf(flow)
    return flow.acrossLb ? { ...partOf(flow, part * flow.lb), acrossLb: part * flow.acrossLb } : partOf(flow, lb)
  })
}

/** Part of a flow. It omits the area and weight, which belong to the whole flow. */
function partOf({ kind, from, fate, to, start, end }: LateralFlow, lb: number): LateralFlow {
  return { kind, from, fate, to, start, end, lb }
}

/** What each pound of each flow adds to their resultant. */
function weightsIn(flows: LateralFlow[]): [LateralFlow, number][] {
  const unitOf = (force: Pick<LateralFlow, 'lb' | 'acrossLb'>): Point =>
    Math.abs(force.acrossLb ?? 0) > 1e-6 ? scale([force.lb, force.acrossLb ?? 0], 1 / forceOf(force)) : [1, 0]
  const whole = unitOf(partsOf(flows))
  return flows.map((flow) => [flow, dot(unitOf(flow), whole)])
}

export const sourcesOf = (flows: LateralFlow[]): LateralTrace['sources'] =>
  [...Map.groupBy(flows.filter(isOrigin), ({ from }) => from)]
    .map(([element, own]) => ({ element, lb: sum(own, ({ lb }) => lb) }))
    .sort((a, b) => Math.abs(b.lb) - Math.abs(a.lb))

function tracesOf(path: LateralSystem['paths'][0], own: LateralFlow[], building: string): LateralTrace[] {
  if (!own.length) return []
  const [behind, after] = [flowsBehind(path.flowPath, weightsIn(own)), flowsAfter(path.flowPath, own)]
  return directionsOf(path).map(({ named, turn }) => ({
    ...named,
    building,
    lb: turn * resultantOf(own),
    sources: sourcesOf(turned(behind, turn)),
    upstream: turned(behind, turn),
    downstream: turned(after, turn),
  }))
}

/** Traces the force in some of the flows, under each load that has any. */
export const lateralTracesThrough = ({ building, paths }: LateralSystem, isOwn: (flow: LateralFlow) => boolean) =>
  paths.flatMap((path) => tracesOf(path, path.flowPath.flows.filter(isOwn), building.id))

/** Traces the force that a member takes, or else the force that originates at it. A floor or roof stands for its diaphragm. */
export function lateralTracesOf(member: Member, { building, paths }: LateralSystem): LateralTrace[] {
  const { id } =
    building.diaphragms.find(({ floorsAndRoofs }) => floorsAndRoofs.some((floorOrRoof) => floorOrRoof === member)) ??
    member
  const isTaken = ({ to }: LateralFlow): boolean => to === id
  return paths.flatMap((path) => {
    // Soil's two axes are one case, so the choice is made for both at once.
    const alike = path.load === 'H' ? paths.filter(({ load }) => load === 'H') : [path]
    const takes = alike.some((each) => turned(each.flowPath.flows.filter(isTaken), 1).length)
    const own = path.flowPath.flows.filter((flow) => (takes ? isTaken(flow) : isOrigin(flow) && flow.from === id))
    const traces = tracesOf(path, own, building.id)
    if (takes) return traces
    return traces.map((trace, i) => {
      const { turn } = directionsOf(path)[i]
      return { ...trace, upstream: [], downstream: [...turned(own, turn), ...trace.downstream] }
    })
  })
}
