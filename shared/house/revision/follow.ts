/** Takes the user's own members along with the walls, beams and posts that a revision moves. */
import { maxBy } from '../../collections'
import { areParallel, liesOn, runsAlong, touches } from '../../geometry/contact'
import { add, cross, distance, dot, roundPoint, scale, subtract, type Point } from '../../geometry/point'
import { directionOf, lengthOf, normalOf, sideOf, type Segment } from '../../geometry/segment'
import { edgesOf, type Polygon } from '../../geometry/polygon'
import { isFraming } from '../edits/move/side'
import { lineOf, pointOf, ringsOf, traitsOf, transformElement } from '../kinds'
import type { Element } from '../schema'
import { isSame } from './fields'
import { nounOf, remark, type Job } from './job'

/** A post's is a line of no length. */
export interface Move {
  level: string
  was: Segment
  now: Segment
  /** What is under it on the level below goes along. */
  bears: boolean
}

const STILL: Point = [0, 0]
const sizeOf = (by: Point): number => distance(by, STILL)

function axisOf(element: Element): Segment | undefined {
  if (element.kind === 'post') return { from: element.at, to: element.at }
  return isFraming(element) ? { from: element.from, to: element.to } : undefined
}

export function movesOf(before: Element, after: Element): Move[] {
  const [was, now] = [axisOf(before), axisOf(after)]
  const bears = after.kind !== 'wall' || after.bearing !== false
  return was && now && !isSame(was, now) ? [{ level: after.level, was, now, bears }] : []
}

/** What keeps a point as far from the line as it was. */
const acrossBy = ({ was, now }: Move, point: Point): Point =>
  scale(normalOf(now), sideOf(was, point) - sideOf(now, point))

/** A point at an end goes with that end. Elsewhere it goes across with each line that it is on. */
function shiftOf(point: Point, moves: Move[]): Point {
  const ends = moves.flatMap(({ was, now }) =>
    (['from', 'to'] as const).flatMap((end) => (touches(was[end], point) ? [subtract(now[end], was[end])] : [])),
  )
  if (ends.length) return maxBy(ends, sizeOf)
  const [first, ...others] = moves.filter(({ was }) => lengthOf(was) && liesOn(was, point))
  if (!first) return STILL
  const by = acrossBy(first, point)
  const second = others.find(({ now }) => !areParallel(now, first.now))
  if (!second) return by
  const [way, left] = [directionOf(first.now), acrossBy(second, add(point, by))]
  return sizeOf(left) ? add(by, scale(way, dot(left, left) / dot(way, left))) : by
}

/** A line stays parallel: it goes across only with what it runs along, and its ends slide with what they meet. */
function lineAfter(line: Segment, moves: Move[]): Segment {
  const lead = moves.find(({ was }) => lengthOf(was) && runsAlong(was, line))
  const met = moves.filter((move) => move === lead || !lengthOf(move.was) || !areParallel(move.was, line))
  const way = directionOf(line)
  const place = (end: Point): Point => {
    const slid = add(end, scale(way, dot(shiftOf(end, met), way)))
    return lead ? add(slid, acrossBy(lead, slid)) : slid
  }
  return { from: roundPoint(place(line.from)), to: roundPoint(place(line.to)) }
}

/** Each corner is where its two edges now meet. */
function ringAfter(ring: Polygon, moves: Move[]): Polygon {
  const edges = edgesOf(ring).map((edge) => {
    const lead = moves.find(({ was }) => lengthOf(was) && runsAlong(was, edge))
    return lead ? lineAfter(edge, [lead]) : edge
  })
  return edges.map((edge, i) => {
    const before = edges.at(i - 1) ?? edge
    if (isSame(before.to, edge.from) || areParallel(before, edge))
      return isSame(edge.from, ring[i]) ? before.to : edge.from
    const [way, other] = [directionOf(edge), directionOf(before)]
    return roundPoint(add(edge.from, scale(way, cross(subtract(before.to, edge.from), other) / cross(way, other))))
  })
}

const isSound = (before: Segment, after: Segment): boolean =>
  lengthOf(after) > Math.min(0.25, lengthOf(before) / 2) && dot(directionOf(before), directionOf(after)) > 0.999

