/** Locates the beams, posts and bearing walls that are not on a grid line. */
import { groupsBy, maxBy, rangeOf } from '@shared/collections'
import { add, dot, leftOf, scale, type Point } from '@shared/geometry/point'
import { adjacentPairs } from '@shared/geometry/stations'
import type { Member } from '@shared/results/results'
import type { Drawing } from '../../drawing/drawing'
import type { Study } from '../../study'
import { gridOf, isSquareTo, snapTo, type GridAxis } from '../grid'
import { isFoundation } from './plans'

/** From the plan to its string, in points. The tags of the outer walls go between. */
const GAP = 58
/** The longest line from a member to its string, in feet. */
const LONGEST_FT = 18
/** Nearer than this to a grid line, in feet, is on it. */
const ON_LINE = 0.02

function pointsOf({ shape, role }: Member, way: Point): Point[] {
  if (shape.kind === 'post') return [shape.at]
  const isLocated = shape.kind === 'beam' ? !role || role === 'girder truss' : shape.kind === 'wall' && shape.bearing
  return isLocated && 'from' in shape && isSquareTo(way, shape) ? [shape.from, shape.to] : []
}

/** What lies on one line off the grid: its station, and how far out it reaches at each end. */
interface Row {
  station: number
  near: number
  far: number
}

function rowsOf(axis: GridAxis, out: Point, members: Member[]): Row[] {
  const loose = members
    .flatMap((member) => pointsOf(member, axis.way))
    .map((point) => ({ station: snapTo(axis, dot(point, axis.way)), reach: dot(point, out) }))
    .filter(({ station }) => axis.lines.every((line) => Math.abs(line.station - station) > ON_LINE))
  return groupsBy(loose, ({ station }) => station.toFixed(3)).map((row) => {
    const [near, far] = rangeOf(row.map(({ reach }) => reach))
    return { station: row[0].station, near, far }
  })
}

/** A string at `edge` through the rows, from the grid line before them to the one after. */
function drawString(drawing: Drawing, way: Point, out: Point, grid: number[], rows: Row[], edge: number): void {
  const at = (station: number, reach: number): Point => add(scale(way, station), scale(out, reach))
  const stops = [...grid, ...rows.map(({ station }) => station)].sort((a, b) => a - b)
  // A bay with nothing in it has its dimension in the grid's own string.
  const pairs = adjacentPairs(stops).filter((pair) => !pair.every((stop) => grid.includes(stop)))
  for (const stop of new Set(pairs.flat())) {
    const reach = (rows.find(({ station }) => station === stop)?.far ?? edge - drawing.points(GAP)) + drawing.points(6)
    drawing.line('S-GRID', [at(stop, reach), at(stop, edge)])
  }
  const offset = Math.sign(dot(leftOf(way), out)) * drawing.points(4)
  for (const [from, to] of pairs.sort((a, b) => b[1] - b[0] - (a[1] - a[0])))
    drawing.dimension({ from: at(from, edge), to: at(to, edge) }, offset)
}

/** The strings are at the bottom and the right, across from the grid's own. What is far from them is located where it is. */
export function drawLocations(drawing: Drawing, study: Study, members: Member[], corners: Point[]): void {
  const axes = gridOf(study)
  const located = members.filter((member) => !isFoundation(study, member))
  for (const [i, axis] of axes.entries()) {
    const [{ way }, out] = [axis, axes[1 - i].way]
    const [[low, high], [, edge]] = [way, out].map((each) => rangeOf(corners.map((corner) => dot(corner, each))))
    const grid = axis.lines
      .map(({ station }) => station)
      .filter((station) => station > low - 0.1 && station < high + 0.1)
    const rows = rowsOf(axis, out, located)
    const inner = grid.length ? rows.filter(({ far }) => edge - far > LONGEST_FT) : []
    const outer = rows.filter((row) => !inner.includes(row))
    drawString(drawing, way, out, grid, outer, edge + drawing.points(GAP))
    // Each is measured from the nearest grid line, or from a neighbor on the way to it.
    for (const { station, near, far } of inner) {
      const line = maxBy(grid, (each) => -Math.abs(each - station))
      const neighbors = inner.filter(
        (other) =>
          other.near < far + 0.1 && other.far > near - 0.1 && (other.station - line) * (station - other.station) > 0,
      )
      const from = maxBy([line, ...neighbors.map((other) => other.station)], (each) => -Math.abs(each - station))
      const ends = [from, station].map((each) => add(scale(way, each), scale(out, near + 0.3 * (far - near))))
      const offset = far > near ? 0 : -Math.sign(dot(leftOf(way), out) * (station - from)) * drawing.points(22)
      drawing.dimension({ from: ends[0], to: ends[1] }, offset)
    }
  }
}
