/** Brings what a wall says of its stud packs and straps, and a footing of its depth, into line with the hardware that was chosen. */
import { distance } from '@shared/geometry/point'
import type { Detail } from '@shared/results/checks'
import type { ShearWall } from '@shared/results/shear-walls'
import { formatLength, formatPoint } from '@shared/units'
import { POST_FT } from '../../../design/lateral/hold-downs'
import type { ChosenJoint } from '../../../design/joints/choose'
import { AT_OPENINGS } from './straps'

/** Gives a wall's details with a stud pack for each end post. A pack that is there already grows to be that post. */
export function withEndPosts(joints: readonly ChosenJoint[]): (id: string, details: Detail[]) => Detail[] {
  const posts = joints.flatMap(
    ({ forces, option }) => option?.endPosts?.map((post) => ({ ...post, at: forces.at })) ?? [],
  )
  const byWall = Map.groupBy(posts, ({ wall }) => wall)
  return (id, details) =>
    (byWall.get(id) ?? []).reduce((all, { at, count, section }) => {
      const there = all.find((each) => each.kind === 'stud pack' && each.at && distance(each.at, at) <= POST_FT)
      const pack: Detail = {
        kind: 'stud pack',
        count,
        section,
        isEndPost: true,
        at,
        text: `${section} end post at ${formatPoint(at)}`,
      }
      if (!there) return [...all, pack]
      if ((there.count ?? 0) >= count) return all
      return all.map((each) =>
        each === there ? { ...there, count, section, text: there.text.replace(/^\S+/, section) } : each,
      )
    }, details)
}

/** By id, a note for each place where an anchor deepens a footing or a slab. */
export function deepeningNotes(
  joints: readonly (ChosenJoint & { member: { id: string } })[],
): (id: string) => Detail[] {
  const all = joints.flatMap(({ forces: { at, line }, option, member }) => {
    if (!option?.deepens) return []
    const { member: id, byIn, lengthFt, cubicFeet } = option.deepens
    const what = line ? 'under the sill bolts' : `around the rod at ${formatPoint(at)}`
    const text = `Deepen it by ${byIn} in for ${formatLength(lengthFt)}, ${what} of ${member.id}`
    return { id, detail: { kind: 'deepening', text, at, cubicFeet } satisfies Detail }
  })
  const byId = Map.groupBy(all, ({ id }) => id)
  return (id) => (byId.get(id) ?? []).map(({ detail }) => detail)
}

/** `joints` are the wall's own. */
export function withChosenStraps(wall: ShearWall, joints: readonly ChosenJoint[] = []): ShearWall {
  if (!wall.straps) return wall
  const chosen = joints.filter(({ forces }) => forces.name === AT_OPENINGS)
  return {
    ...wall,
    straps: wall.straps.map((strap, i) => ({ ...strap, model: chosen[i]?.option?.use ?? strap.model })),
  }
}
