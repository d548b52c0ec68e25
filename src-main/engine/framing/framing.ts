import { boxOf } from '@shared/geometry/polygon'
import type { Level } from '@shared/house/schema'
import Flatbush from 'flatbush'
import { byId, outlineOf, type Member } from './members'

/** Farther than any wall's reach, and than any gap that counts as a near miss. */
const MARGIN_FT = 2.1

/** The levels and members of a house, with a spatial index. Every list of members is in order of id. */
export class Framing {
  readonly members: Member[]
  private readonly ids: Map<string, Member>
  private readonly index?: Flatbush
  private readonly neighbors = new Map<string, Member[]>()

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
    let found = this.neighbors.get(member.id)
    if (!found) this.neighbors.set(member.id, (found = this.within(member, MARGIN_FT)))
    return found
  }

  private within(member: Member, margin: number): Member[] {
    const { minX, minY, maxX, maxY } = boxOf(outlineOf(member), margin)
    const indices = this.index?.search(minX, minY, maxX, maxY).sort((a, b) => a - b) ?? []
    return indices.map((i) => this.members[i]).filter(({ id }) => id !== member.id)
  }

  /** The elevation of the top of a level's walls. */
  plateOf(level: number): number {
    return this.levels[level].elevation + this.levels[level].height
  }
}
