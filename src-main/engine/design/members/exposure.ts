/** What a member's load says about where it is, and how stiff it must be. */
import { floorValues } from '@shared/house/kinds/floor'
import type { Member } from '../../framing/members'
import type { Site } from '../../framing/site'
import type { Tag } from '../../loads/load'

const useOf = (member: Member | undefined): string | undefined =>
  member?.kind === 'floor' ? floorValues(member.element).use : undefined

/** In the order that they first come. */
function membersIn(loads: Tag[], role: 'source' | 'via', site: Site): Member[] {
  const members: Member[] = []
  let last: string | undefined
  for (const load of loads) {
    const id = role === 'via' ? load.via : load.source
    if (id === last) continue
    const member = site.get((last = id))
    if (member && !members.includes(member)) members.push(member)
  }
  return members
}

const sourcesOf = (loads: Tag[], site: Site): Member[] => membersIn(loads, 'source', site)

/** The members that hand it load. */
export const giversOf = (member: Member, loads: Tag[], site: Site): Member[] =>
  membersIn(loads, 'via', site).filter((giver) => giver !== member)

export const isDeck = (member: Member): boolean => ['deck', 'balcony'].includes(useOf(member) ?? '')

export const isCeiling = (member: Member): boolean => ['attic', 'ceiling'].includes(useOf(member) ?? '')

/** What carries a deck or balcony, and no room's floor, is out in the weather, roofed or not. What has it through a wall is not. */
export function isOutdoors(loads: Tag[], site: Site): boolean {
  const floors = sourcesOf(loads, site).filter((source) => source.kind === 'floor' && !isCeiling(source))
  if (!floors.length || !floors.every(isDeck)) return false
  const isOpen = (via: string): boolean => !['wall', 'header'].includes(site.get(via)?.kind ?? '')
  return loads.some(({ source, via }) => isOpen(via) && floors.some(({ id }) => id === source))
}

/** A floor's limits hold unless all that it carries, dead load apart, is a roof's or a ceiling's. */
export function stiffnessClass(loads: Tag[], site: Site): 'floor' | 'roof' {
  const live = sourcesOf(
    loads.filter(({ type }) => type === 'L'),
    site,
  )
  if (live.length) return live.every(isCeiling) ? 'roof' : 'floor'
  const isRoof =
    loads.some(({ type }) => type === 'S' || type === 'Lr') ||
    sourcesOf(loads, site).some(({ kind }) => kind === 'roof')
  return isRoof ? 'roof' : 'floor'
}
