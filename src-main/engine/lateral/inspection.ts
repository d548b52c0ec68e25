/** What wind, earthquake and soil add to the inspection of one member. */
import type { Inspection } from '@shared/results/inspection'
import { holdDownWallsOf } from '@shared/results/lateral'
import type { Member } from '../framing/members'
import type { Takedown } from '../takedown/pass'
import { holdDownTracesOf } from './trace/hold-down'
import { sidewaysTracesOf } from './trace/sideways'

export function lateralInspectionOf(member: Member, takedown: Takedown): Pick<Inspection, 'lateral' | 'holdDowns'> {
  // A footing or slab is part of no building, and may be under several.
  const lateral = (takedown.context.lateral?.all ?? []).flatMap((braced) => sidewaysTracesOf(member, braced))
  const braced = takedown.context.lateral?.of(member)
  const isHeld = holdDownWallsOf(takedown.bracing).some(({ wall, holdDowns }) => wall === member.id && holdDowns.length)
  return {
    ...(lateral.length && { lateral }),
    ...(isHeld && braced && member.kind === 'wall' && { holdDowns: holdDownTracesOf(member, braced, takedown) }),
  }
}
