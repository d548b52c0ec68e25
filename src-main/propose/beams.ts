/** Adds beams, with the posts that they need. */
import { maxBy } from '@shared/collections'
import { areParallel, TOUCH_FT, touches } from '@shared/geometry/contact'
import { between } from '@shared/geometry/convex'
import { distance, type Point } from '@shared/geometry/point'
import { contains, distanceToOutline } from '@shared/geometry/polygon'
import { lengthOf, lineCrossing, pointAt, stationOf, type Segment } from '@shared/geometry/segment'
import { adjacentPairs, evenStations } from '@shared/geometry/stations'
import { isCrawlSpace } from '@shared/house/edits/levels'
import { openingLine } from '@shared/house/edits/places'
import { elementsOfKind } from '@shared/house/lookup'
import type { House, Post } from '@shared/house/schema'
import {
  bareOf,
  beamsAt,
  bottomOf,
  isFoundation,
  levelOf,
  meets,
  passesThrough,
  plateOf,
  wallsOf,
  wallsReaching,
} from './heights'
import { add, offsetBy, type Job } from './job'
import { coarse, forward } from './upright'
import { bears } from './walls'

/** The level, and the height above its plate, of the floor or roof that a beam is for. */
export interface Seat {
  level: string
  offset?: number
}

export interface WantedBeam extends Seat {
  line: Segment
  why: string
  dropped?: boolean
  /** How far it may run on at each end to reach a support, where it would otherwise need a post. */
  reachFt: number
}

/** Posts are cheap in a crawl space, and in the way in a room. */
const spanFor = (house: House, level: string): number =>
  isCrawlSpace(levelOf(house, level)) ? 8 : isFoundation(house, level) ? 12 : 20

export const supportsAt = (house: House, seat: Seat): Segment[] => [
  ...wallsReaching(house, seat.level, plateOf(house, seat)).filter(bears),
  ...beamsAt(house, plateOf(house, seat)),
]

const postsAt = (house: House, seat: Seat): Post[] =>
  elementsOfKind(house, 'post').filter(
    (post) => passesThrough(house, post, seat.level) && bottomOf(house, post) < plateOf(house, seat),
  )

export const stationsOn = (line: Segment, others: Segment[]): number[] =>
  others
    .flatMap((other) => {
      const at = areParallel(line, other) ? undefined : lineCrossing(line, other)
      return at !== undefined && meets(other, pointAt(line, at)) ? at : []
    })
    .sort((a, b) => a - b)

export function addPost(job: Job, level: string, at: Point, toRoof = false): void {
  const there = postsAt(job.house, { level }).find((post) => touches(post.at, at))
  const why = 'Posts were added under beams and under other posts. Move any that is in the way.'
  if (!there) add(job, why, { kind: 'post', level, at, ...(toRoof && { toRoof }) })
  else if (toRoof && !job.given.has(there.id)) there.toRoof = true
}

/** Where posts divide a span that is too long. Each is hidden in a partition if one is near. */
export function postStations(house: House, seat: Seat, line: Segment, [from, to]: [number, number]): number[] {
  const most = spanFor(house, seat.level)
  const even = evenStations(from, to, most).at(0)
  if (even === undefined) return []
  const walls = wallsOf(house).filter((wall) => passesThrough(house, wall, seat.level))
  const doors = walls.flatMap((wall) => (wall.openings ?? []).map((opening) => openingLine(wall, opening)))
  const isClear = (at: number): boolean => !doors.some((door) => meets(door, pointAt(line, at)))
  const hidden = stationsOn(line, walls).filter(
    (at) => at > from + most / 4 && at < Math.min(to - most / 4, from + most),
  )
  const [at = even] = [
    ...hidden.sort((a, b) => coarse(Math.abs(a - even) - Math.abs(b - even))),
    even,
    even - 2,
    even + 2,
  ].filter(isClear)
  return [at, ...postStations(house, seat, line, [at, to])]
}

function addBeam(job: Job, wanted: WantedBeam, line: Segment): void {
  const { house } = job
  const { level, offset, why, dropped, reachFt } = wanted
  const [supports, length] = [supportsAt(house, wanted), lengthOf(line)]
  const isInLine = (at: Point): boolean => Math.abs(distance(at, pointAt(line, stationOf(line, at)))) <= TOUCH_FT
  const wallEnds = supports
    .filter((other) => 'kind' in other && other.kind === 'wall' && areParallel(line, other))
    .flatMap(({ from, to }) => [from, to])
  const crossings = stationsOn(line, supports)
  const held = [
    ...crossings,
    ...[...postsAt(house, wanted).map(({ at }) => at), ...wallEnds].filter(isInLine).map((at) => stationOf(line, at)),
  ].sort((a, b) => a - b)
  const slack = Math.min(0.5, length / 3)
  const holes = elementsOfKind(house, 'floor').flatMap((floor) => (floor.level === level && floor.holes) || [])
  const reaches = (from: number, to: number): boolean =>
    to - from <= reachFt &&
    !holes.some(
      (hole) =>
        distanceToOutline(hole, pointAt(line, (from + to) / 2)) > TOUCH_FT &&
        contains(hole, pointAt(line, (from + to) / 2)),
    )
  const first = held.findLast((at) => at <= Math.min(TOUCH_FT, slack) && reaches(at, 0)) ?? 0
  const last = held.find((at) => at >= length - Math.min(TOUCH_FT, slack) && reaches(length, at)) ?? length
  // A flush beam bears only on the beams that it ends on, so it is cut at each.
  const cuts = stationsOn(line, beamsAt(house, plateOf(house, wanted))).filter(
    (at, i, all) => at > first + slack && at < last - slack && (!i || at - all[i - 1] > slack),
  )
  for (const range of adjacentPairs([first, ...cuts, last]))
    add(job, why, {
      kind: 'beam',
      level,
      ...between(line, range),
      ...offsetBy(offset),
      continuous: false,
      ...(dropped && { dropped }),
    })
  const stops = [first, ...held.filter((at) => at > first && at < last), last]
  const ends = [first, last].filter((end) => !held.some((at) => Math.abs(at - end) <= TOUCH_FT))
  for (const at of [...ends, ...adjacentPairs(stops).flatMap((span) => postStations(house, wanted, line, span))])
    addPost(job, level, pointAt(line, at))
}

/** Beams that can stand by themselves go in first, and then the longest, so that the others may end on them. */
export function addBeams(job: Job, beams: WantedBeam[]): void {
  const left = beams.map((beam) => ({ ...beam, line: forward(beam.line) }))
  while (left.length) {
    const next = maxBy(left, (beam) => {
      const supports = supportsAt(job.house, beam)
      const held = [beam.line.from, beam.line.to].filter((end) => supports.some((other) => meets(other, end)))
      return (held.length === 2 ? 1000 : 0) + coarse(lengthOf(beam.line))
    })
    left.splice(left.indexOf(next), 1)
    for (const line of bareOf(next.line, supportsAt(job.house, next))) addBeam(job, next, line)
  }
}
