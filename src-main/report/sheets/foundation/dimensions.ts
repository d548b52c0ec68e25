/** Locates the foundation from the grid: a string along each wall or row of pads, and the faces of the concrete outside. */
import { groupsBy, maxBy, rangeOf, sum } from '@shared/collections'
import { add, dot, leftOf, lerp, scale, type Point } from '@shared/geometry/point'
import { contains, type Polygon } from '@shared/geometry/polygon'
import { distanceTo, midpointOf, sineBetween } from '@shared/geometry/segment'
import { shapesOfKind, type WallShape } from '@shared/results/model'
import { formatDistance } from '@shared/units'
import { COSTS, type Drawing } from '../../drawing/drawing'
import { band } from '../../kinds/common'
import type { Study } from '../../study'
import { gridOf, isSquareTo, snapTo, type GridAxis } from '../grid'
import { openingLine, ringsOf, runOf } from './concrete'
import { overlap, type Run } from './outlines'
import type { Foundation } from './parts'

/** These are in points. */
const CLEARANCE = 17
const STRING_GAP = 20
const OUTER_GAP = 66

/** A point to be located. A string passes at least `reach` feet from it. */
interface Spot {
  at: Point
  reach: number
  /** It is left out where another string has its station already. */
  isShared?: boolean
}

/** A hold-down this many feet from a grid line is typical, and has a note in place of a dimension. */
export const TYPICAL_HOLD_DOWN = 0.25

function spotsOf(foundation: Foundation, { way, lines }: GridAxis): Spot[] {
  const { strips, walls, studWalls, pads, widenings, posts, piers, slabs, openings, holdDowns } = foundation
  const runs = [...strips, ...walls, ...studWalls].map(runOf)
  const under = (at: Point, slack = 0.05): Run[] => runs.filter((run) => distanceTo(run, at) < slack)
  const spotAt = (at: Point, isShared = false, reach = 0): Spot => ({
    at,
    isShared,
    reach: Math.max(reach, ...under(at).map((run) => (isSquareTo(way, run) ? 0 : run.width / 2))),
  })
  // What is on a wall is located across it by the wall, and an end at another wall by that wall.
  const isFree = (at: Point): boolean => !under(at).some((run) => isSquareTo(way, run))
  const isAlone = (run: Run): boolean =>
    under(midpointOf(run)).every((other) => Math.abs(sineBetween(run, other)) < 0.01)
  const isTypical = (at: Point): boolean =>
    lines.some(({ station }) => Math.abs(Math.abs(dot(at, way) - station) - TYPICAL_HOLD_DOWN) < 0.005)
  const inWalls = [
    ...holdDowns.map(({ joint }) => joint.at).filter((at) => !isTypical(at)),
    ...openings.map((opening) => openingLine(foundation, opening)).flatMap(({ from, to }) => [from, to]),
    ...runs.flatMap(({ from, to }) => [from, to]),
  ]
  return [
    ...inWalls.filter(isFree).map((at) => spotAt(at)),
    ...pads.map(({ shape }) => spotAt(shape.from, true, Math.max(shape.widthIn, shape.lengthIn) / 24)),
    ...widenings.map(({ at, widthIn, lengthIn }) => spotAt(at, !isFree(at), Math.max(widthIn, lengthIn) / 24)),
    ...posts.map(({ post }) => spotAt(post.shape.at, true)),
    ...piers.map(({ at: [x, y], diameterIn }) => spotAt([x, y], true, diameterIn / 24)),
    ...runs
      .filter((run) => isSquareTo(way, run))
      .map((run) => ({ at: lerp(run.from, run.to, isAlone(run) ? 0.5 : 0.3), reach: 0, isShared: true })),
    ...slabs.flatMap(({ shape }) => shape.outline.filter((at) => !under(at, 1).length).map((at) => spotAt(at, true))),
  ]
}

const distinct = (stations: number[]): number[] =>
  stations.toSorted((a, b) => a - b).filter((station, i, all) => !i || station - all[i - 1] > 1e-3)

/** The stations, with the grid line on each side of each. A lone part runs only to the nearer line. */
function partsThrough({ lines }: GridAxis, stations: number[]): [number, number][] {
  const grid = lines.map(({ station }) => station)
  const bays = groupsBy(stations, (station) => grid.findIndex((line) => line > station))
  return bays.flatMap((inBay) => {
    const [low, high] = rangeOf(inBay)
    const sides = [grid.findLast((line) => line < low), grid.find((line) => line > high)].filter(
      (at) => at !== undefined,
    )
    const nearest = sides.length ? [maxBy(sides, (line) => -Math.abs(line - low))] : []
    const stops = distinct([...inBay, ...(high - low < 1e-3 ? nearest : sides)])
    return stops.slice(1).map((to, i): [number, number] => [stops[i], to])
  })
}

