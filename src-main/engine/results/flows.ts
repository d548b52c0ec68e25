/** Transfers gathered by place, as the views draw them. */
import { groupsBy, rangeOf } from '@shared/collections'
import { distance, EPSILON } from '@shared/geometry/point'
import { pointAt, stationOf, type Segment } from '@shared/geometry/segment'
import { adjacentPairs, cutsBetween, evenStations } from '@shared/geometry/stations'
import { addInto, keysOf, type ByType, type LoadKey } from '@shared/loads'
import type { Flow } from '@shared/results/model'
import type { Destination, Transfer } from '../distribution/transfer'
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

function cellsAlong(axis: Segment, loads: Load[]): (Segment & { loads: Load[] })[] {
  const placed = loads.map((load) => atStations(load, stationOf(axis, load.start), stationOf(axis, load.end)))
  const pieces = byTypeOf(placed).flatMap((alike) => pooled(alike).map((piece) => tagged(alike[0], piece)))
  const ends = pieces.flatMap(({ from, to }) => [from, to])
  const [low, high] = rangeOf(ends)
  const stretches = adjacentPairs(cutsBetween(low, high, ends))
  const nodes = [...stretches.flatMap(([from, to]) => [from, ...evenStations(from, to, CELL_FT)]), high]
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
    const isSpread = ({ load }: Transfer): boolean => !!axis && distance(load.start, load.end) > 10 * EPSILON
    const lines = sent.filter(isSpread).map(({ load }) => load)
    const others = sent.filter((transfer) => !isSpread(transfer)).map(({ load }) => load)
    const single = groupsBy(others, ({ start, end }) => `${placeKey(start)} ${placeKey(end)}`).map((loads) => {
      const { start, end } = loads[0]
      return { from: start, to: distance(start, end) > 10 * EPSILON ? end : start, loads }
    })
    const cells = axis && lines.length ? cellsAlong(axis, lines) : []
    return [...cells, ...single].map((cell) => ({ ...cell, supported, support }))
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
