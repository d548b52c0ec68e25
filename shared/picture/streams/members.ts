/** Routes streams through walls, posts, footings and beams. */
import { sum } from '../../collections'
import { distance, dot, lerp } from '../../geometry/point'
import { directionOf, lengthOf, pointAt, stationOf, type Segment } from '../../geometry/segment'
import { adjacentPairs } from '../../geometry/stations'
import type { Point3, Shape } from '../../results/model'
import { sumOf } from '../../results/shares'
import { extentAt } from '../kinds'
import { LANE_FT, type Drop, type Reach } from './drops'

/** A drop, with the elevation at which it enters or leaves one member. */
export type Port = Drop & { z: number }

/** Streams that enter a wall have merged by this far below its top. */
const MERGE_FT = 1.6
const CURVE = [0, 0.2, 0.5, 0.8, 1]

/** Shares an arriving stream among the leaving ones, by how much of it each one lies under. */
function sharesOf(arriving: Port, leaving: Port[]): [Port, number][] {
  const length = distance(arriving.start, arriving.end)
  const way = directionOf({ from: arriving.start, to: arriving.end })
  const overlap = ({ start, end }: Port): number => {
    const [a, b] = [start, end].map((point) => dot(point, way) - dot(arriving.start, way))
    return Math.min(length, Math.max(a, b)) - Math.max(0, Math.min(a, b))
  }
  const near = leaving.filter(({ at, underOpening }) => !underOpening && distance(at, arriving.at) <= LANE_FT)
  const under = near.filter((port) => overlap(port) > 1e-3)
  if (under.length) return under.map((port) => [port, overlap(port) / sum(under, overlap)])
  const [nearest] = near.toSorted((a, b) => distance(a.at, arriving.at) - distance(b.at, arriving.at))
  return nearest ? [[nearest, 1]] : []
}

function curve(from: Point3, to: Point3, lb: number): Reach[] {
  const aside = Math.hypot(to[0] - from[0], to[1] - from[1]) > 0.05
  const points = (aside ? CURVE : [0, 1]).map((t): Point3 => {
    const eased = t * t * (3 - 2 * t)
    return [...lerp([from[0], from[1]], [to[0], to[1]], eased), from[2] + (to[2] - from[2]) * t]
  })
  return adjacentPairs(points).map(([a, b]) => ({ from: a, to: b, lb: [lb, lb] }))
}

/** Routes streams straight down. Each starts as the sum of those that feed it, and gains the self-weight. */
export function downThrough(shape: Shape, arriving: Port[], leaving: Port[]): Reach[] {
  const feeds = arriving.flatMap((feed) =>
    sharesOf(feed, leaving).map(([port, share]) => ({ feed, port, lb: feed.lb * share })),
  )
  const feedsOf = Map.groupBy(feeds, ({ port }) => port)
  return leaving.flatMap((port): Reach[] => {
    if (port.underOpening) return []
    const fed = feedsOf.get(port) ?? []
    const top = Math.max(port.z, Math.min(extentAt(shape, port.at)[1], ...fed.map(({ feed }) => feed.z)))
    const bends = fed.some(({ feed }) => distance(feed.at, port.at) > 0.05)
    const merged: Point3 = [...port.at, bends ? Math.max(port.z, top - MERGE_FT) : top]
    return [
      ...fed.flatMap(({ feed, lb }) => curve([...feed.at, feed.z], merged, lb)),
      { from: merged, to: [...port.at, port.z], lb: [sumOf(fed), port.lb] },
    ]
  })
}

export function axisAt(shape: Shape, axis: Segment, station: number): Point3 {
  const point = pointAt(axis, station)
  const [bottom, top] = extentAt(shape, point)
  return [...point, (bottom + top) / 2]
}

/** Routes streams along a beam to its bearings. The load that passes each station is the shear there. */
export function alongAxis(shape: Shape, axis: Segment, arriving: Port[], leaving: Port[]): Reach[] {
  const length = lengthOf(axis)
  const sign = sumOf(leaving) < 0 ? -1 : 1
  const ownPlf = (sumOf(leaving) - sumOf(arriving)) / length
  const stops = [
    ...arriving.map(({ at, lb }) => ({ station: stationOf(axis, at), lb })),
    ...leaving.map(({ at, lb }) => ({ station: stationOf(axis, at), lb: -lb })),
    ...[0, length].map((station) => ({ station, lb: 0 })),
  ].sort((a, b) => a.station - b.station)
  const reach = (a: number, b: number, first: number, last: number): Reach =>
    (first + last) * sign > 0
      ? { from: axisAt(shape, axis, a), to: axisAt(shape, axis, b), lb: [first, last] }
      : { from: axisAt(shape, axis, b), to: axisAt(shape, axis, a), lb: [-last, -first] }
  let passing = 0
  return adjacentPairs(stops).flatMap(([{ station: a, lb }, { station: b }]) => {
    const first = passing + lb
    const last = (passing = first + (a >= 0 && b <= length ? ownPlf * (b - a) : 0))
    if (first * last >= 0) return [reach(a, b, first, last)]
    const divide = a + ((b - a) * first) / (first - last)
    return [reach(a, divide, first, 0), reach(divide, b, 0, last)]
  })
}
