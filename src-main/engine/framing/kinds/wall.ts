import { lengthOf } from '@shared/geometry/segment'
import { wallValues, type Wall } from '@shared/house/kinds/wall'
import { stretchesOn, supportsUnder } from '../landing'
import { reachOfWall } from '../meeting'
import { complete, type Member, type WallMember } from '../members'
import { placeHeaders } from './header'
import { NOTHING_BELOW, topOf, type FramingKind, type Placement } from './kind'

export function placeWall(element: Wall, placement: Placement): Member[] {
  const { bearing, toRoof, thicknessIn } = wallValues(element)
  const z = topOf(placement, element.height)
  const { from, to } = element
  const top = [0, lengthOf(element)].map((station): [number, number] => [station, z])
  const placed = { ...placement.placed, from, to, bottom: placement.bottom, top, reach: reachOfWall(thicknessIn) }
  const unsupported = { headers: [], supports: NOTHING_BELOW, stretches: [] }
  const wall: WallMember = { ...placed, kind: 'wall', element, bearing, toRoof, ...unsupported }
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
