/** `sizing.simplify` for wood: the few sections that a house's headers, beams, posts and floors share. */
import { sum } from '@shared/collections'
import { lengthOf } from '@shared/geometry/segment'
import type { Section } from '@shared/materials/types'
import { compareNames } from '@shared/text'
import { isCeiling, isDeck, isSpanning, spacingOf, type Member } from '../../framing/members'
import { specOf, type SizingContext } from '../context'
import { choose, isJoined, isSameSection, meets, type Requirements } from './choose'

const MOST_HEADERS = 5
/** Engineered wood costs about this many times as much as sawn lumber, by weight. */
const ENGINEERED_PRICE = 2
/** One size fewer is worth this many pounds of sawn lumber, or on a floor this share of its joists. */
const [WORTH_LB, WORTH_OF_HEADER_LB, WORTH_OF_JOISTS] = [60, 20, 0.2]
/** Only a header takes a section that costs more than this many times its own. */
const DEAREST = 2.6

/** Members that may share sections have the same name. */
function kinOf(member: Member): string | undefined {
  if (member.element.existing) return undefined
  if (member.kind === 'floor') return isCeiling(member) ? undefined : `floor ${member.level} ${isDeck(member)}`
  return isSpanning(member) || member.kind === 'post' ? member.kind : undefined
}

/** The length of its section that a member takes. A floor's is by its area. */
export function feetOf(member: Member): number {
  if (member.kind === 'floor') return member.area / spacingOf(member)
  return member.kind === 'post' ? member.top - member.bottom : isSpanning(member) ? lengthOf(member) : 0
}

const priceOf = ({ family, weightPlf }: Section): number => weightPlf * (family === 'sawn' ? 1 : ENGINEERED_PRICE)

const nameOf = ({ name, material }: Section): string => `${name} ${material}`

const cheapestFirst = (a: Section, b: Section): number => priceOf(a) - priceOf(b) || compareNames(nameOf(a), nameOf(b))

/** Finds the cheapest of some sections that a member could have in place of its own. Each is checked as if it were being sized. */
function replacerFor(member: Member, own: Section, requirements: Requirements, context: SizingContext) {
  const known = new Map<Section, Section | undefined>()
  let candidates: Section[] | undefined
  const suits = (section: Section): boolean =>
    context.suitsSupported(requirements.above ?? [], { support: member, section })
  const joins = (section: Section): boolean => isJoined(member, section, requirements, context)
  const accepts = (section: Section): boolean =>
    own.family !== 'steel' &&
    section.family !== 'steel' &&
    (member.kind === 'header' || priceOf(section) <= DEAREST * priceOf(own)) &&
    !!requirements.canReplace?.(own, section) &&
    meets(requirements, section) &&
    suits(section) &&
    (joins(section) || !joins(own))
  function tried(section: Section): Section | undefined {
    if (!known.has(section)) {
      const listed = (candidates ??= requirements.candidates()).find((each) => isSameSection(each, section))
      known.set(section, listed && accepts(listed) ? listed : undefined)
    }
    return known.get(section)
  }
  return (sections: readonly Section[]): Section | undefined => {
    if (sections.some((section) => isSameSection(section, own))) return own
    const first = sections.find(tried)
    return first && tried(first)
  }
}

/** As `choose` does, and then a section of the house's palette if one will do. `alone` is the one that it gave up. */
export function chooseSimply(member: Member, requirements: Requirements, context: SizingContext) {
  const size = choose(member, requirements, context)
  const sections = size.sized && !specOf(member)?.group && context.palette?.get(kinOf(member) ?? '')
  const section = sections && replacerFor(member, size.section, requirements, context)(sections)
  return section && section !== size.section ? { ...size, section, alone: size.section } : size
}

export interface SizedMember {
  member: Member
  section: Section
  /** Absent where its section is given, or is its group's. */
  requirements?: Requirements
}

/** Drops one section at a time, the cheapest to do without first, while there are too many or it costs little. */
function fewSections(kin: SizedMember[], context: SizingContext): Section[] {
  const { kind } = kin[0].member
  const users = kin.map(({ member, section, requirements }) => ({
    feet: feetOf(member),
    section,
    replace: requirements && replacerFor(member, section, requirements, context),
  }))
  const totalLb = sum(users, ({ feet, section }) => feet * priceOf(section))
  const worthLb = Math.max(
    kind === 'header' ? WORTH_OF_HEADER_LB : WORTH_LB,
    kind === 'floor' ? WORTH_OF_JOISTS * totalLb : 0,
  )
  let sections = [...new Map(kin.map(({ section }) => [nameOf(section), section])).values()].sort(cheapestFirst)
  for (;;) {
    const drops = sections.map((dropped) => {
      const rest = sections.filter((section) => section !== dropped)
      const moves = users
        .filter(({ section }) => isSameSection(section, dropped))
        .map((user) => ({ user, to: user.replace?.(rest) }))
      const lb = sum(moves, ({ user, to }) => (to ? user.feet * (priceOf(to) - priceOf(dropped)) : Infinity))
      return { rest, moves, lb: Math.round(lb) }
    })
    const best = drops.reduce((a, b) => (b.lb < a.lb ? b : a))
    if (best.lb >= (kind === 'header' && sections.length > MOST_HEADERS ? Infinity : worthLb)) return sections
    for (const { user, to = user.section } of best.moves) user.section = to
    sections = best.rest
  }
}

/** From the members of a house, each at its own least size. */
export function paletteOf(members: SizedMember[], context: SizingContext): NonNullable<SizingContext['palette']> {
  const kins = Map.groupBy(members, ({ member }) => kinOf(member))
  return new Map([...kins].flatMap(([name, kin]) => (name ? [[name, fewSections(kin, context)]] : [])))
}
