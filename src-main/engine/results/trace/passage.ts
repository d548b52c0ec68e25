/** A place that load passes through, such as a member or one of its joints. A trace follows only that load. */
import type { Transfer } from '../../distribution/transfer'
import type { Member } from '../../framing/members'
import type { Load } from '../../loads/load'
import { idsAbove } from '../../takedown/graph'
import type { Takedown } from '../../takedown/solved'

export interface Passage {
  /** The ids of the members whose load may reach it. */
  above: ReadonlySet<string>
  /** The part of a transfer that passes through it, if any. It depends only on where the load is. */
  partOf(transfer: Transfer): Load | undefined
}

/** All that lands on a member. */
export const passageInto = (member: Member, { graph }: Takedown): Passage => ({
  above: idsAbove(graph, member),
  partOf: ({ to, load }) => (typeof to !== 'string' && to.id === member.id ? load : undefined),
})

/** Those of the transfers that pass through it, each cut down to the part that does. */
export const passing = (transfers: readonly Transfer[], passage: Passage): Transfer[] =>
  transfers.flatMap((transfer) => {
    const load = passage.partOf(transfer)
    return load ? { ...transfer, load } : []
  })
