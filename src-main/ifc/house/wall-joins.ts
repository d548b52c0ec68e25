/** A model's walls meet at their faces. A house's meet at their center lines. */
import { maxBy } from '@shared/collections'
import { add, lerp, scale, type Point } from '@shared/geometry/point'
import {
  distanceTo,
  lengthOf,
  lineCrossing,
  midpointOf,
  normalOf,
  pointAt,
  sideOf,
  sineBetween,
  type Segment,
} from '@shared/geometry/segment'
import { common, sizeOf } from './wall-leaves'
import { isParallel, overlapOf, rangeOn, type Standing } from './wall-pieces'

const SLACK_FT = 0.2
type Body = Segment & { half: number }

/** Slides a line onto the first of the bodies that it runs in, and gives how far. */
export function alignWith(line: Segment, bodies: Body[], ownHalf = 0): number {
  const sideFrom = (body: Body): number => sideOf(body, midpointOf(line))
  const body = bodies.find(
    (each) =>
      isParallel(each, line) &&
      overlapOf(each, line) > -1 &&
      Math.abs(sideFrom(each)) < Math.min(0.55, Math.max(each.half, ownHalf) + 0.02),
  )
  if (!body) return 0
  const moved = Math.abs(sideFrom(body))
  for (const end of ['from', 'to'] as const) line[end] = add(line[end], scale(normalOf(body), -sideOf(body, line[end])))
  return moved
}

/** Where an end meets the center line of a body that it touches. */
export function meetingOf(line: Body, end: 'from' | 'to', bodies: Body[]): Point | undefined {
  const station = end === 'from' ? 0 : lengthOf(line)
  const met = bodies.flatMap((body) => {
    const sine = Math.abs(sineBetween(line, body))
    const at = sine > 0.15 ? lineCrossing(line, body) : undefined
    if (at === undefined || Math.abs(at - station) > lengthOf(line) - Math.abs(at - station) + body.half) return []
    const reach = (body.half + line.half * Math.sqrt(1 - Math.min(1, sine * sine))) / Math.max(sine, 0.5) + SLACK_FT
    const isMet =
      Math.abs(at - station) <= reach && distanceTo(body, pointAt(line, at)) <= line.half + body.half + SLACK_FT
    return isMet ? at : []
  })
  return met.length
    ? pointAt(
        line,
        maxBy(met, (at) => -Math.abs(at - station)),
      )
    : undefined
}

/** Halfway to the end of a wall that carries on from this one. */
function buttOf(wall: Standing, end: 'from' | 'to', others: Standing[]): Point | undefined {
  const next = others
    .filter((other) => Math.abs(sineBetween(wall, other)) <= 0.15 && overlapOf(wall, other) < 0.5)
    .flatMap(({ from, to }) => [from, to])
    .find((point) => lengthOf({ from: point, to: wall[end] }) < 0.35)
  return next && lerp(next, wall[end], 0.5)
}

const isSolid = ({ material }: Standing): boolean => !!material && material !== 'stud'

/** What is left of a wall beside one that runs on its line, through its height. That one takes it in if nothing is. */
function partsBeside(wall: Standing, other: Standing): Standing[] {
  const isShared =
    wall.level === other.level &&
    isParallel(wall, other) &&
    Math.abs(sideOf(other, midpointOf(wall))) < 0.05 &&
    overlapOf(wall, other) > SLACK_FT &&
    sizeOf(common(wall.heights, other.heights)) > 0.85 * sizeOf(wall.heights)
  if (!isShared) return [wall]
  const [start, end] = rangeOn(wall, other)
  const note = 'Where two walls ran on one line, the one of concrete or masonry was kept, or else the longer.'
  const parts = [
    ...(start >= 0.5 ? [{ to: pointAt(wall, start) }] : []),
    ...(end <= lengthOf(wall) - 0.5 ? [{ from: pointAt(wall, end) }] : []),
  ].map((ends) => ({ ...wall, ...ends, notes: [...wall.notes, note] }))
  other.notes.push(note)
  if (!parts.length) other.products = [...other.products, ...wall.products]
  return parts
}

/** Walls that were side by side or end to end may share a line once they are joined, and would be counted twice. */
function withoutOverlaps(walls: Standing[]): Standing[] {
  const partsOf = new Map<Standing, Standing[]>()
  for (const wall of walls.toSorted((a, b) => Number(isSolid(b)) - Number(isSolid(a)))) {
    let parts = [wall]
    for (const other of [...partsOf.values()].flat()) parts = parts.flatMap((part) => partsBeside(part, other))
    partsOf.set(wall, parts)
  }
  return walls.flatMap((wall) => partsOf.get(wall) ?? [])
}

/** `walls` has the longest of each level first. */
export function joinWalls(walls: Standing[]): Standing[] {
  const done: Standing[] = []
  for (const wall of walls.toSorted(
    (a, b) => Math.round(lengthOf(b) / 2) - Math.round(lengthOf(a) / 2) || a.level - b.level,
  )) {
    const near = done.filter(({ level }) => Math.abs(level - wall.level) <= 1)
    wall.moved = alignWith(wall, near, wall.half)
    if (wall.moved > 1 / 12)
      wall.notes.push(
        'A wall was moved by less than half a thickness, onto the center line of the wall under, over or beside it.',
      )
    done.push(wall)
  }
  const ends = walls.map((wall) => {
    const others = walls.filter((other) => other !== wall && sizeOf(common(other.heights, wall.heights)) > 0.4)
    // Masonry goes on to the masonry that it is bonded to, past a partition that touches it.
    const bonded = isSolid(wall) ? others.filter(isSolid) : []
    const endOf = (end: 'from' | 'to'): Point =>
      meetingOf(wall, end, bonded) ?? meetingOf(wall, end, others) ?? buttOf(wall, end, others) ?? wall[end]
    return { from: endOf('from'), to: endOf('to') }
  })
  walls.forEach((wall, i) => Object.assign(wall, ends[i]))
  return withoutOverlaps(walls)
}
