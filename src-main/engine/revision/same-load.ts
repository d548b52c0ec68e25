/** Whether a member takes and hands on the same load as before an edit. */
import { distance, EPSILON, type Point } from '@shared/geometry/point'
import { jackFeet } from '../framing/headers'
import { landPoint } from '../framing/landing'
import type { Foot, Member, WallMember } from '../framing/members'
import type { Load } from '../loads/load'
import type { Passed } from '../takedown/pass'
import { isPunchedAlike } from '../takedown/squash-blocks'

const isSameLoad = (a: Load, b: Load): boolean =>
  a.startLb === b.startLb &&
  a.endLb === b.endLb &&
  a.type === b.type &&
  a.source === b.source &&
  a.via === b.via &&
  a.start[0] === b.start[0] &&
  a.start[1] === b.start[1] &&
  a.end[0] === b.end[0] &&
  a.end[1] === b.end[1]

export const landsAsBefore = (landed: Load[], before: Load[], reshaped: Set<string>): boolean =>
  landed.length === before.length &&
  landed.every((load, i) => (load === before[i] || isSameLoad(load, before[i])) && !reshaped.has(load.source))

const isSameTaker = (is: Member, was: Member): boolean => is.id === was.id && isPunchedAlike(is, was)

/** Where it hands on point loads that are over no opening. */
const pointsOf = ({ transfers }: Passed): Point[] =>
  transfers
    .filter(
      ({ to, load }) =>
        distance(load.start, load.end) <= 2 * EPSILON && (typeof to === 'string' || to.kind !== 'header'),
    )
    .map(({ load }) => load.start)

/**
 * Of a wall that is framed as before, though what is under it may not be. Its line loads land where its framing says, but
 * its point loads and its jack studs find their supports during its step.
 */
export function standsAsBefore(wall: WallMember, step: Passed, reshaped: Set<string>): boolean {
  function isSameUnder(foot: Foot, before: Foot, points: () => Point[]): boolean {
    if (!foot.tiers.some((tier) => tier.some(({ id }) => reshaped.has(id)))) return true
    const isSameAt = (point: Point): boolean => {
      const [is, was] = [foot, before].map((each) => landPoint(each, point, wall.bottom))
      return is.length === was.length && is.every((member, i) => isSameTaker(member, was[i]))
    }
    // A foot that is set may be on a header, whose span has since grown with its bearings.
    return !foot.forced && points().every(isSameAt)
  }
  const old = step.member
  return (
    old.kind === 'wall' &&
    isSameUnder(wall.foot, old.foot, () => pointsOf(step)) &&
    old.headers.every((header, i) =>
      isSameUnder(wall.headers[i].foot, header.foot, () => jackFeet(header).filter((foot) => !!foot)),
    )
  )
}
