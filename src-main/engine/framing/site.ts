import { boxOf } from '@shared/geometry/polygon'
import type { Level } from '@shared/house/schema'
import { sortFew } from '@shared/lists'
import Flatbush from 'flatbush'
import { byId, outlineOf, type Member } from './members'

/** Farther than any wall's reach, and than any gap that counts as a near miss. */
const MARGIN_FT = 2.1

const ascending = (a: number, b: number): number => a - b

/** The levels and members of a house, with a spatial index. Everything comes back in order of id. */
export class Site {
  readonly members: Member[]
  private readonly ids: Map<string, Member>
  private readonly index?: Flatbush
  private readonly neighbours = new Map<Member, Member[]>()

  constructor(
    readonly levels: Required<Omit<Level, 'underlay'>>[],
    members: Member[],
  ) {
    this.members = members.toSorted(byId)
    this.ids = new Map(members.map((member) => [member.id, member]))
    if (!members.length) return
    this.index = new Flatbush(members.length)
    for (const member of this.members) {
      const { minX, minY, maxX, maxY } = boxOf(outlineOf(member))
      this.index.add(minX, minY, maxX, maxY)
    }
    this.index.finish()
  }

  get(id: string): Member | undefined {
    return this.ids.get(id)
  }

  /** The members that its `bearsOn` names, or undefined when the geometry decides. */
  named(member: Member): Member[] | undefined {
    const ids = member.element.bearsOn
    return ids?.length ? [...new Set(ids)].flatMap((id) => this.get(id) ?? []).sort(byId) : undefined
  }

  /** The other members, of any level, that may be close to it in plan. */
  near(member: Member, margin?: number): readonly Member[] {
    if (margin !== undefined) return this.within(member, margin)
    let found = this.neighbours.get(member)
    if (!found) this.neighbours.set(member, (found = this.within(member, MARGIN_FT)))
    return found
  }

  private within(member: Member, margin: number): Member[] {
    const { minX, minY, maxX, maxY } = boxOf(outlineOf(member), margin)
    const found: Member[] = []
    const places = sortFew(this.index?.search(minX, minY, maxX, maxY) ?? [], ascending)
    for (let i = 0; i < places.length; i++) if (this.members[places[i]] !== member) found.push(this.members[places[i]])
    return found
  }

  /** The elevation of the top of a level's walls. */
  plateOf(level: number): number {
    return this.levels[level].elevation + this.levels[level].height
  }
}
