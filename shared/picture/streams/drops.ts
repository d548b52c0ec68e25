/** Groups flows into drops. A drop is a place where one drawn stream of load passes from a member to the next. */
import { groupsBy } from '../../collections'
import { distance, dot, lerp, scale, type Point } from '../../geometry/point'
import { directionOf, distanceTo } from '../../geometry/segment'
import { rangesBetween } from '../../geometry/stations'
import type { ByType } from '../../loads'
import type { Flow, HeaderShape, Point3 } from '../../results/model'

/** A line load is gathered into one stream for each lane of this width. */
export const LANE_FT = 4

export interface Drop extends Omit<Flow, 'load'> {
  /** Where its stream runs: between `start` and `end`. */
  at: Point
  /** Negative for uplift. */
  lb: number
  /** True for the weight of the wall below an opening, which no load from above joins. */
  underOpening: boolean
}

/** A straight piece of a stream, in the direction that gravity load takes. */
export interface Reach {
  from: Point3
  to: Point3
  /** At each end; negative for uplift. */
  lb: [number, number]
}

/** Lanes are counted from the plan's origin, whichever way a member was drawn, so stacked walls share lanes. */
function laneAxis({ start, end }: Flow): Point {
  const way = directionOf({ from: start, to: end })
  return dot(way, [0.8191, 0.5737]) < 0 ? scale(way, -1) : way
}

type Gathered = Omit<Drop, 'underOpening'>

function cutIntoLanes(flow: Flow, lb: number): (Gathered & { lane: number })[] {
  const axis = laneAxis(flow)
  const [start, end] = dot(flow.start, axis) < dot(flow.end, axis) ? [flow.start, flow.end] : [flow.end, flow.start]
  const [first, last] = [dot(start, axis), dot(end, axis)]
  const point = (station: number): Point => lerp(start, end, (station - first) / (last - first))
  const edges: number[] = []
  for (let edge = Math.ceil(first / LANE_FT) * LANE_FT; edge < last; edge += LANE_FT) edges.push(edge)
  return rangesBetween(first, last, edges).map(([a, b]) => {
    const lane = Math.floor((a + b) / 2 / LANE_FT)
    const part = { start: point(a), end: point(b), at: point((lane + 0.5) * LANE_FT), lane }
    return { from: flow.from, to: flow.to, fate: flow.fate, ...part, lb: (lb * (b - a)) / (last - first) }
  })
}

/** Merges the flows between one pair of members into a drop for each point load and each lane. */
function gather(flows: Flow[], pounds: (load: ByType) => number): Gathered[] {
  const points: Gathered[] = []
  const parts: ReturnType<typeof cutIntoLanes> = []
  for (const flow of flows) {
    const { load, ...place } = flow
    if (distance(flow.start, flow.end) < 1e-4) points.push({ ...place, at: flow.start, lb: pounds(load) })
    else parts.push(...cutIntoLanes(flow, pounds(load)))
  }
  const lines = groupsBy(parts, (part) => part.lane).flatMap((lane) => {
    const joined: Gathered[] = []
    for (const part of lane) {
      const before = joined.find(({ end }) => distance(end, part.start) < 1e-4)
      const after = joined.find(({ start }) => distance(start, part.end) < 1e-4)
      if (before) Object.assign(before, { end: part.end, lb: before.lb + part.lb })
      else if (after) Object.assign(after, { start: part.start, lb: after.lb + part.lb })
      else joined.push(part)
    }
    return joined
  })
  for (const drop of lines) {
    const missesLane = Math.max(distance(drop.at, drop.start), distance(drop.at, drop.end)) + 0.2
    if (missesLane > distance(drop.start, drop.end)) drop.at = lerp(drop.start, drop.end, 0.5)
  }
  return [...points, ...lines]
}

/** The pounds of the drops add up to those of the flows. */
export function dropsOf(flows: Flow[], pounds: (load: ByType) => number, headers: HeaderShape[] = []): Drop[] {
  const headersOf = Map.groupBy(headers, ({ wall }) => wall)
  const isUnderOpening = ({ from, to, start, end }: Flow): boolean => {
    const inWall = headersOf.get(from) ?? []
    const spans = (header: HeaderShape): boolean => [start, end].every((at) => distanceTo(header, at) < 1e-3)
    return distance(start, end) > 1e-4 && inWall.some(spans) && !inWall.some(({ id }) => id === to)
  }
  const groups = groupsBy(flows, (flow) => JSON.stringify([flow.from, flow.to, flow.fate, isUnderOpening(flow)]))
  return groups
    .flatMap((group) => gather(group, pounds).map((drop) => ({ ...drop, underOpening: isUnderOpening(group[0]) })))
    .filter(({ lb }) => Math.abs(lb) > 0.01)
}