/** Loads and supports keep their places in plan, unless the whole line has moved. `mergeOpenings` places the openings. */
export function keepStations(element: Element, was: Segment): void {
  const now = lineOf(element)
  if (!now || isSame(lengthOf(was), lengthOf(now))) return
  const bare = element.kind === 'wall' ? { ...element, openings: undefined } : element
  traitsOf(bare).afterStretch?.(bare, was)
}

/** False if it would be skewed or turned inside out, and it is then left as it is. */
function carry(element: Element, moves: Move[]): boolean {
  const [at, line, rings] = [pointOf(element), lineOf(element), ringsOf(element)]
  if (at) {
    const by = shiftOf(at, moves)
    if (sizeOf(by)) transformElement(element, (point) => add(point, by))
  } else if (line) {
    const after = lineAfter(line, moves)
    if (isSame(line, after)) return true
    if (!isSound(line, after)) return false
    // A stair keeps its length, since its treads depend on that.
    if (element.kind === 'stair' && !isSame(lengthOf(line), lengthOf(after))) return false
    if (isSame(lengthOf(line), lengthOf(after)))
      transformElement(element, (p) => add(p, subtract(after.from, line.from)))
    keepStations(Object.assign(element, after), line)
  } else {
    const after = rings.map((ring) => ringAfter(ring, moves))
    const edges = after.flatMap(edgesOf)
    if (isSame(rings, after)) return true
    if (!rings.flatMap(edgesOf).every((edge, i) => isSound(edge, edges[i]))) return false
    for (const [i, ring] of rings.entries()) ring.splice(0, ring.length, ...after[i])
  }
  return true
}

/** A line follows what it runs along, and a post the post on it, unless something that stays is there on its own level. */
function movesFromAbove(element: Element, above: Move[], fixed: Element[]): Move[] {
  const [at, line] = [pointOf(element), lineOf(element)]
  const held = fixed.flatMap((each) => (each.level === element.level && axisOf(each)) || [])
  if (at) return held.some((axis) => distance(axis.from, at) < 0.25) ? [] : above.filter(({ was }) => !lengthOf(was))
  if (!line || held.some((axis) => lengthOf(axis) && runsAlong(axis, line))) return []
  return above.filter(({ was }) => lengthOf(was) && runsAlong(was, line))
}

/** From the top level down, so that a foundation follows the wall on it, and its footing follows in turn. */
export function follow(job: Job, followers: Element[], given: Move[]): void {
  const { house } = job
  const moves = [...given]
  const fixed = house.elements.filter((each) => !followers.includes(each))
  for (const [i, { id }] of [...house.levels.entries()].reverse()) {
    const above = moves.filter(({ level, bears }) => bears && level === house.levels[i + 1]?.id)
    const own = followers.filter(({ level }) => level === id)
    const here = (): Move[] => moves.filter(({ level }) => level === id)
    const leadsOf = (element: Element): Move[] => [...movesFromAbove(element, above, fixed), ...here()]
    // The walls and beams are tried first, so that those which meet them, and the posts under them, can follow.
    const tried = own.filter(isFraming).flatMap((each) => {
      const after = lineAfter(each, leadsOf(each))
      return isSound(each, after) ? movesOf(each, { ...each, ...after }).map((move) => ({ each, move })) : []
    })
    const made: Move[] = []
    for (const element of own.toSorted((a, b) => Number(a.kind === 'footing') - Number(b.kind === 'footing'))) {
      const before = structuredClone(element)
      const others = tried.flatMap(({ each, move }) => (each === element ? [] : move))
      const posts = element.kind === 'footing' ? made.filter(({ was }) => !lengthOf(was)) : []
      if (!carry(element, [...leadsOf(element), ...others, ...posts]))
        remark(
          job.conflicts,
          `This ${nounOf(element)} could not follow what has moved beside it. Move it yourself.`,
          element.id,
        )
      if (!isSame(before, element)) remark(job.changes, 'Moved with what they are attached to', element.id)
      made.push(...movesOf(before, element))
    }
    moves.push(...made)
  }
}
