/** Where a bearing wall or a beam crosses the mouth of a wing, the trusses sit on it, and a girder spans only the rest. */
import { between } from '@shared/geometry/convex'
import { cutsBetween, lengthOf, adjacentPairs, stationOf, type Segment } from '@shared/geometry/point'
import { edgesOf } from '@shared/geometry/polygon'
import { highestOf, inLine, MEET_FT } from '../meeting'
import { byId, isOnLevel, type Member, type RoofMember, type Seat } from '../members'
import type { Carrier } from './types'

/** The drawn walls and beams that reach the roof's plate, and that it may bear on. */
function platesOf(roof: RoofMember, members: Member[]): Seat['member'][] {
  const { outline, bearsOn } = roof.element
  const lines = members
    .filter((member) => member.kind === 'beam' || member.kind === 'wall')
    .filter((member) => isOnLevel(member, roof.level) && !member.toRoof && (member.kind === 'beam' || member.bearing))
  const tops = lines.flatMap((wall) =>
    wall.kind === 'wall' && edgesOf(outline).some((edge) => inLine(edge, wall, wall.reach)) ? highestOf(wall) : [],
  )
  const plate = tops.length ? Math.min(roof.plate, Math.max(...tops)) : roof.plate
  return lines
    .filter((member) => member.kind === 'beam' || highestOf(member) >= plate - MEET_FT)
    .filter(({ id }) => !bearsOn?.length || bearsOn.includes(id))
    .sort(byId)
}

export function acrossMouths(
  carrier: Carrier,
  roof: RoofMember,
  members: Member[],
): { seats: Seat[]; open: Segment[] } {
  const seats = (carrier.mouths ?? []).flatMap((mouth) =>
    platesOf(roof, members).flatMap((member): Seat[] => {
      const [from, to] = inLine(mouth, member, member.reach) ?? [0, 0]
      return to - from > 2 * member.reach ? [{ member, ...between(mouth, [from, to]) }] : []
    }),
  )
  if (!seats.length) return { seats, open: [carrier] }
  const held = seats.map(({ from, to }) => [stationOf(carrier, from), stationOf(carrier, to)].sort((a, b) => a - b))
  const open = adjacentPairs(cutsBetween(0, lengthOf(carrier), held.flat()))
    .filter(([from, to]) => to - from > MEET_FT && !held.some(([a, b]) => a < (from + to) / 2 && (from + to) / 2 < b))
    .map((stations) => between(carrier, stations))
  return { seats, open }
}
