/** Follows one member's load up to its sources and down to the ground. Members are linear, so any part can be sent alone. */
import { append } from '@shared/collections'
import { addInto, type ByType } from '@shared/loads'
import type { Trace } from '@shared/results/inspection'
import type { Flow } from '@shared/results/model'
import { carry } from '../../distribution'
import type { Transfer } from '../../distribution/transfer'
import type { Member } from '../../framing/members'
import { byType, TRACE_LB, type Load } from '../../loads/load'
import { idsAbove } from '../../takedown/graph'
import { begunAt, type SolvedMember, type Takedown } from '../../takedown/solved'
import { walk } from '../../takedown/walk'
import { cellsOf, flowsOf, type Cell } from '../flows'
import { tributaryOf } from './tributary'

const sizeOf = (load: ByType): number => Object.values(load).reduce<number>((sum, lb = 0) => sum + Math.abs(lb), 0)

const largestFirst = <T extends { load: ByType }>(items: T[]): T[] =>
  items.filter(({ load }) => sizeOf(load) > TRACE_LB).sort((a, b) => sizeOf(b.load) - sizeOf(a.load))

/** Sends the load of each cell above the target down again, with the cell as its source, to find how much of it arrives. */
function upstreamOf(target: Member, takedown: Takedown): Flow[] {
  const above = idsAbove(takedown.graph, target)
  const cells: Cell[] = []
  let arrived = new Map<string, Load[]>()
  walk(takedown, (member, landed, emit) => {
    if (member === target) arrived = Map.groupBy(landed, ({ source }) => source)
    if (!above.has(member.id)) return
    carry(member, landed, takedown, emit)
    const onward = takedown.solved
      .get(member.id)
      ?.transfers.filter(({ to }) => to === target || (typeof to !== 'string' && above.has(to.id)))
    for (const cell of cellsOf(onward ?? [])) {
      for (const load of cell.loads) emit(cell.support, { ...load, source: `${cells.length}` })
      cells.push(cell)
    }
  })
  const reaching = new Map(cells.map((cell, i) => [cell, byType(arrived.get(`${i}`) ?? [])]))
  return flowsOf(cells, (cell) => reaching.get(cell) ?? {})
}

function downstreamOf({ member: target, transfers }: SolvedMember, takedown: Takedown): Flow[] {
  const sent = new Map<Member, Transfer[]>()
  walk(
    takedown,
    (member, landed, emit) => {
      const header = member.kind === 'header' && member.wall === target && takedown.solved.get(member.id)
      if (member === target) for (const { to, load } of transfers) emit(to, { ...load, source: target.id })
      else if (header) carry(member, [...landed, ...begunAt(header)], takedown, emit)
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

export function traceOf(solved: SolvedMember, takedown: Takedown): Trace {
  const { member, carried, ownWeight } = solved
  const bySource = [...Map.groupBy(carried, ({ source }) => source)]
  const downstream = downstreamOf(solved, takedown)
  return {
    id: member.id,
    load: byType(carried),
    ownWeight,
    sources: largestFirst(bySource.map(([element, loads]) => ({ element, load: byType(loads) }))),
    upstream: upstreamOf(member, takedown),
    downstream,
    ends: endsOf(downstream),
    tributary: tributaryOf(member, takedown),
  }
}
