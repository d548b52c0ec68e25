/** Locates the beams, posts, walls and free edges of floors that are not on a grid line. */
import { groupsBy, maxBy, rangeOf } from '@shared/collections'
import { areParallel } from '@shared/geometry/contact'
import { add, dot, leftOf, scale, type Point } from '@shared/geometry/point'
import { edgesOf } from '@shared/geometry/polygon'
import { distanceTo, lengthOf, midpointOf, type Segment } from '@shared/geometry/segment'
import { adjacentPairs } from '@shared/geometry/stations'
import type { Member } from '@shared/results/results'
import type { Drawing } from '../../drawing/drawing'
import type { Study } from '../../study'
import { gridOf, isSquareTo, snapTo, type GridAxis } from '../grid'
import { isArchitects } from './openings'
import { isCeiling, ofKind } from './plans'

/** From the plan to its string, in points. The tags of the outer walls go between. */
const GAP = 58
/** The longest line from a member to its string, in feet. */
const LONGEST_FT = 18
/** Things this far apart, in feet, are not seen to be in line, so each is located. */
const APART_FT = 12
/** Nearer than this to a grid line, in feet, is on it. */
const ON_LINE = 0.02

/** The lines to locate. A post is a line of no length, and a floor's edge counts where no wall or beam runs along it. */
function linesOf(study: Study, members: Member[]): Segment[] {
  const partitions = new Set<Member>(ofKind(members, 'wall').filter((wall) => isArchitects(study, members, wall)))
  const runs = ofKind(members, 'wall', 'beam')
    .filter((run) => !partitions.has(run))
    .filter(({ role }) => !role || role === 'girder truss')
  const edges = ofKind(members, 'floor')
    .filter((floor) => !isCeiling(study, floor))
    .flatMap(({ shape }) => edgesOf(shape.outline))
    .filter((edge) =>
      runs.every(({ shape }) => !areParallel(shape, edge) || distanceTo(shape, midpointOf(edge)) > 0.75),
    )
  const posts = ofKind(members, 'post').map(({ shape: { at } }) => ({ from: at, to: at }))
  return [
    ...runs.filter(({ shape }) => shape.kind !== 'wall' || !shape.isChimney).map(({ shape }) => shape),
    ...edges,
    ...posts,
  ]
}

/** What runs along `way` is located by the other string. What is skewed has each end located by both. */
function partsOf(line: Segment, way: Point): Segment[] {
  if (!lengthOf(line) || isSquareTo(way, line)) return [line]
  return isSquareTo(leftOf(way), line) ? [] : [line.from, line.to].map((end) => ({ from: end, to: end }))
}

/** What lies on one line off the grid: its station, and how far out it reaches at each end. */
interface Row {
  station: number
  near: number
  far: number
}

function rowsOf(axis: GridAxis, out: Point, lines: Segment[]): Row[] {
  const loose = lines
    .flatMap((line) => partsOf(line, axis.way))
    .map(({ from, to }): Row => {
      const [near, far] = rangeOf([from, to].map((end) => dot(end, out)))
      return { station: snapTo(axis, dot(from, axis.way)), near, far }
    })
    .filter(({ station }) => axis.lines.every((line) => Math.abs(line.station - station) > ON_LINE))
    .sort((a, b) => a.near - b.near)
  return groupsBy(loose, ({ station }) => station.toFixed(3)).flatMap((inLine) => {
    const rows: Row[] = []
    for (const row of inLine) {
      const last = rows.at(-1)
      if (last && row.near - last.far < APART_FT) last.far = Math.max(last.far, row.far)
      else rows.push(row)
    }
    return rows
  })
}

/** A string at `edge` through the rows, from the grid line before them to the one after. */
function drawString(drawing: Drawing, way: Point, out: Point, grid: number[], rows: Row[], edge: number): void {
  const at = (station: number, reach: number): Point => add(scale(way, station), scale(out, reach))
  const stops = [...new Set([...grid, ...rows.map(({ station }) => station)])].sort((a, b) => a - b)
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
  const located = linesOf(study, members)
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
