/** Where shear walls overturn onto something other than a wall, and what the members there are told. */
import { memoize } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import { listOf } from '@shared/text'
import { byId } from '../../building/parts'
import type { MemberChecks } from '../../design/context'
import type { Member, WallMember } from '../../framing/members'
import type { LateralSystem } from '../../lateral'
import { hasOverstrength, overstrengthOn, overturnerOf } from '../../loads/overstrength'
import { poundsOf } from '../../statics/piece'
import type { SolvedMember, Takedown } from '../../takedown/solved'

/** A shear wall whose end comes down on a beam, a header, a post, joists or rafters. */
export interface Discontinuity {
  readonly wall: WallMember
  readonly supports: Member[]
  /** Where the largest force lands. */
  readonly at: Point
  readonly isSeismic: boolean
}

const CARRIERS: Member['kind'][] = ['beam', 'header', 'post', 'floor', 'roof']

/** Each load of a wind or seismic case that a wall hands to one of those. */
export const landingsOf = memoize(({ solved }: Takedown) =>
  [...solved.values()].flatMap(({ member: wall, transfers }) =>
    wall.kind !== 'wall'
      ? []
      : transfers.flatMap(({ to, load }) =>
          typeof to !== 'string' && CARRIERS.includes(to.kind) && /^[WE]:/.test(load.type) ? { wall, to, load } : [],
        ),
  ),
)

const discontinuitiesOf = memoize((takedown: Takedown): Discontinuity[] => {
  const [landings, { framing }] = [landingsOf(takedown), takedown]
  return [...Map.groupBy(landings, ({ load }) => framing.get(load.source))].flatMap(([wall, own]) => {
    if (wall?.kind !== 'wall') return []
    const supports = [...new Map(own.map(({ to }) => [to.id, to])).values()].sort(byId)
    const { load } = own.reduce((a, b) => (poundsOf(b.load) > poundsOf(a.load) + 1e-6 ? b : a))
    return { wall, supports, at: load.start, isSeismic: own.some((each) => each.load.type[0] === 'E') }
  })
})

export const discontinuitiesIn = (system: LateralSystem, takedown: Takedown): Discontinuity[] =>
  discontinuitiesOf(takedown).filter(({ wall }) => system.building.piers.has(wall))

/** Says how the member's combinations with Ω0 are to be read, or that whoever designs it must use them. */
export function overstrengthNotes(
  { member, carried }: SolvedMember,
  own: MemberChecks,
  { settings }: Takedown,
): Partial<MemberChecks> {
  const overstrength = overstrengthOn(settings, carried)
  if (!overstrength) return {}
  const { factor, redundancy } = overstrength
  const walls = listOf(new Set(carried.flatMap((load) => (overturnerOf(settings, load) ? load.source : [])).sort()))
  const replaces = redundancy > 1 ? `, in place of ρ = ${redundancy}` : ''
  const rule = `Ω0 = ${factor}${replaces} (ASCE 7, 12.3.3.3)`
  if (member.kind !== 'wall' && own.status === 'by others')
    return { notChecked: [`It carries the overturning of ${walls}, and must be designed for overstrength: ${rule}.`] }
  if (member.kind === 'wall' && !own.cases.some(({ combination }) => hasOverstrength(combination))) return {}
  const subject =
    member.kind === 'wall'
      ? 'Its stud packs under a discontinuous shear wall are'
      : `It carries the overturning of ${walls}, so it is`
  const increase =
    settings.method === 'asd' ? '. Dividing by 1.2 stands for the increase in allowable stress (2.4.5)' : ''
  return { details: [{ kind: 'note', text: `${subject} also checked with overstrength: ${rule}${increase}` }] }
}