function drawRows(drawing: Drawing, axis: GridAxis, spots: Spot[], middle: Point): void {
  const across = leftOf(axis.way)
  const keyOf = (station: number): number => Math.round(station * 96)
  const stationOf = ({ at }: Spot): number => snapTo(axis, dot(at, axis.way))
  const isOffGrid = (spot: Spot): boolean =>
    axis.lines.every(({ station }) => Math.abs(station - stationOf(spot)) > 1e-3)
  const located = new Set<number>()
  for (const row of groupsBy(spots.filter(isOffGrid), ({ at }) => Math.round(dot(at, across) * 10 + 0.123))) {
    const needed = row.filter((spot) => !spot.isShared || !located.has(keyOf(stationOf(spot))))
    if (!needed.length) continue
    for (const spot of needed) if (spot.isShared) located.add(keyOf(stationOf(spot)))
    const level = dot(needed[0].at, across)
    const place = (station: number, offset = 0): Point => add(scale(axis.way, station), scale(across, level + offset))
    const parts = partsThrough(axis, needed.map(stationOf)).sort((a, b) => b[1] - b[0] - (a[1] - a[0]))
    const reach = Math.max(...needed.map((spot) => spot.reach))
    const outward = level >= dot(middle, across) ? 1 : -1
    const offsets = [0, 1].flatMap((rank) =>
      [outward, -outward].map((side) => side * (reach + drawing.points(CLEARANCE + rank * STRING_GAP))),
    )
    const crowdingAt = (offset: number): number =>
      sum(parts, ([from, to]) => {
        const ring = band({ from: place(from, offset), to: place(to, offset) }, drawing.points(STRING_GAP))
        return drawing.occupancy.costOf(ring.map((corner) => scale(corner, drawing.zoom)))
      })
    const offset = maxBy(offsets, (each) => -crowdingAt(each) - 3 * COSTS.line * offsets.indexOf(each))
    for (const [from, to] of parts) drawing.dimension({ from: place(from), to: place(to) }, offset)
  }
}

/** Studs stand on a wall where they are at most this many feet over it, with a floor between. */
const FLOOR_FT = 2.5

/** In feet from its line. It is flush with the studs on it, as its anchors are designed, unless it has a ledge for veneer. */
function faceOf(wall: WallShape, studs: WallShape[]): number {
  const tops = rangeOf(wall.top.map(([, z]) => z))
  const over = studs.filter(
    (each) => each.bottom > tops[0] - 0.1 && each.bottom < tops[1] + FLOOR_FT && overlap(wall, each),
  )
  const studIn = Math.max(0, ...over.map(({ thicknessIn, veneer }) => (veneer ? Infinity : thicknessIn)))
  return Math.min(studIn || Infinity, wall.thicknessIn) / 24
}

/** At the bottom or the right: a string to the outside face of each wall, tied to the grid, and the size over all. */
function drawFaces(drawing: Drawing, axis: GridAxis, out: Point, { walls }: Foundation, site: Site): void {
  const { way } = axis
  const square = walls.filter(({ shape }) => isSquareTo(way, shape) && !shape.isChimney)
  const faces = square.flatMap((wall) => {
    const run = runOf(wall)
    const center = midpointOf(run)
    const [isInBefore, isInAfter] = [-1, 1].map((side) =>
      site.covered.some((outline) => contains(outline, add(center, scale(way, side * (run.width / 2 + 1))))),
    )
    const isAfter = isInBefore === isInAfter ? dot(center, way) >= dot(site.middle, way) : isInBefore
    const station = snapTo(axis, dot(center, way) + (isAfter ? 1 : -1) * faceOf(wall.shape, site.studs))
    return { station, end: Math.max(dot(run.from, out), dot(run.to, out)) }
  })
  const place = (station: number, reach: number): Point => add(scale(way, station), scale(out, reach))
  const ends = rangeOf(faces.map(({ station }) => station))
  // A face at the far side of the house would need a line right across the plan. Its wall is located by its center.
  const isInView = ({ station, end }: (typeof faces)[number]): boolean =>
    ends.includes(station) || !site.covered.some((outline) => contains(outline, place(station, end + 2)))
  const stations = distinct(faces.filter(isInView).map(({ station }) => station))
  if (stations.length < 2) return
  const far = Math.max(...site.corners.map((corner) => dot(corner, out))) + drawing.points(OUTER_GAP)
  for (const station of stations) {
    const end = Math.max(...faces.filter((face) => Math.abs(face.station - station) < 2e-3).map((face) => face.end))
    drawing.line('S-ANNO-DIMS', [place(station, end + 1), place(station, far)])
  }
  const datum = maxBy(axis.lines, ({ station }) => -Math.abs(station - stations[0])).station
  const offset = Math.sign(dot(leftOf(way), out)) * drawing.points(4)
  drawing.line('S-GRID', [place(datum, far - drawing.points(OUTER_GAP)), place(datum, far)])
  drawing.dimensions(
    distinct([...stations, datum]).map((station) => place(station, far)),
    offset,
  )
  const [first, last] = rangeOf(stations)
  const [from, to] = [first, last].map((station) => place(station, far + drawing.points(STRING_GAP)))
  drawing.dimension({ from, to }, offset, `${formatDistance(last - first)} F.O.C.`)
}

interface Site {
  corners: Point[]
  middle: Point
  /** The outlines of what is indoors. */
  covered: Polygon[]
  studs: WallShape[]
}

export function drawDimensions(drawing: Drawing, study: Study, foundation: Foundation, middle: Point): void {
  const grid = gridOf(study)
  const { strips, walls, pads, slabs } = foundation
  const site: Site = {
    middle,
    studs: shapesOfKind(study.model.shapes, 'wall').filter(({ material }) => material === 'stud'),
    corners: [
      ...ringsOf([...strips, ...walls]).flat(),
      ...pads.map(({ shape }) => shape.from),
      ...slabs.flatMap(({ shape }) => shape.outline),
    ],
    covered: study.model.shapes.flatMap((shape) =>
      shape.kind === 'roof' || shape.kind === 'slab' ? [shape.outline] : [],
    ),
  }
  for (const [i, axis] of grid.entries()) {
    drawRows(drawing, axis, spotsOf(foundation, axis), middle)
    if (axis.lines.length) drawFaces(drawing, axis, grid[1 - i].way, foundation, site)
  }
}
