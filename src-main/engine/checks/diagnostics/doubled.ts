import { directionOf, heading } from '@shared/geometry/point'
import { areParallel } from '../../framing/meeting'
import type { Member, PostMember, WallMember } from '../../framing/members'

/** Joists that the user doubled under a post or a parallel wall carry it on purpose, and their checks say how well. */
export const hasDoubledJoists = (floor: Member, standing: PostMember | WallMember): boolean =>
  floor.kind === 'floor' &&
  !!floor.element.member?.doubled &&
  (standing.kind === 'post' || areParallel(directionOf(standing), heading(floor.element.spanAngle)))
