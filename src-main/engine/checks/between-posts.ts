/** A load that stands over a beam's post goes straight to that post, so the beam is not sized for it. It still passes through the beam. */
import { pointAt } from '@shared/geometry/segment'
import { FACTORED } from '@shared/results/method'
import { formatPoint, formatPounds } from '@shared/units'
import { allPass } from '../design/check-case'
import type { MemberChecks } from '../design/context'
import { pinchedWebCases } from '../design/members/steel-web'
import { wallOf, type BeamMember } from '../framing/members'
import { designRange } from '../loads/combinations'
import type { SolvedMember, Takedown } from '../takedown/solved'

/** Any beam can take a smaller load. */
const MIN_LB = 500

/** The posts under the beam that also carry a post or a wall of a higher level. */
export function pinchesOf(beam: BeamMember, { framing, solved, settings }: Takedown) {
  function isFromAbove(via: string): boolean {
    const member = framing.get(via)
    const above = member?.kind === 'post' ? member : member && wallOf(member)
    return !!above && above.base > beam.level
  }
  return beam.bearings.flatMap(({ at, on }) =>
    on.flatMap((post) => {
      if (post.kind !== 'post' || post.level > beam.level) return []
      const onPost = solved.get(post.id)?.carried ?? []
      const through = onPost.filter(({ via }) => isFromAbove(via))
      const lb = designRange(settings, through).max
      return lb < MIN_LB ? [] : { at, post, lb, through, reaction: onPost.filter(({ via }) => via === beam.id) }
    }),
  )
}

/** A wide flange's web is checked. One that Loadpath sized is told to have stiffeners where its web is too thin. Any other beam has a joint there. */
export function betweenPosts({ member, design }: SolvedMember, takedown: Takedown): Partial<MemberChecks>[] {
  if (member.kind !== 'beam' || design.type !== 'spanning') return []
  const { section, sized } = design
  if (section.family !== 'steel' || section.form !== 'W') return []
  return pinchesOf(member, takedown).map((pinch) => {
    const load = `the ${formatPounds(pinch.lb)}${FACTORED[takedown.settings.method]} that passes through it to post ${pinch.post.id}, at ${formatPoint(pointAt(member, pinch.at))}`
    const cases = pinchedWebCases(member, section, pinch, takedown)
    return sized && !allPass(cases)
      ? {
          details: [{ kind: 'note', text: `Its web needs stiffeners for ${load}` }],
          notChecked: ['Its web stiffeners are not checked.'],
        }
      : { cases }
  })
}
