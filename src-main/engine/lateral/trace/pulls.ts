/** Sends point loads down the load graph, and remembers the way that each pound took. */
import type { Place, TensionFlow } from '@shared/results/lateral'
import type { Member } from '../../framing/members'
import type { Load } from '../../loads/load'
import { carry } from '../../takedown/carry'
import { walk, type Takedown } from '../../takedown/pass'
import type { Transfer } from '../../takedown/transfer'
import { isGround } from '../buildings'
import { sum } from '../slices'

export interface Hop<Cause> extends Transfer {
  cause: Cause
  before?: Hop<Cause>
}

export function hopsOf<Cause>(
  starts: { member: Member; load: Load; cause: Cause }[],
  { graph, settings }: Takedown,
): Hop<Cause>[] {
  const hops: Hop<Cause>[] = []
  // A load's source is its place in this list, since members keep each source apart.
  const pasts: Pick<Hop<Cause>, 'cause' | 'before'>[] = starts.map(({ cause }) => ({ cause }))
  const begun = Map.groupBy(starts.keys(), (i) => starts[i].member)
  walk(graph, (from, landed, emit) => {
    const loads = [...landed, ...(begun.get(from) ?? []).map((i) => ({ ...starts[i].load, source: `${i}` }))]
    if (!loads.length || isGround(from)) return
    carry(from, loads, settings, (target, load) => {
      const to = typeof target !== 'string' && graph.inLoop(from, target) ? 'unresolved' : target
      const hop = { ...pasts[Number(load.source)], from, to, load }
      hops.push(hop)
      emit(to, { ...load, source: `${pasts.push({ cause: hop.cause, before: hop }) - 1}` })
    })
  })
  return hops
}

/** The elevation at which it hands load on. A header does so at the foot of its jack studs. */
function footOf(member: Member): number {
  if (member.kind === 'wall' || member.kind === 'post') return member.bottom
  if (member.kind === 'header') return member.wall.bottom
  return member.kind === 'roof' ? member.plate : member.kind === 'beam' ? Math.min(...member.top) : member.top
}

/** One for each giver, taker and place. Each runs from the foot of its giver to the foot of its taker. */
export function pullsOf(hops: (Transfer & { lb: number })[]): TensionFlow[] {
  const keyOf = ({ from, to, load }: Transfer): string =>
    JSON.stringify([from.id, typeof to === 'string' ? [to] : to.id, load.start.map((feet) => Math.round(feet * 100))])
  return [...Map.groupBy(hops, keyOf).values()].flatMap((alike): TensionFlow[] => {
    const [{ from, to, load }] = alike
    const lb = sum(alike, (hop) => hop.lb)
    const taker = typeof to === 'string' ? undefined : to
    const fate = typeof to === 'string' ? to : isGround(to) ? 'ground' : 'member'
    const start: Place = [...load.start, footOf(from)]
    const end: Place = [...load.start, Math.min(start[2], footOf(taker ?? from))]
    return Math.abs(lb) > 1e-6 ? [{ from: from.id, to: taker?.id ?? null, fate, lb, start, end }] : []
  })
}
