/** Draws the grid on a plan or a section: its lines, their bubbles, and the dimensions between them. */
import { rangeOf, sum } from '@shared/collections'
import { add, dot, leftOf, scale, type Point } from '@shared/geometry/point'
import type { Box } from '@shared/geometry/polygon'
import { directionOf, type Segment } from '@shared/geometry/segment'
import { formatDistance } from '@shared/units'
import type { Drawing } from '../../drawing/drawing'
import { CAPITAL, TEXT, type DrawingSymbol } from '../../drawing/items'
import { symbolCircle } from '../../drawing/symbols'
import type { Study } from '../../study'
import type { SheetContext } from '../context'
import { gridOf, type GridAxis } from './lines'

/** These are in points. */
const RADIUS = 12
const PITCH = 2 * RADIUS + 3
const GAP = 44
const STRING_GAP = 20
const OVERRUN = 14
const JOG = 12

const GRID_BUBBLE: DrawingSymbol = { name: 'GRID', parts: [symbolCircle(RADIUS, { fill: 'white' })] }

const SIDES = [
  ['LEFT OF', 'RIGHT OF'],
  ['ABOVE', 'BELOW'],
]

/** What the lines locate, with each that the user has moved. */
export function gridNoteOf(study: Study): string {
  const moves = gridOf(study).flatMap(({ lines }, axis) =>
    lines
      .filter(({ movedBy }) => Math.abs(movedBy) > 1 / 192)
      .map(
        ({ name, movedBy }) =>
          `LINE ${name} IS ${formatDistance(Math.abs(movedBy))} ${SIDES[axis][Number(movedBy > 0)]} ITS CENTER LINE`,
      ),
  )
  const but = moves.length ? `, EXCEPT THAT ON THE PLANS ${moves.join('; ')}` : ''
  return `GRID LINES ARE ON THE CENTER LINES OF WALLS AND POSTS, NOT ON THEIR FACES${but}. DO NOT SCALE THE DRAWINGS.`
}

function drawGridBubble(drawing: Drawing, name: string, at: Point): void {
  const face = name.length > 2 ? TEXT.strong : TEXT.heading
  drawing.symbol('S-GRID-IDEN', GRID_BUBBLE, at)
  drawing.text('S-GRID-IDEN', name, add(at, [0, drawing.points((-CAPITAL * face.size) / 2)]), { face, align: 'center' })
}

/** Places at least `pitch` apart, as near as can be to these, which are in order. */
export function spread(stations: number[], pitch: number): number[] {
  const runs: number[][] = []
  const startOf = (run: number[]): number => sum(run, (each) => each) / run.length - ((run.length - 1) * pitch) / 2
  for (const station of stations) {
    let run = [station]
    while (runs.length && startOf(runs.at(-1)!) + runs.at(-1)!.length * pitch > startOf(run))
      run = [...runs.pop()!, ...run]
    runs.push(run)
  }
  return runs.flatMap((run) => run.map((_, i) => startOf(run) + i * pitch))
}

/** A string that runs along `way` is set off from its points toward `out`. */
const offsetOf = (drawing: Drawing, way: Point, out: Point): number =>
  Math.sign(dot(leftOf(way), out)) * drawing.points(4)

/** The lines run along `out` from `near` to `far`, and their strings and bubbles are beyond that. */
function drawAxis(drawing: Drawing, { way, lines }: GridAxis, out: Point, [near, far]: [number, number]): void {
  const at = (station: number, reach: number): Point => add(scale(way, station), scale(out, reach))
  const strings = Math.min(lines.length - 1, 2)
  const end = far + drawing.points(strings * STRING_GAP + 4)
  const stations = lines.map(({ station }) => station)
  const places = spread(stations, drawing.points(PITCH))
  const isCrowded = places.some((place, i) => Math.abs(place - stations[i]) > drawing.points(0.5))
  const neck = end + drawing.points(isCrowded ? JOG : 0)
  for (const [i, { key, name, station, movedBy }] of lines.entries()) {
    const center = at(places[i], neck + drawing.points(RADIUS + 3))
    drawing.line('S-GRID', [at(station, end), at(station, near)])
    drawing.line('S-GRID-IDEN', [at(station, end), at(places[i], neck), at(places[i], neck + drawing.points(3))], {
      weight: 'fine',
    })
    drawGridBubble(drawing, name, center)
    drawing.gridLines.push({ key, name, way, movedBy, from: center, to: at(station, near) })
  }
  const offset = offsetOf(drawing, way, out)
  const rows = [stations, rangeOf(stations)].slice(0, Math.max(strings, 0))
  for (const [row, stops] of rows.entries())
    drawing.dimensions(
      stops.map((station) => at(station, far + drawing.points(row * STRING_GAP))),
      offset,
    )
}

const isWithin = (station: number, [low, high]: [number, number]): boolean =>
  station > low - 0.1 && station < high + 0.1

/**
 * Draws the lines that cross `extent`, which is the corners of what the plan shows. Their dimensions and bubbles are at
 * the top and the left. A part of a plan also gives the distance to the next line beyond each match line.
 */
export function drawGrid(
  drawing: Drawing,
  { study }: Pick<SheetContext, 'study'>,
  extent: Point[],
  isPart = false,
): void {
  if (!extent.length) return
  const grid = gridOf(study)
  for (const [i, { way, lines }] of grid.entries()) {
    const out = scale(grid[1 - i].way, -1)
    const [ends, [near, edge]] = [way, out].map((axis) => rangeOf(extent.map((point) => dot(point, axis))))
    const shown = lines.filter(({ station, movedBy }) => isWithin(station - movedBy, ends))
    const far = edge + drawing.points(GAP)
    drawAxis(drawing, { way, lines: shown }, out, [near - drawing.points(OVERRUN), far])
    if (!isPart || !shown.length) continue
    for (const [side, last] of [shown[0], shown.at(-1)!].entries()) {
      const next = lines[lines.indexOf(last) + (side ? 1 : -1)]
      if (!next) continue
      const [from, to] = rangeOf([last.station, ends[side]]).map((at) => add(scale(way, at), scale(out, far)))
      const text = `${formatDistance(Math.abs(next.station - last.station))} TO ${next.name}`
      drawing.dimension({ from, to }, offsetOf(drawing, way, out), text)
    }
  }
}

/**
 * Draws the lines that a section crosses, where x is the distance along `cut` and y is the elevation. Their dimensions
 * and bubbles are over the box.
 */
export function drawGridAcross(drawing: Drawing, { study }: SheetContext, cut: Segment, box: Box): void {
  const rates = gridOf(study).map((axis) => ({ axis, rate: dot(axis.way, directionOf(cut)) }))
  const { axis, rate } = rates[Number(Math.abs(rates[1].rate) > Math.abs(rates[0].rate))]
  const lines = axis.lines
    .map((line) => ({ ...line, station: (line.station - dot(cut.from, axis.way)) / rate }))
    .sort((a, b) => a.station - b.station)
  const before = drawing.gridLines.length
  drawAxis(
    drawing,
    { way: [1, 0], lines: lines.filter(({ station }) => isWithin(station, [box.minX, box.maxX])) },
    [0, 1],
    [box.minY, box.maxY + drawing.points(40)],
  )
  // A line is moved on a plan.
  drawing.gridLines.length = before
}
