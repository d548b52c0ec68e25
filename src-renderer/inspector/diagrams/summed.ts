/** A member's loads with their sources added together, as they would be typed into another beam program. */
import { adjacentPairs } from '@shared/geometry/stations'
import { LOAD_TYPES, type LoadType } from '@shared/loads'
import type { DiagramLoad } from '@shared/results/inspection'

export type SummedLoad = { type: LoadType } & (
  { at: number; lb: number } | { from: number; to: number; plf: number; endPlf: number }
)
type Line = Extract<SummedLoad, { plf: number }>

/** Loads smaller than these would be shown as zero. */
const [MIN_LB, MIN_PLF] = [0.5, 0.05]
const stationKey = (station: number): number => Math.round(station * 1e4) / 1e4
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
const plfAt = ({ from, to, plf, endPlf }: Line, x: number): number => plf + ((endPlf - plf) * (x - from)) / (to - from)

function summedLines(type: LoadType, lines: Line[]): Line[] {
  const cuts = [...new Set(lines.flatMap(({ from, to }) => [from, to].map(stationKey)))].sort((a, b) => a - b)
  const summed: Line[] = []
  for (const [from, to] of adjacentPairs(cuts)) {
    const over = lines.filter((line) => line.from < (from + to) / 2 && (from + to) / 2 < line.to)
    const [plf, endPlf] = [from, to].map((x) => sum(over.map((line) => plfAt(line, x))))
    if (Math.max(Math.abs(plf), Math.abs(endPlf)) < MIN_PLF) continue
    const last = summed.at(-1)
    const runsOn = last?.to === from && Math.abs(last.endPlf - plf) + Math.abs(plfAt(last, to) - endPlf) < 1e-3
    if (runsOn) Object.assign(last, { to, endPlf })
    else summed.push({ type, from, to, plf, endPlf })
  }
  return summed
}

/** Type by type: the stretches of line load, which never overlap, and then one load for each point. */
export function summedLoads(loads: DiagramLoad[]): SummedLoad[] {
  return LOAD_TYPES.flatMap((type) => {
    const own = loads.filter((load) => load.type === type)
    const byPlace = Map.groupBy(
      own.filter((load) => 'at' in load),
      ({ at }) => stationKey(at),
    )
    const points = [...byPlace]
      .map(([at, here]) => ({ type, at, lb: sum(here.map(({ lb }) => lb)) }))
      .filter(({ lb }) => Math.abs(lb) >= MIN_LB)
      .sort((a, b) => a.at - b.at)
    return [
      ...summedLines(
        type,
        own.filter((load) => 'plf' in load),
      ),
      ...points,
    ]
  })
}
