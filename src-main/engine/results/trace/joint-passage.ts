/** Which of the vertical load passes through a joint. */
import { rangeOf } from '@shared/collections'
import { distance, type Point } from '@shared/geometry/point'
import { directionOf, distanceTo, lengthOf, pointAt, stationOf, type Segment } from '@shared/geometry/segment'
import type { JointForces } from '@shared/results/joints'
import { checkHouse } from '../../checks'
import { isSpread } from '../../checks/joints/stories/link-loads'
import type { Transfer } from '../../distribution/transfer'
import { isFloorOrRoof, isSpanning, spacingOf, wallOf, type Member } from '../../framing/members'
import { partOf, type Load } from '../../loads/load'
import { idsAbove } from '../../takedown/graph'
import type { SolvedMember, Takedown } from '../../takedown/solved'
import { passageInto, type Passage } from './passage'

export interface JointPassage extends Passage {
  /** What the load is, as a sentence. */
  about: string
}

/** A load this near a joint's end, or its point, is in it. */
const NEAR_FT = 0.01

/** The part of a load that lies between the ends of a line. */
function within(line: Segment, load: Load): Load | undefined {
  const [length, first, last] = [lengthOf(line), stationOf(line, load.start), stationOf(line, load.end)]
  const [low, high] = rangeOf([first, last])
  if (low >= -NEAR_FT && high <= length + NEAR_FT) return load
  if (high <= NEAR_FT || low >= length - NEAR_FT) return undefined
  const [from, to] = rangeOf([0, length].map((station) => (station - first) / (last - first)))
  return partOf(load, Math.max(0, from), Math.min(1, to))
}

const gapTo = ({ start, end }: Load, at: Point): number =>
  distance(start, end) > NEAR_FT ? distanceTo({ from: start, to: end }, at) : distance(start, at)

/** The point loads at the place that is nearest, and the spread load on `widthFt` around it. */
function around(at: Point, transfers: readonly Transfer[], widthFt: number): (load: Load) => Load | undefined {
  const points = transfers.filter(({ load }) => !isSpread(load))
  const reach = widthFt / 2 || Math.min(...points.map(({ load }) => gapTo(load, at))) + NEAR_FT
  return (load) => {
    if (!isSpread(load)) return points.length && gapTo(load, at) <= reach ? load : undefined
    if (!widthFt || gapTo(load, at) > reach) return undefined
    const [x, y] = directionOf({ from: load.start, to: load.end })
    const [from, to] = [-reach, reach].map((feet): Point => [at[0] + x * feet, at[1] + y * feet])
    return within({ from, to }, load)
  }
}

/** The load that those members send through a place, or with none, all that `isOwn` picks. */
function passageOf(
  senders: readonly SolvedMember[],
  isOwn: (transfer: Transfer) => boolean,
  place: Pick<JointForces, 'at' | 'line'> | undefined,
  widthFt: number,
  { graph }: Takedown,
): Passage {
  const ids = new Set(senders.map(({ member }) => member.id))
  const own = senders.flatMap(({ transfers }) => transfers.filter(isOwn))
  const line = place?.line && lengthOf(place.line) > NEAR_FT ? place.line : undefined
  const cut = place && !line ? around(place.at, own, widthFt) : (load: Load) => (line ? within(line, load) : load)
  return {
    above: new Set(senders.flatMap(({ member }) => [member.id, ...idsAbove(graph, member)])),
    partOf: (transfer) => (ids.has(transfer.from.id) && isOwn(transfer) ? cut(transfer.load) : undefined),
  }
}

const sentTo =
  (isSupport: (member: Member) => boolean) =>
  ({ to }: Transfer): boolean =>
    typeof to !== 'string' && isSupport(to)

function throughPlies(solved: SolvedMember, forces: JointForces, takedown: Takedown): JointPassage | undefined {
  const { member, design, carried } = solved
  if (!isSpanning(member) || !(forces.down || forces.plf)) return undefined
  const isFlitch = design.section?.family === 'flitch'
  const about = 'The load that its plies share here. The fasteners pass on the part that the loaded ply does not keep.'
  if (isFlitch && !forces.line && member.bearings.some(({ at }) => distance(pointAt(member, at), forces.at) < 1e-6))
    return { ...passageOf([solved], () => true, forces, 0, takedown), about }
  const { joints } = checkHouse(takedown)
  const isHung = (id: string): boolean =>
    !!joints.get(id)?.some(({ forces: { kind, on } }) => kind === 'hanger' && on === member.id)
  const senders = [...new Set(carried.map(({ via }) => via))].flatMap((id) =>
    id !== member.id && (isFlitch || isHung(id)) ? (takedown.solved.get(id) ?? []) : [],
  )
  const isOn = sentTo(({ id }) => id === member.id)
  // A stair's load is taken at one place, though it is spread.
  const isAtPoint = ({ from, load }: Transfer): boolean => !isSpread(load) || (from.kind === 'stair' && !isFlitch)
  const isOwn = (each: Transfer): boolean => isOn(each) && isAtPoint(each) === !forces.line
  const stair = senders.find(
    ({ member: { kind }, transfers }) =>
      kind === 'stair' && transfers.some((each) => isOwn(each) && gapTo(each.load, forces.at) <= NEAR_FT),
  )
  return { ...passageOf(stair ? [stair] : senders, isOwn, stair ? undefined : forces, 0, takedown), about }
}

/** Undefined for a joint that carries no vertical load. */
export function jointPassageOf(
  solved: SolvedMember,
  forces: JointForces,
  takedown: Takedown,
): JointPassage | undefined {
  const [{ member }, { kind, on, line, down, up, plf }] = [solved, forces]
  if (kind === 'plies') return throughPlies(solved, forces, takedown)
  if (kind === 'shear transfer' || (kind !== 'heel' && !down && !up && (!plf || kind === 'anchor'))) return undefined
  const support = takedown.framing.get(on ?? '')
  if (kind === 'heel' || (!support && member.kind === 'roof')) {
    const about = 'The load on the rafters, whose thrust or whose bearing on each other makes its force.'
    return { ...passageOf([solved], () => true, undefined, 0, takedown), about }
  }
  if (!support && member.kind === 'wall')
    return { ...passageInto(member, takedown), about: 'The load on the top of its wall, along the whole of it.' }
  const about = line
    ? 'The load that passes through it, along the whole of its line.'
    : 'The load that passes through it.'
  const isOn = sentTo(({ id }) => id === on)
  // A sill's bolts are listed on the wall under it.
  if (support && member.kind === 'wall' && !solved.transfers.some(isOn)) {
    const isHeld = sentTo(({ id }) => id === member.id)
    return { ...passageOf([takedown.solved.get(support.id) ?? []].flat(), isHeld, forces, 0, takedown), about }
  }
  const isOwn = (transfer: Transfer): boolean => {
    if (!support) return transfer.to === 'unresolved'
    if (kind === 'ledger') return sentTo((to) => wallOf(to)?.id === on)(transfer)
    // Jack studs and squash blocks take all that comes down at their place, whatever is under them.
    if (support.id === wallOf(member)?.id || (kind === 'rim' && !line)) return true
    return isOn(transfer) && (kind !== 'rim' || isSpread(transfer.load))
  }
  const widthFt = isFloorOrRoof(member) && !line && kind !== 'bearing' && kind !== 'nailing' ? spacingOf(member) : 0
  return { ...passageOf([solved], isOwn, forces, widthFt, takedown), about }
}
