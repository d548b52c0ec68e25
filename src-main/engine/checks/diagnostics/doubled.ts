import { directionOf, heading } from '@shared/geometry/point'
import { areParallel } from '../../framing/meeting'
import type { Member, PostMember, WallMember } from '../../framing/members'

/** Joists that the user doubled under a post or a parallel wall carry it on purpose, and their checks say how well. */
export const hasDoubledJoists = (floor: Member, supported: PostMember | WallMember): boolean =>
  floor.kind === 'floor' &&
  !!floor.element.member?.doubled &&
  (supported.kind === 'post' || areParallel(directionOf(supported), heading(floor.element.spanAngle)))
