/** A diaphragm as a deep beam between wall lines: its unit shear and its chord force. */
import { rangeOf, sum } from '@shared/collections'
import { dot, type Point } from '@shared/geometry/point'
import { isOrigin, type DiaphragmSpan, type WallLine } from '@shared/results/lateral'
import { acrossOf, chordsOf, pointOf } from '../framing/lateral/slices'
import { holesOf, isDeck, type FloorOrRoof } from '../framing/members'
import { poundsIn, type Line, type Story } from './load-path'

/** Depth is measured this far in from a wall line, clear of an edge that runs along it. */
const INSIDE_FT = 0.51

/** The length of sheathing on a line along the force, holes deducted, and the distance between the outer edges. */
function sectionAt(
  all: readonly FloorOrRoof[],
  axis: Point,
  across: number,
): { net: number; depth: number; middle: number } {
  // A deck's boards count only where there is nothing else.
  const rooms = all.filter((member) => !isDeck(member))
  const floorsAndRoofs = rooms.some(({ element }) => chordsOf(axis, element.outline, across).length) ? rooms : all
  const solids = floorsAndRoofs.map((each) => ({
    chords: chordsOf(axis, each.element.outline, across),
    holes: holesOf(each).flatMap((hole) => chordsOf(axis, hole, across)),
  }))
  const cuts = solids.flatMap(({ chords, holes }) => [...chords, ...holes].flat()).sort((a, b) => a - b)
  const net = sum(cuts.slice(1).entries(), ([i, to]) => {
    const isIn = ([low, high]: [number, number]): boolean => low < (cuts[i] + to) / 2 && (cuts[i] + to) / 2 < high
    return solids.some(({ chords, holes }) => chords.some(isIn) && !holes.some(isIn)) ? to - cuts[i] : 0
  })
  const [low, high] = rangeOf(
    net > 1e-6 ? cuts : floorsAndRoofs.flatMap(({ element }) => element.outline.map((corner) => dot(axis, corner))),
  )
  return { net: net > 1e-6 ? net : high - low, depth: high - low, middle: (low + high) / 2 }
}

export const extentOf = (floorsAndRoofs: readonly FloorOrRoof[], axis: Point): [number, number] =>
  rangeOf(floorsAndRoofs.flatMap(({ element }) => element.outline.map((corner) => acrossOf(axis, corner))))

/** `factor` amplifies the forces that originate at the diaphragm, and not those that it only transfers. */
export function spansOf(
  { diaphragm: { floorsAndRoofs }, forces, lines }: Story,
  axis: Point,
  factor: number,
): DiaphragmSpan[] {
  if (!lines.length || !forces.length) return []
  const [first, last] = extentOf(floorsAndRoofs, axis)
  const loads = forces
    .map(({ at, lb, flow }) => ({ at: acrossOf(axis, at), lb: isOrigin(flow) ? lb * factor : lb }))
    .sort((a, b) => a.at - b.at)
  return [...lines, undefined].flatMap((right, i) => {
    const left = lines[i - 1] as Line | undefined
    const [from, to] = [left?.high ?? first, right?.low ?? last]
    if (to - from < 2 * INSIDE_FT) return []
    const on = loads.filter(({ at }) => (!left || at > from + 1e-6) && (!right || at < to - 1e-6))
    const total = sum(on, ({ lb }) => lb)
    const atLeft = !right ? total : left ? sum(on, ({ at, lb }) => lb * (to - at)) / (to - from) : 0
    let [shear, moment, station] = [atLeft, right ? 0 : -sum(on, ({ at, lb }) => lb * (at - from)), from]
    let max = Math.abs(moment)
    for (const { at, lb } of [...on, { at: right ? to : (on.at(-1)?.at ?? to), lb: 0 }]) {
      moment += shear * (at - station)
      max = Math.max(max, Math.abs(moment))
      shear -= lb
      station = at
    }
    const [start, end] = [from + INSIDE_FT, to - INSIDE_FT].map((at) => sectionAt(floorsAndRoofs, axis, at))
    const inner = [0.37, 0.63].map((t) => sectionAt(floorsAndRoofs, axis, from + (to - from) * t))
    const depth = !left ? end.depth : !right ? start.depth : Math.min(...inner.map((each) => each.depth))
    const middle = (inner[0].middle + inner[1].middle) / 2
    return {
      from: pointOf(axis, from, middle),
      to: pointOf(axis, to, middle),
      cantilever: !left || !right,
      depth,
      unitShearPlf: Math.max(Math.abs(atLeft) / start.net, Math.abs(total - atLeft) / end.net),
      chordLb: max / depth,
    }
  })
}

export function lineOf({ walls, piers, low, high, shares }: Line, axis: Point): WallLine {
  const ends = rangeOf(walls.flatMap(({ from, to }) => [dot(axis, from), dot(axis, to)]))
  const [from, to] = ends.map((along) => pointOf(axis, (low + high) / 2, along))
  const length = sum(piers, (pier) => pier.to - pier.from)
  return { from, to, walls: walls.map(({ id }) => id).sort(), lb: poundsIn(shares), length }
}
