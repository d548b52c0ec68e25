/** What a member's load says about its service conditions and its deflection limits. */
import type { Framing } from '../../framing/framing'
import { isCeiling, isDeck, type Member } from '../../framing/members'
import type { Tag } from '../../loads/load'

/** The members that the loads begin at or come through, in the order that they first come. */
function membersIn(loads: readonly Tag[], role: 'source' | 'via', framing: Framing): Member[] {
  return [...new Set(loads.map((load) => load[role]))].flatMap((id) => framing.get(id) ?? [])
}

const sourcesOf = (loads: readonly Tag[], framing: Framing): Member[] => membersIn(loads, 'source', framing)

/** The members that hand it load. */
export const supportedBy = (member: Member, loads: readonly Tag[], framing: Framing): Member[] =>
  membersIn(loads, 'via', framing).filter(({ id }) => id !== member.id)

/** A member is outdoors if it carries a deck or balcony and no room's floor, unless that load reaches it through a wall. */
export function isOutdoors(loads: readonly Tag[], framing: Framing): boolean {
  const floors = sourcesOf(loads, framing).filter((source) => source.kind === 'floor' && !isCeiling(source))
  if (!floors.length || !floors.every(isDeck)) return false
  const isOpen = (via: string): boolean => !['wall', 'header'].includes(framing.get(via)?.kind ?? '')
  return loads.some(({ source, via }) => isOpen(via) && floors.some(({ id }) => id === source))
}

/** A floor's limits apply, unless all of its load other than dead load comes from a roof or a ceiling. */
export function stiffnessClass(loads: readonly Tag[], framing: Framing): 'floor' | 'roof' {
  const liveLoads = loads.filter(({ type }) => type === 'L')
  const live = sourcesOf(liveLoads, framing)
  if (live.length) return live.every(isCeiling) ? 'roof' : 'floor'
  const isRoof =
    loads.some(({ type }) => type === 'S' || type === 'Lr') ||
    sourcesOf(loads, framing).some(({ kind }) => kind === 'roof')
  return isRoof ? 'roof' : 'floor'
}
