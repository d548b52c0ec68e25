/** A rafter or a top chord at its roof's own pitch. */
import { add, type Point } from '@shared/geometry/point'
import { polygon } from '@shared/geometry/polygon'
import { slopeAt } from '@shared/picture/surfaces'
import type { Of } from '../kit/lookups'
import { breakLine, PANEL, panel, wood } from '../kit/parts'
import type { Sketch } from '../kit/sketch'

/** The rise in each unit of run: uphill, or along `way`. */
export function riseAt({ shape }: Of<'roof'>, at: Point, way?: Point): number {
  const slope = slopeAt(shape, at)
  return slope?.rises ? slope.heightAt(add(at, way ?? slope.rises)) - slope.heightAt(at) : 0
}

export const pitchWords = (rise: number): string => `${Number((12 * Math.abs(rise)).toFixed(2))}:12`

interface Rafter {
  from: number
  to: number
  rise: number
  /** A point on its underside. */
  through: Point
  depth: number
  sheathedFrom?: number
  breaks: number[]
}

/** It is cut plumb at both ends, and sheathed. Gives the heights of its edges. */
export function drawRafter(sketch: Sketch, { from, to, rise, through, depth, sheathedFrom = from, breaks }: Rafter) {
  const plumb = Math.hypot(1, rise)
  const under = (x: number): number => through[1] + rise * (x - through[0])
  const top = (x: number): number => under(x) + depth * plumb
  const skin = PANEL * plumb
  wood(sketch, polygon(from, under(from), to, under(to), to, top(to), from, top(from)))
  panel(
    sketch,
    polygon(sheathedFrom, top(sheathedFrom), to, top(to), to, top(to) + skin, sheathedFrom, top(sheathedFrom) + skin),
  )
  for (const x of breaks) breakLine(sketch, [x, under(x)], [x, top(x) + skin])
  return { under, top }
}
