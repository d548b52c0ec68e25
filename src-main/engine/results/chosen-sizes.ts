/** The sizes that the engine chose, as the fields that would lock them. */
import type { ChosenSize } from '@shared/house/remodel/existing'
import type { MemberSpec } from '@shared/materials/schema'
import { footingLock } from '../design/concrete/footing'
import type { Member } from '../framing/members'
import type { SolvedMember, Takedown } from '../takedown/solved'

function lockOf({ design }: SolvedMember): ChosenSize['lock'] {
  if (!design.sized) return undefined
  if (design.type === 'footing') return footingLock(design, design.size)
  const doubled = design.type === 'joists' && design.underLoads !== design.section
  return design.section && { member: { ...design.section.spec, ...(doubled && { doubled }) } }
}

export function chosenSizesOf(takedown: Takedown): ChosenSize[] {
  const all = [...takedown.solved.values()]
  /** A roof names one section for all of its hips and valleys. */
  const heaviestHipOf = (roof: Member): MemberSpec | undefined =>
    all
      .flatMap(({ member, design }) => (member.kind === 'beam' && member.roof === roof && design.section) || [])
      .sort((a, b) => b.weightPlf - a.weightPlf)[0]?.spec
  return all.map((solved) => {
    const { member } = solved
    return {
      id: member.id,
      lock: lockOf(solved),
      ...(member.kind === 'header' && { bearingIn: member.bearingIn }),
      ...(member.kind === 'roof' && { hipMember: heaviestHipOf(member) }),
    }
  })
}
