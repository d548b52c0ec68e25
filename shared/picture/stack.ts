/** A member's loads under one combination, stacked by source so that dozens of them can be read at once. */
import { sum } from '../collections'
import { rangesBetween } from '../geometry/stations'
import type { ByType, LoadKey } from '../loads'
import type { Diagram, DiagramLoad } from '../results/inspection'
import { cutAt, ranked } from '../results/shares'

/** A band between two stations: its lower and upper edge, in plf, at each. */
interface Band {
  from: number
  to: number
  low: [number, number]
  high: [number, number]
}

export interface Layer {
  /** There are several when the smallest sources have been merged into one layer. */
  sources: string[]
  lb: number
  bands: Band[]
}

export interface PointLoad {
  at: number
  lb: number
  /** Pounds from each layer. */
  parts: number[]
}

export interface Stack {
  layers: Layer[]
  points: PointLoad[]
  /** The total line load of the greatest magnitude, in plf. */
  peak: number
}

type Line = Extract<DiagramLoad, { plf: number }>

const NAMED_LAYERS = 5
/** Point loads nearer than this draw as one. */
const SAME_PLACE_FT = 1 / 24

const isLine = (load: DiagramLoad): load is Line => 'plf' in load
const poundsOf = (load: DiagramLoad): number =>
  isLine(load) ? ((load.plf + load.endPlf) / 2) * (load.to - load.from) : load.lb
const sizeOf = (load: DiagramLoad): number =>
  isLine(load) ? poundsOf({ ...load, plf: Math.abs(load.plf), endPlf: Math.abs(load.endPlf) }) : Math.abs(load.lb)

function factored(load: DiagramLoad, factors: ByType): DiagramLoad[] {
  const factor = factors[load.type]
  if (!factor) return []
  if (isLine(load)) return [{ ...load, plf: load.plf * factor, endPlf: load.endPlf * factor }]
  return [{ ...load, lb: load.lb * factor }]
}

/** The total plf at both ends of a stretch in which no load starts or stops. */
function plfAcross(lines: Line[], from: number, to: number): [number, number] {
  const over = lines.filter((line) => line.from < (from + to) / 2 && line.to > (from + to) / 2)
  const at = (x: number): number =>
    over.reduce((sum, line) => sum + line.plf + ((line.endPlf - line.plf) * (x - line.from)) / (line.to - line.from), 0)
  return [at(from), at(to)]
}

/** Cuts the length into ranges in which each layer is linear and does not change sign. */
function stretchesOf(layers: Line[][], length: number): [number, number][] {
  const ends = layers.flat().flatMap(({ from, to }) => [from, to])
  const zeros = rangesBetween(0, length, ends).flatMap(([from, to]) =>
    layers.flatMap((lines) => {
      const [a, b] = plfAcross(lines, from, to)
      return a * b < 0 ? [from + ((to - from) * a) / (a - b)] : []
    }),
  )
  return rangesBetween(0, length, [...ends, ...zeros])
}

function pointsOf(layers: DiagramLoad[][]): PointLoad[] {
  const points: PointLoad[] = []
  for (const [layer, loads] of layers.entries()) {
    for (const load of loads) {
      if (isLine(load)) continue
      let point = points.find(({ at }) => Math.abs(at - load.at) < SAME_PLACE_FT)
      if (!point) points.push((point = { at: load.at, lb: 0, parts: layers.map(() => 0) }))
      point.lb += load.lb
      point.parts[layer] += load.lb
    }
  }
  return ranked(points)
}

/** The diagram's base loads, plus those of the alternative cases that these factors include. */
export const loadsUnder = ({ loads, cases }: Diagram, factors: ByType): DiagramLoad[] => [
  ...loads,
  ...cases.flatMap(({ name, loads: own }) => own.filter(({ type }) => factors[`${type}:${name}` as LoadKey])),
]

export function stackLoads({ loads, length }: Pick<Diagram, 'loads' | 'length'>, factors: ByType): Stack {
  const all = loads.flatMap((load) => factored(load, factors))
  const bySource = Map.groupBy(all, ({ source }) => source)
  // Sources are ranked by magnitude, since a load that is part downward and part upward must still be drawn.
  const sized = [...bySource].map(([source, own]) => ({ source, own, lb: sum(own, sizeOf) }))
  const { shown, rest } = cutAt(ranked(sized), NAMED_LAYERS)
  const groups = [...shown.map((one) => [one]), ...(rest.length ? [rest] : [])]
  const grouped = groups.map((group) => group.flatMap(({ own }) => own))
  const layers = groups.map((group, i): Layer => ({
    sources: group.map(({ source }) => source),
    lb: sum(grouped[i], poundsOf),
    bands: [],
  }))

  const lines = grouped.map((own) => own.filter(isLine))
  let peak = 0
  for (const [from, to] of stretchesOf(lines, length)) {
    const totals: Record<'downward' | 'upward', Band['low']> = { downward: [0, 0], upward: [0, 0] }
    for (const [i, own] of lines.entries()) {
      const [a, b] = plfAcross(own, from, to)
      if (!a && !b) continue
      const side = a + b > 0 ? 'downward' : 'upward'
      const low = totals[side]
      totals[side] = [low[0] + a, low[1] + b]
      layers[i].bands.push({ from, to, low, high: totals[side] })
    }
    for (const end of [0, 1]) {
      const plf = totals.downward[end] + totals.upward[end]
      if (Math.abs(plf) > Math.abs(peak)) peak = plf
    }
  }
  return { layers, points: pointsOf(grouped), peak }
}
