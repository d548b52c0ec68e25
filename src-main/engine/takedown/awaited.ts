/** What the checks of one level must wait for, of the levels under it. */
import { supportsOf, underOf, type Member } from '../framing/members'
import type { LoadGraph } from './graph'

/** With these in the pass, every member of that level and of those above has its final verdict. */
export function awaitedUnder(level: number, graph: LoadGraph): Set<Member> {
  const isUnder = (member: Member): boolean => graph.stageOf(member) < level
  const read = graph.order.flatMap((member) => {
    // What cannot stand has no edge to its one support, yet takes back its pass.
    if (isUnder(member)) return underOf(member).every(isUnder) ? [] : member
    // A wall and its headers are checked on the wall's own plate.
    return member.kind === 'wall' || member.kind === 'header' ? [] : supportsOf(member).filter(isUnder)
  })
  const awaited = [...graph.withAbove(read)].filter(isUnder)
  // A wall's headers are credited to it in one order, so none may go ahead of the others.
  return new Set(awaited.some(({ kind }) => kind === 'header') ? graph.order : awaited)
}
