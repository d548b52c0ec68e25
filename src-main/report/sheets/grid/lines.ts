/** Chooses the grid: a few lines along the house's own axes, on the center lines of its walls and rows of posts. */
import { groupsBy, maxBy, memoize, rangeOf, sum } from '@shared/collections'
import { add, angleOf, dot, heading, roundOff, scale, type Point } from '@shared/geometry/point'
import { directionOf, lengthOf, midpointOf, type Segment } from '@shared/geometry/segment'
import { shapesOfKind } from '@shared/results/model'
import { compareNames } from '@shared/text'
import type { Study } from '../../study'

interface GridLine {
  /** A move is saved under it. It names a member on the line, so it outlasts edits that rename the lines. */
  key: string
  name: string
  /** Its distance from the origin, along its axis. */
  station: number
  /** The user's move, which `station` includes. */
  movedBy: number
}

export interface GridAxis {
  /** The unit vector along which stations are measured. The lines are square to it. */
  way: Point
  lines: GridLine[]
}

/** The numbered lines, from the left, and the lettered lines, from the top. */
type Grid = [numbers: GridAxis, letters: GridAxis]

/** Dimensions are to an eighth of an inch. */
const STEPS_PER_FOOT = 96
/** Lines are at least this far apart, in feet, but for the first and the last. */
const LEAST_BAY = 3
/** A line needs this many feet of wall, or the like. */
const LEAST_WEIGHT = 8
/** In a large house, there is at most one line in this many feet. */
const USUAL_BAY = 8
const [PAD_WEIGHT, POST_WEIGHT] = [2.5, 0.5]
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ'

const snap = (feet: number): number => Math.round(feet * STEPS_PER_FOOT) / STEPS_PER_FOOT

/** The station nearest to this one that is a whole step from the grid. Dimensions between such stations add up. */
export function snapTo({ lines }: GridAxis, station: number): number {
  const origin = lines[0]?.station ?? 0
  return origin + snap(station - origin)
}

export const isSquareTo = (way: Point, line: Segment): boolean => Math.abs(dot(way, directionOf(line))) < 0.002

type Part = Segment & { id: string; weight: number }

function partsOf({ model: { shapes }, results }: Study): Part[] {
  const shear = new Set(results.lateral?.shearWalls.map(({ wall }) => wall))
  const walls = shapesOfKind(shapes, 'wall').filter(
    ({ id, bearing, foot, isChimney }) => (bearing || shear.has(id)) && !foot && !isChimney,
  )
  const [pads, strips] = ['pad', 'strip'].map((form) =>
    shapesOfKind(shapes, 'footing').filter((each) => each.form === form),
  )
  const spots = [
    ...pads.map(({ id, from }) => ({ id, from, to: from, weight: PAD_WEIGHT })),
    ...shapesOfKind(shapes, 'post').map(({ id, at }) => ({ id, from: at, to: at, weight: POST_WEIGHT })),
  ]
  const weighed = (lines: (Segment & { id: string })[], share: number): Part[] =>
    lines.map(({ id, from, to }) => ({ id, from, to, weight: share * lengthOf({ from, to }) }))
  return [...weighed(walls, 1), ...weighed(strips, 0.5), ...spots]
}

/** The direction that most walls run in or square to, from -45 to 45 degrees. */
function angleOfHouse(parts: Part[]): number {
  const angleOfPart = (part: Part): number => ((angleOf(directionOf(part)) + 404.99) % 90) - 44.99
  const ways = groupsBy(parts.filter(lengthOf), (part) => Math.round(angleOfPart(part) * 2))
  if (!ways.length) return 0
  const commonest = maxBy(ways, (alike) => sum(alike, ({ weight }) => weight))
  return angleOfPart(maxBy(commonest, lengthOf))
}

interface Candidate {
  station: number
  weight: number
  /** From the weightiest. */
  ids: string[]
}

function candidatesOf(parts: Part[], way: Point): Candidate[] {
  const square = parts
    .filter((part) => !lengthOf(part) || isSquareTo(way, part))
    .map((part) => ({ ...part, station: dot(midpointOf(part), way) }))
    .sort((a, b) => a.station - b.station)
  const rows: (typeof square)[] = []
  for (const part of square) {
    const row = rows.at(-1)
    if (row && part.station - row[0].station < 0.02) row.push(part)
    else rows.push([part])
  }
  return rows.map((row) => {
    row.sort((a, b) => Math.round((b.weight - a.weight) * 100) || compareNames(a.id, b.id))
    return { station: row[0].station, weight: sum(row, ({ weight }) => weight), ids: row.map(({ id }) => id) }
  })
}

function chosenFrom(candidates: Candidate[]): Candidate[] {
  if (!candidates.length) return []
  const ends = rangeOf(candidates.map(({ station }) => station))
  const weightiest = candidates.toSorted((a, b) => Math.round((b.weight - a.weight) * 100))
  const chosen = new Set(ends.map((end) => weightiest.find(({ station }) => Math.abs(station - end) < 1)!))
  const most = Math.max(7, Math.ceil((ends[1] - ends[0]) / USUAL_BAY))
  for (const candidate of weightiest) {
    if (chosen.size >= most || candidate.weight < LEAST_WEIGHT) break
    if ([...chosen].every(({ station }) => Math.abs(station - candidate.station) > LEAST_BAY - 0.01))
      chosen.add(candidate)
  }
  return [...chosen]
}

function letterOf(index: number): string {
  const rounds = Math.floor(index / LETTERS.length)
  return (rounds ? letterOf(rounds - 1) : '') + LETTERS[index % LETTERS.length]
}

function axisOf(study: Study, parts: Part[], way: Point, series: 'number' | 'letter'): GridAxis {
  const moves = new Map(study.house.sheets?.grid?.map(({ line, by }) => [line, by]))
  const lines = chosenFrom(candidatesOf(parts, way))
    .map(({ station, ids }) => {
      const keys = ids.map((id) => `${series} ${id}`)
      const key = keys.find((each) => moves.has(each)) ?? keys[0]
      const movedBy = moves.get(key) ?? 0
      return { key, movedBy, station: station + movedBy }
    })
    .sort((a, b) => a.station - b.station)
  const origin = roundOff(lines[0]?.station ?? 0)
  return {
    way,
    lines: lines.map((line, i) => ({
      ...line,
      station: origin + snap(line.station - origin),
      name: series === 'number' ? `${i + 1}` : letterOf(i),
    })),
  }
}

export const gridOf = memoize((study: Study): Grid => {
  const parts = partsOf(study)
  const angle = angleOfHouse(parts)
  return [axisOf(study, parts, heading(angle), 'number'), axisOf(study, parts, heading(angle - 90), 'letter')]
})

/** The least rectangle along the grid that holds the points. */
export function gridRingOf(study: Study, points: Point[]): Point[] {
  const [first, second] = gridOf(study).map(({ way }) =>
    rangeOf(points.length ? points.map((point) => dot(point, way)) : [0]).map((station) => scale(way, station)),
  )
  return first.flatMap((a) => second.map((b) => add(a, b)))
}
