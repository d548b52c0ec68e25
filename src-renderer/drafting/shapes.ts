/** The steps of drawing a line, a rectangle or an outline, which the tools share. */
import type { Point } from '@shared/geometry/point'
import { lengthOf, midpointOf, type Segment } from '@shared/geometry/segment'
import { adjacentPairs } from '@shared/geometry/stations'
import { edgesOf, selfCrossing, type Polygon } from '@shared/geometry/polygon'
import { formatLength } from '@shared/units'
import type { RegionMode } from '../stores/tool-options'
import { rectangleOf } from './axes'
import { bayAround, insideWalls } from './fill'
import { isSame, lengthNote, withSketch, type Step, type ToolContext } from './step'

/** A second click on the last point ends the line. */
export function lineStep(points: Point[], at: Point, make: (line: Segment) => Step): Step {
  const from = points.at(-1)
  if (!from) return { next: [at] }
  if (isSame(from, at)) return {}
  const line = { from, to: at }
  return withSketch(make(line), { lines: [line], notes: [lengthNote(line)] })
}

export function rectangleStep({ frame }: ToolContext, points: Point[], at: Point, make: (ring: Polygon) => Step): Step {
  if (!points.length) return { next: [at] }
  if (isSame(points[0], at)) return {}
  const ring = rectangleOf(frame, points[0], at)
  const sides = edgesOf(ring).slice(0, 2)
  if (sides.some((side) => lengthOf(side) < 0.25))
    return { sketch: { lines: sides }, miss: 'A rectangle needs both a width and a depth, as in 24 x 20' }
  const notes = sides.map((side) => ({ at: midpointOf(side), text: formatLength(lengthOf(side)) }))
  const step = make(ring)
  return withSketch(step, { notes, ...(step.problem && { rings: [ring] }) })
}

/** It closes on its first corner, or on a second click at its last. */
function outlineStep(points: Point[], at: Point, make: (ring: Polygon) => Step): Step {
  const last = points.at(-1)
  if (!last) return { next: [at] }
  const lines = adjacentPairs([...points, at]).map(([from, to]) => ({ from, to }))
  if (!isSame(at, last) && !isSame(at, points[0]))
    return { next: [...points, at], sketch: { lines, notes: [lengthNote({ from: last, to: at })] } }
  if (points.length < 3) return { sketch: { lines }, miss: 'An outline needs at least three corners' }
  if (!selfCrossing(points)) return make(points)
  return { sketch: { rings: [points] }, problem: 'The outline crosses itself: Backspace removes the last corner' }
}

/** In a fill mode, a click that no walls enclose begins a rectangle. */
export function regionStep(
  mode: RegionMode,
  context: ToolContext,
  points: Point[],
  at: Point,
  make: (ring: Polygon) => Step,
): Step {
  if (mode === 'outline') return outlineStep(points, at, make)
  if (mode === 'rectangle' || points.length) return rectangleStep(context, points, at, make)
  const ring = mode === 'fill' ? insideWalls(context) : bayAround(context)
  return ring ? { ...make(ring), picks: true } : { next: [at] }
}

export function regionPrompt(mode: RegionMode, points: Point[], noun: string): string {
  if (mode === 'outline')
    return points.length ? 'Click the next corner, or the first to close' : `Click the ${noun}'s first corner`
  if (points.length) return 'Click the opposite corner, or type a size'
  if (mode === 'rectangle') return `Click a corner of the ${noun}`
  return mode === 'fill' ? 'Click inside the walls' : 'Click between bearing walls or beams'
}
