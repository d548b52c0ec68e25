/** Carries walls and posts down: onto the walls below, onto new beams and posts, or onto footings. */
import { areParallel, TOUCH_FT, touches } from '@shared/geometry/contact'
import { between } from '@shared/geometry/convex'
import { add as plus, heading } from '@shared/geometry/point'
import { distanceOutside, edgesOf } from '@shared/geometry/polygon'
import { crossing, lengthOf, midpointOf, type Segment } from '@shared/geometry/segment'
import { rangesBetween } from '@shared/geometry/stations'
import { isCrawlSpace } from '@shared/house/edits/levels'
import { openingLine } from '@shared/house/edits/places'
import { baseOf, elementsOfKind } from '@shared/house/lookup'
import type { House, Post, Wall } from '@shared/house/schema'
import { addBeams, addPost, stationsOn, supportsAt, type Seat, type WantedBeam } from './beams'
import { groundAreas } from './enclose'
import {
  alongOf,
  bareOf,
  bareShare,
  bottomOf,
  floorAt,
  footingsUnder,
  isFoundation,
  isOnGround,
  isSolid,
  levelOf,
  levelUnder,
  linesUnder,
  meets,
  STEP_FT,
  topOf,
  wallsOf,
} from './heights'
import { add, offsetBy, type Job } from './job'
import { OVERHANG_FT } from './joists'
import { forward } from './upright'
import { bears, makeBearing, mayBear } from './walls'

/** Joists carry a wall that is off the wall below by no more than their depth (IRC R502.4). */
const OFFSET_FT = 1
/** A beam across a room may be this long to spare it a post. */
const TRANSFER_FT = 20

const isOpen = ({ sound }: Job, { id, bearsOn }: Wall | Post): boolean => !sound.has(id) && !bearsOn

/** The level and height of a beam that would be under it. */
function seatUnder(house: House, standing: Wall | Post, line: Segment): Seat | undefined {
  const z = bottomOf(house, standing)
  const floor = floorAt(house, z, midpointOf(line))
  if (floor) return { level: floor.level, offset: floor.offset }
  const level = levelUnder(house, z) ?? baseOf(standing)
  const { elevation, height, floorDepth } = levelOf(house, level)
  return z - elevation > 2 ? { level, offset: z - elevation - height - floorDepth } : undefined
}

/** Cuts a line where it passes from the ground onto a floor. */
function partsOf(house: House, wall: Wall, line: Segment): { line: Segment; isGround: boolean }[] {
  const edges = elementsOfKind(house, 'floor').flatMap(({ outline }) => edgesOf(outline))
  const cuts = edges.flatMap((edge) => crossing(line, edge) ?? []).filter((at) => at > 0.5 && at < lengthOf(line) - 0.5)
  const parts: { range: [number, number]; isGround: boolean }[] = []
  for (const range of rangesBetween(0, lengthOf(line), cuts)) {
    const [isGround, last] = [isOnGround(house, wall, midpointOf(between(line, range))), parts.at(-1)]
    if (last?.isGround === isGround) last.range[1] = range[1]
    else parts.push({ range, isGround })
  }
  return parts.map(({ range, isGround }) => ({ line: between(line, range), isGround }))
}

/** Adds strips where those lengths of a wall are on the ground, and gives the beams that the rest need. */
export function carryLengths(job: Job, wall: Wall, lengths: Segment[]): WantedBeam[] {
  const { house } = job
  return lengths
    .flatMap((length) => partsOf(house, wall, forward(length)))
    .flatMap(({ line, isGround }) => {
      const seat = isGround ? undefined : seatUnder(house, wall, line)
      if (seat) return { ...seat, line, why: 'Beams were added under walls that have no wall below them.', reachFt: 12 }
      const why = 'Strip footings were added under the walls that bear on the ground. Check their depth against frost.'
      if (isGround) add(job, why, { kind: 'footing', level: baseOf(wall), ...line, ...offsetBy(wall.offset) })
      return []
    })
}

