import type { Post } from '@shared/house/schema'
import { landPoint, supportsUnder } from '../landing'
import type { Member, PostMember } from '../members'
import { NOTHING_BELOW, topOf, type FramingKind, type Placement } from './kind'

export function placePost(element: Post, placement: Placement): Member[] {
  const { at, toRoof = false } = element
  const { placed, bottom } = placement
  const top = topOf(placement, element.height)
  const unsupported = { supports: NOTHING_BELOW, on: [], beams: 0 }
  return [{ ...placed, kind: 'post', element, from: at, to: at, toRoof, bottom, top, ...unsupported }]
}

export const POST: FramingKind<PostMember> = {
  bear(post, framing) {
    const supports = supportsUnder(post, framing)
    return { supports, on: landPoint(supports, post.from, post.bottom) }
  },
  supports: ({ on }) => on,
  bearingElevation: ({ bottom }) => bottom,
}
