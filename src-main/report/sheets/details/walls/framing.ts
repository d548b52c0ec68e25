/** The studs and plates of a wall, seen from its face. */
import { polygon, rectangle } from '@shared/geometry/polygon'
import { box, connector, spread, TWO_BY, wood } from '../kit/parts'
import type { Sketch } from '../kit/sketch'

/** Studs side by side, from `x` to the right. */
export function studs(sketch: Sketch, x: number, count: number, bottom: number, top: number): void {
  for (let i = 0; i < count; i++) wood(sketch, box(x + i * TWO_BY, bottom, TWO_BY, top - bottom))
}

/** Plates one on another, from `y` up. */
export function plates(sketch: Sketch, from: number, to: number, y: number, count = 1): void {
  for (let i = 0; i < count; i++) wood(sketch, rectangle(from, y + i * TWO_BY, to, y + (i + 1) * TWO_BY))
}

/** An upright strap, centered on `x`, with nails in the lengths that are given. */
export function uprightStrap(
  sketch: Sketch,
  x: number,
  bottom: number,
  top: number,
  nailed = polygon(bottom, top),
): void {
  const nails = nailed.flatMap(([from, to]) =>
    spread([x, from + 0.8], [x, to - 0.8], Math.max(2, Math.round((to - from) / 2))),
  )
  connector(sketch, rectangle(x - 0.65, bottom, x + 0.65, top), nails)
}