/** Makes the walls under a bearing wall bear, and gives the beams that it needs where there are none. */
export function carryWall(job: Job, wall: Wall): WantedBeam[] {
  const { house } = job
  if (!bears(wall) || !isOpen(job, wall) || wall.followsRoof) return []
  const { walls, beams, strips } = linesUnder(house, wall)
  const below = walls.filter((other) => alongOf(wall, other, OVERHANG_FT) && mayBear(house, other))
  const bare = bareOf(wall, [...beams, ...strips])
  for (const other of below) if (bare.some((line) => alongOf(line, other, OFFSET_FT))) makeBearing(job, other)
  function beyondJoists(line: Segment): Segment[] {
    const floor = floorAt(house, bottomOf(house, wall), midpointOf(line))
    if (!floor) return [line]
    const isAtEdge = bareShare(line, edgesOf(floor.outline), 0.5) < 0.5
    if (isAtEdge && lengthOf(line) <= OVERHANG_FT) return []
    return bareOf(line, below.filter(bears), isAtEdge ? OVERHANG_FT : OFFSET_FT)
  }
  const lengths = bareOf(wall, [...below.filter(bears), ...beams, ...strips]).flatMap(beyondJoists)
  return carryLengths(job, wall, lengths)
}

/** A post ends on a footing, a beam, a post, a solid wall or a header. Anywhere else it is given one of those. */
export function carryPost(job: Job, post: Post): void {
  const { house } = job
  const [{ at }, z] = [post, bottomOf(house, post)]
  const { walls, beams, strips } = linesUnder(house, post)
  const isHeld =
    [...beams, ...strips].some((line) => meets(line, at)) ||
    footingsUnder(house, post).some((pad) => pad.at && touches(pad.at, at)) ||
    elementsOfKind(house, 'post').some(
      (other) =>
        touches(other.at, at) && bottomOf(house, other) < z - TOUCH_FT && topOf(house, other) > z - 2 * STEP_FT,
    )
  if (isHeld || !isOpen(job, post)) return
  const wall = walls.find((each) => meets(each, at))
  const isInDoor = !!wall?.openings?.some((opening) => meets(openingLine(wall, opening), at))
  if (wall && bears(wall) && (isSolid(wall) || isInDoor)) return
  if (isOnGround(house, post, at))
    return void add(job, 'Pads were added under posts.', {
      kind: 'footing',
      level: baseOf(post),
      at,
      ...offsetBy(post.offset),
    })
  const seat = seatUnder(house, post, { from: at, to: at })
  if (!seat) return
  const floor = floorAt(house, z, at)
  if (floor && (!wall || isInDoor) && !isFoundation(house, seat.level)) {
    const joist = forward({ from: at, to: plus(at, heading(floor.spanAngle)) })
    const stations = stationsOn(
      joist,
      supportsAt(house, seat).filter((line) => !areParallel(line, joist)),
    )
    const [from, to] = [
      stations.findLast((each) => each < 0) ?? -Infinity,
      stations.find((each) => each > 1) ?? Infinity,
    ]
    const line = between(joist, [from, to])
    const why = 'Beams were added under posts that stand over a room.'
    if (to - from <= TRANSFER_FT && !floor.holes?.flatMap(edgesOf).some((edge) => crossing(line, edge) !== undefined))
      return addBeams(job, [{ ...seat, line, why, reachFt: 0.5 }])
  }
  addPost(job, seat.level, at)
}

/** A story that is being framed, and has only the ground for a floor, is given a slab. */
export function addSlabs(job: Job, level: string): void {
  const { house } = job
  const standing = wallsOf(house).filter(
    (wall) => baseOf(wall) === level && isOpen(job, wall) && isOnGround(house, wall, midpointOf(wall)),
  )
  if (!standing.length || isCrawlSpace(levelOf(house, level))) return
  for (const outline of groundAreas(house, level))
    if (standing.some((wall) => distanceOutside(outline, midpointOf(wall)) <= TOUCH_FT))
      add(job, 'The ground floor was taken to be a slab on grade.', { kind: 'slab', level, outline })
}
