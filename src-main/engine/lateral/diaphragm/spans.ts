/** Each span of a diaphragm as a beam: the sheathing that it is made of, and its shear and moment. */
import { maxBy, sum } from '@shared/collections'
import { clamp, type Point } from '@shared/geometry/point'
import { isOrigin } from '@shared/results/lateral'
import { SLACK_FT } from '../../building/tolerances'
import { acrossOf } from '../../framing/lateral/slices'
import type { Cell } from '../cells'
import type { WallsInLine } from '../lines'
import type { Bay } from '../stories'
import { factorOn, type Loading, type Term } from './loadings'
import type { Beam } from './web'

export interface Span extends Beam, Pick<Bay, 'left' | 'right'> {
  readonly cells: readonly Cell[]
}

/** Each path lays out its own lines, so they are matched by this. */
export const nameOfLine = (line?: WallsInLine): string => (line ? `${line.low} ${line.walls[0]?.id}` : '')

/** The cells that are loaded, and those through which their load reaches the bay's lines. */
function cellsIn({ left, right, cells }: Bay, lines: readonly WallsInLine[]): Cell[] {
  const others = lines.filter(({ low, high }) => high > (left?.high ?? -Infinity) && low < (right?.low ?? Infinity))
  const found = new Set(cells)
  for (const [side, line] of [left, right].entries()) {
    const known = new Map<Cell, boolean>()
    const leads = (cell: Cell): boolean => {
      let does = known.get(cell)
      if (does !== undefined) return does
      const isPast = !line || (side ? cell.high >= line.low : cell.low <= line.high)
      const isTaken = !cells.has(cell) && !line?.cells.has(cell) && others.some((other) => other.cells.has(cell))
      const onward = !isPast && !isTaken && cell.neighbors[side].filter(leads).length > 0
      known.set(cell, (does = onward || !!line?.cells.has(cell)))
      if (does) found.add(cell)
      return does
    }
    for (const cell of cells) leads(cell)
  }
  return [...found]
}

function beamOf({ left, right, forces, transfer }: Bay, axis: Point, term: Term): Beam {
  const [from, to] = [left?.high ?? -Infinity, right?.low ?? Infinity]
  const stations = forces.map(({ at }) => clamp(acrossOf(axis, at), from, to))
  const pounds = forces.map(({ lb, flow }) => lb * factorOn(term, flow))
  const over = (valueOf: (station: number) => number): number => {
    let total = 0
    for (let i = 0; i < stations.length; i++) total += pounds[i] * valueOf(stations[i])
    return total
  }
  if (!right)
    return { shearAt: (x) => over((at) => Number(at > x)), momentAt: (x) => -over((at) => Math.max(0, at - x)) }
  const reaction = left ? over((at) => (to - at) / Math.max(to - from, SLACK_FT)) : 0
  // What a rigid diaphragm passes through the span is partly its own force and partly that from above, so it takes the larger factor.
  const factor = maxBy(
    [term.own, term.transferred].slice(0, term.story.forces.every(({ flow }) => isOrigin(flow)) ? 1 : 2),
    Math.abs,
  )
  const [passed, atLeft, atRight] = (transfer ? [transfer.lb, ...transfer.ftLb] : [0, 0, 0]).map(
    (each) => factor * each,
  )
  const slope = reaction + (atRight - atLeft) / (to - from)
  return {
    shearAt: (x) => reaction + passed - over((at) => Number(at < x)),
    momentAt: (x) => (left ? atLeft + slope * (x - from) : 0) - over((at) => Math.max(0, x - at)),
  }
}

export function spansUnder({ terms, axis }: Loading): Span[] {
  const all = terms.flatMap((term) =>
    term.story.bays.map((bay) => ({ bay, beam: beamOf(bay, axis, term), cells: cellsIn(bay, term.story.lines) })),
  )
  return [...Map.groupBy(all, ({ bay }) => `${nameOfLine(bay.left)}|${nameOfLine(bay.right)}`).values()].map(
    (same) => ({
      left: same[0].bay.left,
      right: same[0].bay.right,
      cells: same.flatMap(({ cells }) => cells),
      shearAt: (station) => sum(same, ({ beam }) => beam.shearAt(station)),
      momentAt: (station) => sum(same, ({ beam }) => beam.momentAt(station)),
    }),
  )
}
