/** Transfers gathered by place, as the views draw them. */
import { adjacentPairs, cutsBetween, distance, EPSILON, pointAt, stationOf, type Segment } from '@shared/geometry/point'
import { addInto, keysOf, type ByType, type LoadKey } from '@shared/loads'
import type { Flow } from '@shared/results/model'
import { append, type Destination, type Transfer } from '../distribution/transfer'
import { isLine, isPostOrPad, type Member } from '../framing/members'
import { atStations, byType, inPlan, tagged, TRACE_LB, type Load } from '../loads/load'
import { nearestNode } from '../statics/curves'
import { byTypeOf } from '../statics/envelope'
import { pooled, slice } from '../statics/piece'

/** All that goes from one member to another at one point, or over one short stretch. */
export interface Cell extends Segment {
  supported: Member
  support: Destination
  /** Their sources are not kept apart. */
  loads: Load[]
}

/** A line load is divided into cells no longer than this. */
const CELL_FT = 2

const placeKey = ([x, y]: [number, number]): string => `${Math.round(x * 1e4)} ${Math.round(y * 1e4)}`

const isAt = ({ start, end }: Load, other: Load): boolean =>
  start[0] === other.start[0] && start[1] === other.start[1] && end[0] === other.end[0] && end[1] === other.end[1]

function cellsAlong(axis: Segment, loads: Load[]): (Segment & { loads: Load[] })[] {
  const placed = loads.map((load) => atStations(load, stationOf(axis, load.start), stationOf(axis, load.end)))
  const pieces = byTypeOf(placed).flatMap((alike) => pooled(alike).map((piece) => tagged(alike[0], piece)))
  const ends: number[] = []
  let [low, high] = [Infinity, -Infinity]
  for (const { from, to } of pieces) {
    ends.push(from, to)
    low = Math.min(low, from)
    high = Math.max(high, to)
  }
  const nodes = adjacentPairs(cutsBetween(low, high, ends)).flatMap(([from, to]) => {
    const count = Math.max(1, Math.ceil((to - from) / CELL_FT - 1e-6))
    return Array.from({ length: count }, (_, i) => from + ((to - from) * i) / count)
  })
  nodes.push(high)
  const cells = adjacentPairs(nodes).map(([from, to]) => ({
    from: pointAt(axis, from),
    to: pointAt(axis, to),
    loads: [] as Load[],
  }))
  for (const piece of pieces) {
    const first = nearestNode(nodes, piece.from)
    const last = nearestNode(nodes, piece.to)
    if (first === last) cells[Math.min(first, cells.length - 1)].loads.push(inPlan(axis, piece))
    for (let i = first; i < last; i++) {
      cells[i].loads.push(
        inPlan(axis, slice(piece, i === first ? piece.from : nodes[i], i === last - 1 ? piece.to : nodes[i + 1])),
      )
    }
  }
  return cells.filter((cell) => cell.loads.length)
}

/** The transfers must all leave one member. */
export function cellsOf(transfers: readonly Transfer[]): Cell[] {
  return [...Map.groupBy(transfers, ({ to }) => to)].flatMap(([support, sent]) => {
    const supported = sent[0].from
    const axis = [supported, support].find(
      (member) => typeof member !== 'string' && isLine(member) && !isPostOrPad(member),
    ) as Segment | undefined
    const lines: Load[] = []
    const places = new Map<string, Load[]>()
    let last: Load[] | undefined
    for (const { load } of sent) {
      if (axis && distance(load.start, load.end) > 10 * EPSILON) lines.push(load)
      else if (last && isAt(load, last[0])) last.push(load)
      else {
        const key = `${placeKey(load.start)} ${placeKey(load.end)}`
        append(places, key, load)
        last = places.get(key)
      }
    }
    const single = [...places.values()].map((loads) => {
      const { start, end } = loads[0]
      return { from: start, to: distance(start, end) > 10 * EPSILON ? end : start, loads }
    })
    return [...(axis && lines.length ? cellsAlong(axis, lines) : []), ...single].map(({ from, to, loads }) => ({
      from,
      to,
      loads,
      supported,
      support,
    }))
  })
}

/** Whether line load `b` continues `a` at about the same pounds per foot. */
function continues(a: Flow, b: Flow): boolean {
  if (a.from !== b.from || a.to !== b.to || a.fate !== b.fate || distance(a.end, b.start) > 1e-6) return false
  const first = distance(a.start, a.end)
  const second = distance(b.start, b.end)
  if (!first || !second || first + second - distance(a.start, b.end) > 1e-6) return false
  const isEven = (type: LoadKey): boolean => {
    const before = (a.load[type] ?? 0) / first
    return Math.abs(before - (b.load[type] ?? 0) / second) <= 0.02 * Math.abs(before) + 1e-6
  }
  return keysOf(a.load).every(isEven) && keysOf(b.load).every(isEven)
}

export function flowsOf(cells: Cell[], loadOf: (cell: Cell) => ByType = (cell) => byType(cell.loads)): Flow[] {
  const flows: Flow[] = []
  for (const cell of cells) {
    const load = { ...loadOf(cell) }
    if (Object.values(load).every((lb = 0) => Math.abs(lb) <= TRACE_LB)) continue
    const { supported, support } = cell
    const to = typeof support === 'string' ? null : support.id
    const fate = typeof support === 'string' ? support : 'member'
    const flow: Flow = { from: supported.id, to, fate, start: cell.from, end: cell.to, load }
    const last = flows.at(-1)
    if (last && continues(last, flow)) Object.assign(last, { end: flow.end, load: addInto(last.load, load) })
    else flows.push(flow)
  }
  return flows
}
