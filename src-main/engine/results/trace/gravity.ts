/** Follows one member's load up to its sources and down to the ground. Members are linear, so any part can be sent alone. */
import { append } from '@shared/collections'
import { addInto, type ByType } from '@shared/loads'
import type { Trace } from '@shared/results/inspection'
import type { Flow } from '@shared/results/model'
import { carry } from '../../distribution'
import type { Transfer } from '../../distribution/transfer'
import type { Member } from '../../framing/members'
import { byType, TRACE_LB } from '../../loads/load'
import { begunAt, type SolvedMember, type Takedown } from '../../takedown/solved'
import { walk } from '../../takedown/walk'
import { cellsOf, flowsOf, type Cell } from '../flows'
import { passageInto, passing, type Passage } from './passage'
import { tributaryOf } from './tributary'

const sizeOf = (load: ByType): number => Object.values(load).reduce<number>((sum, lb = 0) => sum + Math.abs(lb), 0)

const largestFirst = <T extends { load: ByType }>(items: T[]): T[] =>
  items.filter(({ load }) => sizeOf(load) > TRACE_LB).sort((a, b) => sizeOf(b.load) - sizeOf(a.load))

/** Sends the load of each cell above the passage down again, with the cell as its source, to find how much of it arrives. */
function upstreamOf(passage: Passage, takedown: Takedown): Flow[] {
  const { above } = passage
  const [cells, sent]: [Cell[], Transfer[]] = [[], []]
  walk(
    takedown,
    (member, landed, emit) => {
      if (!above.has(member.id)) return
      carry(member, landed, takedown, emit)
      const onward = (takedown.solved.get(member.id)?.transfers ?? []).flatMap((transfer) =>
        typeof transfer.to !== 'string' && above.has(transfer.to.id) ? transfer : passing([transfer], passage),
      )
      for (const cell of cellsOf(onward)) {
        for (const load of cell.loads) emit(cell.support, { ...load, source: `${cells.length}` })
        cells.push(cell)
      }
    },
    (transfer) => sent.push(transfer),
  )
  const arrived = Map.groupBy(
    passing(sent, passage).map(({ load }) => load),
    ({ source }) => source,
  )
  const reaching = new Map(cells.map((cell, i) => [cell, byType(arrived.get(`${i}`) ?? [])]))
  return flowsOf(cells, (cell) => reaching.get(cell) ?? {})
}

/** Where those transfers go. With a `wall`, what begins at its headers goes with them. */
function downstreamOf(first: readonly Transfer[], takedown: Takedown, wall?: Member): Flow[] {
  const [begun, sent] = [Map.groupBy(first, ({ from }) => from.id), new Map<Member, Transfer[]>()]
  walk(
    takedown,
    (member, landed, emit) => {
      const header = member.kind === 'header' && member.wall === wall && takedown.solved.get(member.id)
      for (const { to, load } of begun.get(member.id) ?? []) emit(to, { ...load, source: member.id })
      if (header) carry(member, [...landed, ...begunAt(header)], takedown, emit)
      else if (landed.length) carry(member, landed, takedown, emit)
    },
    (transfer) => append(sent, transfer.from, transfer),
  )
  return flowsOf([...sent.values()].flatMap(cellsOf))
}

function endsOf(downstream: Flow[]): Trace['ends'] {
  const ends = new Map<string, Trace['ends'][0]>()
  for (const { from, fate, load } of downstream) {
    if (fate === 'member') continue
    const end = ends.get(`${fate} ${from}`) ?? { element: from, fate, load: {} }
    addInto(end.load, load)
    ends.set(`${fate} ${from}`, end)
  }
  return largestFirst([...ends.values()])
}

const sourcesOf = (loads: SolvedMember['carried']): Trace['sources'] =>
  largestFirst(
    [...Map.groupBy(loads, ({ source }) => source)].map(([element, own]) => ({ element, load: byType(own) })),
  )

export function traceOf({ member, carried, ownWeight, transfers }: SolvedMember, takedown: Takedown): Trace {
  const [passage, downstream] = [passageInto(member, takedown), downstreamOf(transfers, takedown, member)]
  return {
    id: member.id,
    load: byType(carried),
    ownWeight,
    sources: sourcesOf(carried),
    upstream: upstreamOf(passage, takedown),
    downstream,
    ends: endsOf(downstream),
    tributary: tributaryOf(passage, takedown),
  }
}

/** The trace of a part of a member's load, on its way in or out. The member's weight is among its sources. */
export function traceThrough(passage: Passage, { id }: Member, takedown: Takedown): Trace {
  const own = [...passage.above].flatMap((each) => passing(takedown.solved.get(each)?.transfers ?? [], passage))
  const loads = own.map(({ load }) => load)
  const downstream = downstreamOf(own, takedown).filter(({ to }) => to !== id)
  return {
    id,
    load: byType(loads),
    ownWeight: 0,
    sources: sourcesOf(loads),
    upstream: upstreamOf(passage, takedown).filter(({ from }) => from !== id),
    downstream,
    ends: endsOf(downstream),
    tributary: tributaryOf(passage, takedown),
  }
}
