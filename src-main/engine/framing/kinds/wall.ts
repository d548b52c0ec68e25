import { lengthOf } from '@shared/geometry/point'
import { wallValues, type Wall } from '@shared/house/kinds/wall'
import { stretchesOn, supportsUnder } from '../landing'
import { reachOfWall } from '../meeting'
import { complete, type Member, type WallMember } from '../members'
import { placeHeaders } from './header'
import { NOTHING_BELOW, topOf, type FramingKind, type Placement } from './kind'

export function placeWall(element: Wall, placement: Placement): Member[] {
  const { bearing, toRoof, thicknessIn } = wallValues(element)
  const z = topOf(placement, element.height)
  const wall: WallMember = {
    ...placement.placed,
    kind: 'wall',
    element,
    from: element.from,
    to: element.to,
    bearing,
    toRoof,
    bottom: placement.bottom,
    reach: reachOfWall(thicknessIn),
    top: [
      [0, z],
      [lengthOf(element), z],
    ],
    headers: [],
    supports: NOTHING_BELOW,
    stretches: [],
  }
  return [complete(wall, { headers: placeHeaders(wall) }), ...wall.headers]
}

export const WALL: FramingKind<WallMember> = {
  bear(wall, framing) {
    const supports = supportsUnder(wall, framing)
    return { supports, stretches: stretchesOn(wall, supports, wall.bottom) }
  },
  supports: ({ headers, supports }) => [...headers, ...supports.tiers.flat()],
  restsOn: ({ stretches }) => stretches.flatMap(({ on }) => on),
  bearingElevation: ({ bottom }) => bottom,
}
