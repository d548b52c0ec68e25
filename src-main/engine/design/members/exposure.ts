/** What a member's load says about where it is, and how stiff it must be. */
import type { Framing } from '../../framing/framing'
import { isCeiling, isDeck, type Member } from '../../framing/members'
import type { Tag } from '../../loads/load'

/** In the order that they first come. */
function membersIn(loads: readonly Tag[], role: 'source' | 'via', framing: Framing): Member[] {
  const members: Member[] = []
  let last: string | undefined
  for (const load of loads) {
    const id = role === 'via' ? load.via : load.source
    if (id === last) continue
    const member = framing.get((last = id))
    if (member && !members.includes(member)) members.push(member)
  }
  return members
}

const sourcesOf = (loads: readonly Tag[], framing: Framing): Member[] => membersIn(loads, 'source', framing)

/** The members that hand it load. */
export const supportedBy = (member: Member, loads: readonly Tag[], framing: Framing): Member[] =>
  membersIn(loads, 'via', framing).filter(({ id }) => id !== member.id)

/** What carries a deck or balcony, and no room's floor, is out in the weather, roofed or not. What has it through a wall is not. */
export function isOutdoors(loads: readonly Tag[], framing: Framing): boolean {
  const floors = sourcesOf(loads, framing).filter((source) => source.kind === 'floor' && !isCeiling(source))
  if (!floors.length || !floors.every(isDeck)) return false
  const isOpen = (via: string): boolean => !['wall', 'header'].includes(framing.get(via)?.kind ?? '')
  return loads.some(({ source, via }) => isOpen(via) && floors.some(({ id }) => id === source))
}

/** A floor's limits hold unless all that it carries, dead load apart, is a roof's or a ceiling's. */
export function stiffnessClass(loads: readonly Tag[], framing: Framing): 'floor' | 'roof' {
  const live = sourcesOf(
    loads.filter(({ type }) => type === 'L'),
    framing,
  )
  if (live.length) return live.every(isCeiling) ? 'roof' : 'floor'
  const isRoof =
    loads.some(({ type }) => type === 'S' || type === 'Lr') ||
    sourcesOf(loads, framing).some(({ kind }) => kind === 'roof')
  return isRoof ? 'roof' : 'floor'
}
