/** Reads an envelope at a station, from the points that the engine gave. */
import { clamp } from '@shared/geometry/point'
import type { Curve } from '@shared/results/inspection'

const SAME_FT = 1e-9

/** Where the curve jumps, this is the range of both sides. */
export function rangeAt({ x, max, min }: Curve, station: number): { max: number; min: number } {
  const at = clamp(station, x[0], x[x.length - 1])
  const here = x.flatMap((each, i) => (Math.abs(each - at) < SAME_FT ? [i] : []))
  if (here.length) return { max: Math.max(...here.map((i) => max[i])), min: Math.min(...here.map((i) => min[i])) }
  const next = x.findIndex((each) => each > at)
  const part = (at - x[next - 1]) / (x[next] - x[next - 1])
  const between = (values: number[]): number => values[next - 1] + part * (values[next] - values[next - 1])
  return { max: between(max), min: between(min) }
}

/** The station that is nearest to `to`. */
export const nearestOf = (stations: number[], to: number): number =>
  stations.reduce((best, next) => (Math.abs(next - to) < Math.abs(best - to) ? next : best))

/** The solved station that is `count` steps from this one. Values between stations are only interpolated. */
export function stationAfter({ x }: Curve, station: number, count: number): number {
  const stations = x.filter((each, i) => !i || each - x[i - 1] > SAME_FT)
  return stations[clamp(stations.indexOf(nearestOf(stations, station)) + count, 0, stations.length - 1)]
}
