/** The ground along a section. As in the analysis, grade at a wall is its base plus its backfill, but for a frost wall. */
import type { Point } from '../geometry/point'
import { boxOf, distanceOutside } from '../geometry/polygon'
import { crossing, pointAt, stationOf, type Segment } from '../geometry/segment'
import { adjacentPairs } from '../geometry/stations'
import { backfillAt } from '../house/backfill'
import { floorValues } from '../house/kinds/floor'
import { elementOf } from '../house/lookup'
import type { House } from '../house/schema'
import { shapesOfKind, type Model, type Shape } from '../results/model'
import { stretchesIn, type Figure } from './figures'

/** The ground is drawn this far past the house. */
const PAST_FT = 1.5
/** A wall whose base is this near a footing or slab stands on it. */
const ON_GROUND_FT = 0.5
/** A slab whose edge is this near a wall's center line is poured against it. */
const BESIDE_FT = 0.75

/** The point in plan at which a wall or beam passes through the plane, which has no ends. */
export function crossingOf(plane: Segment, run: Segment): Point | undefined {
  const stations = [run.from, run.to].map((end) => stationOf(plane, end))
  const [from, to] = [Math.min(...stations) - 1, Math.max(...stations) + 1].map((station) => pointAt(plane, station))
  const station = crossing(run, { from, to })
  return station === undefined ? undefined : pointAt(run, station)
}

/** From left to right. It is empty if nothing that is drawn rests on the ground. */
export function gradeOf(plane: Segment, house: House, { shapes }: Model, figures: Figure[]): Point[] {
  const [slabs, footings] = [shapesOfKind(shapes, 'slab'), shapesOfKind(shapes, 'footing')]
  const ground = new Set([...slabs, ...footings].map(({ id }) => id))
  const concrete = figures.filter(({ id, layer }) => layer === 'cut' && ground.has(id))
  const isFounded = (base: Point): boolean => concrete.some(({ ring }) => distanceOutside(ring, base) <= ON_GROUND_FT)
  const walls = shapesOfKind(shapes, 'wall')
    .flatMap((wall) => {
      const [at, element] = [crossingOf(plane, wall), elementOf(house, wall.id)]
      const backfill = at && element?.kind === 'wall' ? backfillAt(element, stationOf(element, at)) : 0
      const station = at ? stationOf(plane, at) : 0
      if (!at || !isFounded([station, wall.bottom])) return []
      // Backfill is unbalanced fill. With none, the ground outside a frost wall is as high as the fill under its slab.
      const fills = slabs
        .filter(({ outline }) => distanceOutside(outline, at) <= BESIDE_FT)
        .map(({ top, thicknessIn }) => top - thicknessIn / 12)
      return { station, wall, outside: backfill ? wall.bottom + backfill : Math.max(wall.bottom, ...fills) }
    })
    .sort((a, b) => a.station - b.station)
  const { minX, maxX } = boxOf(
    figures.flatMap(({ ring }) => ring),
    PAST_FT,
  )
  if (!walls.length) {
    const tops = [...slabs, ...footings]
      .filter(({ id }) => figures.some((each) => each.id === id))
      .map(({ top }) => top)
    return tops.length ? [minX, maxX].map((station) => [station, Math.min(...tops)]) : []
  }

  const covers = ({ outline }: Extract<Shape, { outline: unknown }>, station: number): boolean =>
    stretchesIn(plane, [outline]).some(([from, to]) => from < station && station < to)
  const indoors = shapesOfKind(shapes, 'floor').filter(({ id }) => {
    const element = elementOf(house, id)
    return element?.kind === 'floor' && !['deck', 'balcony'].includes(floorValues(element).use)
  })
  // A stud wall beside a slab counts as founded, but the crawl space behind it goes down to the stem wall's base.
  const baseAt = (station: number): number =>
    Math.min(...walls.filter((each) => Math.abs(each.station - station) < BESIDE_FT).map(({ wall }) => wall.bottom))
  const between = adjacentPairs(walls).flatMap((pair) => {
    const middle = (pair[0].station + pair[1].station) / 2
    const slab = slabs.find((each) => covers(each, middle))
    const isUnderFloor = indoors.some((floor) => covers(floor, middle))
    return pair.map(({ station, outside }): Point => {
      if (slab) return [station, slab.top - slab.thicknessIn / 12]
      return [station, isUnderFloor ? Math.max(...pair.map((each) => baseAt(each.station))) : outside]
    })
  })
  const [first, last] = [walls[0], walls[walls.length - 1]]
  return [
    [minX, first.outside],
    [first.station, first.outside],
    ...between,
    [last.station, last.outside],
    [maxX, last.outside],
  ]
}
