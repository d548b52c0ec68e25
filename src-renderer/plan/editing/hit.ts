import type { Point } from '@shared/geometry/point'
import { crossing } from '@shared/geometry/segment'
import { contains, distanceOutside, edgesOf, type Polygon } from '@shared/geometry/polygon'
import { isArea, type Figure } from '../content/figures'

const REACH_PIXELS = 4

/** The members at a point of the sheet: first those under it from the top down, then those near it, then areas. */
export function membersAt(figures: Figure[], point: Point): string[] {
  return figures
    .toReversed()
    .flatMap(({ id, shape, body, holes }) => {
      const gap = Math.min(...body.map((ring) => distanceOutside(ring, point)))
      if (!isArea(shape)) return gap <= REACH_PIXELS ? { id, order: gap } : []
      return gap || holes?.some((hole) => contains(hole, point)) ? [] : { id, order: REACH_PIXELS + 1 }
    })
    .sort((a, b) => a.order - b.order)
    .map(({ id }) => id)
}

/** The members wholly inside a box on the sheet; with `touched`, also those whose outline it cuts. */
export function membersIn(figures: Figure[], box: Polygon, touched: boolean): string[] {
  const cuts = (ring: Polygon): boolean =>
    edgesOf(ring).some((edge) => edgesOf(box).some((side) => crossing(edge, side) !== undefined))
  return figures
    .filter(({ body }) => body.length > 0)
    .filter(({ body }) =>
      touched
        ? body.some((ring) => contains(box, ring[0]) || cuts(ring))
        : body.flat().every((corner) => contains(box, corner)),
    )
    .map(({ id }) => id)
}

/** A click on what is already selected takes the next member under it. */
export const nextUnder = (ids: string[], selected: string | null): string | null =>
  ids[(ids.findIndex((id) => id === selected) + 1) % ids.length] ?? null
