/** What an edit did to the framing. Members of two sites are matched by id. */
import type { Member } from '../framing/members'
import type { Site } from '../framing/site'
import { fieldsAlike, isAlike } from './alike'

export interface Changes {
  /** Added, removed, or framed in any other way. */
  changed: Set<string>
  /** Those of them that are different to what bears on them. */
  reshaped: Set<string>
  /** For each unchanged member, the ids that its framing names. */
  names: Map<string, string[]>
}

const isMember = (value: object): value is Member => 'element' in value && !!value.element

/** Without what it rests on, and a wall without its openings: nothing above it reads those. */
const UNSEEN = { bearings: undefined, foot: undefined, stretches: undefined, on: undefined, headers: undefined }
const fromAbove = (member: Member): object => ({
  ...member,
  ...UNSEEN,
  element: undefined,
  own: { ...member.element, openings: undefined },
})

/** Neither site has been through a pass. */
export function changesBetween(before: Site, after: Site): Changes {
  const removed = before.members.filter(({ id }) => !after.get(id)).map(({ id }) => id)
  const changes: Changes = { changed: new Set(removed), reshaped: new Set(removed), names: new Map() }
  let named: string[] = []
  function byId(a: object, b: object): boolean | undefined {
    if (!isMember(a)) return undefined
    named.push(a.id)
    return isMember(b) && a.id === b.id
  }
  for (const member of after.members) {
    const old = before.get(member.id)
    named = []
    if (old && fieldsAlike(member, old, byId)) {
      changes.names.set(member.id, named)
      continue
    }
    changes.changed.add(member.id)
    if (!old || !isAlike(fromAbove(member), fromAbove(old), byId)) changes.reshaped.add(member.id)
  }
  return changes
}
