/** Locates the beams, posts and bearing walls that are not on a grid line. */
import { groupsBy, rangeOf } from '@shared/collections'
import { add, dot, leftOf, scale, type Point } from '@shared/geometry/point'
import { adjacentPairs } from '@shared/geometry/stations'
import type { Member } from '@shared/results/results'
import type { Drawing } from '../../drawing/drawing'
import { outlineOf } from '../../kinds'
import type { Study } from '../../study'
import { gridOf, isSquareTo, snapTo, type GridAxis } from '../grid'
import { isFoundation, type FramingPlan } from './plans'

/** From the plan to its string, in points. The tags of the outer walls go between. */
const GAP = 58
/** Nearer than this to a grid line, in feet, is on it. */
const ON_LINE = 0.02

function pointsOf({ shape, role }: Member, way: Point): Point[] {
  if (shape.kind === 'post') return [shape.at]
  const isLocated = shape.kind === 'beam' ? !role || role === 'girder truss' : shape.kind === 'wall' && shape.bearing
  return isLocated && 'from' in shape && isSquareTo(way, shape) ? [shape.from, shape.to] : []
}

function drawString(drawing: Drawing, axis: GridAxis, out: Point, members: Member[], edge: number): void {
  const at = (station: number, reach: number): Point => add(scale(axis.way, station), scale(out, reach))
  const grid = axis.lines.map(({ station }) => station)
  const loose = members
    .flatMap((member) => pointsOf(member, axis.way))
    .map((point) => ({ station: snapTo(axis, dot(point, axis.way)), reach: dot(point, out) }))
    .filter(({ station }) => grid.every((line) => Math.abs(line - station) > ON_LINE))
  const rows = groupsBy(loose, ({ station }) => station.toFixed(3)).map((row) => ({
    station: row[0].station,
    reach: rangeOf(row.map(({ reach }) => reach))[1],
  }))
  const stops = [...grid, ...rows.map(({ station }) => station)].sort((a, b) => a - b)
  // A bay with nothing in it has its dimension in the grid's own string.
  const pairs = adjacentPairs(stops).filter((pair) => !pair.every((stop) => grid.includes(stop)))
  for (const stop of new Set(pairs.flat())) {
    const reach = rows.find(({ station }) => station === stop)?.reach ?? edge - drawing.points(GAP)
    drawing.line('S-GRID', [at(stop, reach + drawing.points(6)), at(stop, edge)])
  }
  const offset = Math.sign(dot(leftOf(axis.way), out)) * drawing.points(4)
  for (const [from, to] of pairs.sort((a, b) => b[1] - b[0] - (a[1] - a[0])))
    drawing.dimension({ from: at(from, edge), to: at(to, edge) }, offset)
}

/** The strings are at the bottom and the right, across from the grid's own. */
export function drawLocations(drawing: Drawing, study: Study, plan: FramingPlan): void {
  const grid = gridOf(study)
  const corners = plan.members.flatMap(({ shape }) => outlineOf(shape))
  const members = plan.members.filter((member) => !isFoundation(study, member))
  for (const [i, axis] of grid.entries()) {
    const out = grid[1 - i].way
    const [, far] = rangeOf(corners.map((corner) => dot(corner, out)))
    drawString(drawing, axis, out, members, far + drawing.points(GAP))
  }
}
