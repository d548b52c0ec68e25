/** Where a bearing wall or a beam crosses the opening of a wing, the trusses bear on it, and a girder spans only the rest. */
import { between } from '@shared/geometry/convex'
import { lengthOf, midpointOf, stationOf, type Segment } from '@shared/geometry/segment'
import { adjacentPairs, cutsBetween } from '@shared/geometry/stations'
import { seatOfRoof, touches } from '../../building/contact'
import { inLine } from '../../building/meeting'
import type { RoofBeamLine } from '../../building/roofs/types'
import { MEET_FT } from '../../building/tolerances'
import type { BeamMember, Member, RoofMember, SupportSegment, WallMember } from '../members'

/** The drawn walls and beams that reach the roof's plate, and that it may bear on. */
function platesOf(roof: RoofMember, members: readonly Member[]): (WallMember | BeamMember)[] {
  const { bearsOn } = roof.element
  return members
    .filter((member) => member.kind === 'beam' || member.kind === 'wall')
    .filter((member) => !member.toRoof && (member.kind === 'beam' || member.bearing))
    .filter((member) =>
      touches(member, midpointOf(member), { ...seatOfRoof(roof, midpointOf(member)), ledger: roof.plate - MEET_FT }),
    )
    .filter(({ id }) => !bearsOn?.length || bearsOn.includes(id))
}

/** One that only reaches into the opening by its own thickness counts where it carries on from a longer one. */
function supportsAlong(opening: Segment, plates: (WallMember | BeamMember)[]): SupportSegment[] {
  const stretches = plates.map((member) => {
    const [from, to] = inLine(opening, member, member.reach) ?? [0, 0]
    return { member, from, to }
  })
  const long = stretches.filter(({ member, from, to }) => to - from > 2 * member.reach)
  const carriesOn = ({ from, to }: { from: number; to: number }): boolean =>
    to - from > MEET_FT &&
    long.some((other) => Math.min(Math.abs(other.to - from), Math.abs(other.from - to)) <= MEET_FT)
  return stretches
    .filter((stretch) => long.includes(stretch) || carriesOn(stretch))
    .map(({ member, from, to }) => ({ member, ...between(opening, [from, to]) }))
}

export function acrossWingOpenings(
  beamLine: RoofBeamLine,
  roof: RoofMember,
  members: readonly Member[],
): { supportSegments: SupportSegment[]; open: Segment[] } {
  const supportSegments = (beamLine.wingOpenings ?? []).flatMap((wingOpening) =>
    supportsAlong(wingOpening, platesOf(roof, members)),
  )
  if (!supportSegments.length) return { supportSegments, open: [beamLine] }
  const held = supportSegments.map(({ from, to }) =>
    [stationOf(beamLine, from), stationOf(beamLine, to)].sort((a, b) => a - b),
  )
  const open = adjacentPairs(cutsBetween(0, lengthOf(beamLine), held.flat()))
    .filter(([from, to]) => to - from > MEET_FT && !held.some(([a, b]) => a < (from + to) / 2 && (from + to) / 2 < b))
    .map((stations) => between(beamLine, stations))
  return { supportSegments, open }
}
