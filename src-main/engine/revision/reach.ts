/**
 * Which members an edit can reach. It follows what a member's step reads of the others, so a check that comes to read
 * something new needs a rule here.
 */
import { highestOf } from '../framing/meeting'
import { isSheet, supportsOf, underOf, type Member, type RoofMember, type WallMember } from '../framing/members'
import { heightOn } from '../framing/roofs/heights'
import type { Site } from '../framing/site'
import { append } from '../takedown/transfer'
import { changesBetween, type Changes } from './changes'

export interface Reach {
  /** Their load, framing or supports may differ, so they are solved and sized again. */
  solved: Set<string>
  /** They keep their load and their section, but are checked again on supports that may be resized. */
  rechecked: Set<string>
  /** Of the solved, the walls and footings that are as before if they take and hand on the same load. A wall speaks for its headers. */
  undisturbed: Set<string>
  /** Members whose load may be the same and yet count for something else, as a deck's does. */
  reshaped: Set<string>
}

/** All that it could load. A header's jack studs move as its bearings are sized. */
const belowOf = (member: Member): Member[] =>
  member.kind === 'header' ? member.foot.tiers.flat() : [...new Set([...supportsOf(member), ...underOf(member)])]

/** Roofs shelter and drift onto each other, and hand their thrust to the floors that tie them. */
function roofingOf({ members }: Site): Member[] {
  const roofs = members.filter((member) => member.kind === 'roof')
  const tied = roofs.filter(({ strips }) => strips.some(({ stance }) => stance === 'leans')).map(({ level }) => level)
  return [...roofs, ...members.filter(({ kind, level }) => kind === 'floor' && tied.includes(level))]
}

const lowestOf = (roof: RoofMember): number =>
  Math.min(roof.plate, ...roof.planes.flatMap((plane) => plane.outline.map((corner) => heightOn(roof, plane, corner))))

/** Those that read a wall without resting on it: a roof that meets its face, and what is under its headers. */
const readersOf = (wall: WallMember, site: Site): Member[] => [
  ...site.near(wall).filter((roof) => roof.kind === 'roof' && highestOf(wall) > lowestOf(roof)),
  ...wall.headers.flatMap(belowOf),
]

function touchedBy({ changed, reshaped }: Changes, before: Site, after: Site): Set<string> {
  const touched = new Set(changed)
  for (const site of [before, after]) {
    for (const member of [...changed].flatMap((id) => site.get(id) ?? [])) {
      const readers = member.kind === 'wall' && reshaped.has(member.id) ? readersOf(member, site) : []
      for (const { id } of [...belowOf(member), ...readers]) touched.add(id)
    }
  }
  return touched
}

/** A support is sized to suit what bears on it, which is then checked on it. A wall is not sized to suit its joists. */
const suits = (support: Member, giver: Member): boolean =>
  giver.kind === 'beam' || giver.kind === 'post' || (isSheet(giver) && support.kind !== 'wall')

/** Neither site has been through a pass. */
export function reachOf(before: Site, after: Site): Reach {
  const below = new Map(after.members.map((member) => [member, belowOf(member)]))
  const above = new Map<Member, Member[]>()
  for (const [member, supports] of below) for (const support of supports) append(above, support, member)
  const roofing = new Set([...roofingOf(before), ...roofingOf(after)].map(({ id }) => id))

  const changes = changesBetween(before, after)
  const touched = touchedBy(changes, before, after)
  const unsettled = new Set<string>()
  for (const [id, named] of changes.names) if (named.some((other) => changes.reshaped.has(other))) unsettled.add(id)
  const solved = new Set([...touched, ...unsettled])
  const rechecked = new Set<string>()
  for (const id of solved) {
    if (roofing.has(id)) for (const other of roofing) solved.add(other)
    const member = after.get(id)
    if (!member) continue
    for (const support of below.get(member) ?? []) solved.add(support.id)
    for (const giver of above.get(member) ?? []) {
      // A header is sized in its wall's step.
      if (member.kind === 'header') solved.add(giver.id)
      else if (suits(member, giver)) rechecked.add(giver.id)
    }
  }
  if ([...rechecked].some((id) => roofing.has(id))) for (const id of roofing) rechecked.add(id)

  const isBearer = ({ id, kind }: Member): boolean => (kind === 'beam' || kind === 'post') && solved.has(id)
  const isAlone = (header: Member): boolean => !touched.has(header.id) && above.get(header)?.length === 1
  const undisturbed = after.members.filter(
    (member) =>
      (member.kind === 'wall'
        ? member.headers.every(isAlone)
        : member.kind === 'footing' && !unsettled.has(member.id)) &&
      !touched.has(member.id) &&
      !below.get(member)?.some((header) => header.kind === 'header' && header.wall !== member) &&
      !above.get(member)?.some(isBearer),
  )
  return {
    solved,
    rechecked: new Set([...rechecked].filter((id) => !solved.has(id))),
    undisturbed: new Set(undisturbed.map(({ id }) => id)),
    reshaped: changes.reshaped,
  }
}
