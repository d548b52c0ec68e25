/** Members that name the same `group` share one section. */
import type { Section } from '@shared/materials/types'
import { byId, type Member } from '../../framing/members'
import { specOf, type Context } from '../context'
import { isSame } from './choose'

/** The members of each group that have no section of their own, in order of id. */
export function groupsOf({ designs }: Context): Map<string, Member[]> {
  const grouped = [...designs.keys()].filter((member) => specOf(member)?.group && designs.get(member)?.choices)
  return Map.groupBy(grouped.sort(byId), (member) => specOf(member)?.group ?? '')
}

/** For each member of a group, the first section that all of them could have and accept. With none, each keeps its own. */
export function groupSizesOf(context: Context): Map<string, Section> {
  const sizes = new Map<string, Section>()
  for (const members of groupsOf(context).values()) {
    const all = members.flatMap((member) => context.designs.get(member)?.choices ?? [])
    const lists = all.map((choices) => choices.candidates())
    const worstPlace = (section: Section): number => Math.max(...lists.map((list) => list.indexOf(section)))
    const shared = lists[0]
      .filter((section) => lists.every((list) => list.some((other) => isSame(other, section))))
      .sort((a, b) => worstPlace(a) - worstPlace(b))
      .find((section) => all.every((choices) => choices.accepts(section)))
    if (shared) for (const { id } of members) sizes.set(id, shared)
  }
  return sizes
}
