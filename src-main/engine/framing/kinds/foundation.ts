import type { Footing, Slab } from '@shared/house/schema'
import { namedSupports, stretchesOn } from '../landing'
import type { FootingMember, Member, SlabMember } from '../members'
import type { FramingKind, Placement } from './kind'

export function placeFooting(element: Footing, { placed, bottom }: Placement): Member[] {
  const { at = [0, 0], from = at, to = at } = element
  return [{ ...placed, kind: 'footing', element, from, to, isPad: !element.from, top: bottom, stretches: [] }]
}

export const FOOTING: FramingKind<FootingMember> = {
  bear(footing, framing) {
    const named = framing.named(footing)
    const supports = named && namedSupports(named, footing.reach)
    return { supports, stretches: supports && !footing.isPad ? stretchesOn(footing, supports, footing.top) : [] }
  },
  supports: ({ supports }) => supports?.tiers.flat() ?? [],
  bearingElevation: ({ top }) => top,
}

export const placeSlab = (element: Slab, { placed, bottom }: Placement): Member[] => [
  { ...placed, kind: 'slab', element, top: bottom },
]

export const SLAB: FramingKind<SlabMember> = {
  bear: () => ({}),
  supports: () => [],
  bearingElevation: ({ top }) => top,
}
