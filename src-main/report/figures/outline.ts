/** A level's framing in plan, in feet: what the key plans, the locators and the DXF all draw. */
import { areParallel } from '@shared/geometry/contact'
import {
  add,
  cross,
  directionOf,
  distance,
  distanceTo,
  heading,
  leftOf,
  lengthOf,
  midpointOf,
  pointAt,
  scale,
  type Point,
  type Segment,
} from '@shared/geometry/point'
import { boxOf, distanceOutside, type Polygon } from '@shared/geometry/polygon'
import { namedParts } from '@shared/house/lookup'
import { addInto, type ByType } from '@shared/loads'
import { planOf } from '@shared/picture/surfaces'
import { holdDownWallsOf } from '@shared/results/lateral'
import type { FloorShape, RoofShape, Shape } from '@shared/results/model'
import type { Study } from '../study'

export function band({ from, to }: Segment, width: number): Polygon {
  const side = scale(leftOf(directionOf({ from, to })), width / 2)
  return [add(from, side), add(to, side), add(to, scale(side, -1)), add(from, scale(side, -1))]
}

function block(at: Point, angle: number, length: number, width: number): Polygon {
  const half = scale(heading(angle), length / 2)
  return band({ from: add(at, scale(half, -1)), to: add(at, half) }, width)
}

/** Nothing is drawn thinner than `least`. */
export function outlineOf(shape: Shape, least = 0): Polygon {
  const feet = (inches: number): number => Math.max(least, inches / 12)
  switch (shape.kind) {
    case 'wall':
      return band(shape, feet(shape.thicknessIn))
    case 'header':
    case 'beam':
      return band(shape, feet(shape.profile?.widthIn ?? 6))
    case 'post':
      return block(shape.at, shape.angle, feet(shape.profile.depthIn), feet(shape.profile.widthIn))
    case 'footing':
      return shape.form === 'pad'
        ? block(shape.from, shape.angle, feet(shape.lengthIn), feet(shape.widthIn))
        : band(shape, feet(shape.widthIn))
    case 'roof':
      return shape.edge
    default:
      return shape.outline
  }
}

export const isSheet = (shape: Shape): shape is FloorShape | RoofShape =>
  shape.kind === 'floor' || shape.kind === 'roof'

export const repeatsOf = (sheet: FloorShape | RoofShape): Segment[] =>
  sheet.kind === 'floor' ? sheet.joists : sheet.rafters.map(([low, high]) => ({ from: planOf(high), to: planOf(low) }))

export const creasesOf = ({ ridges, hips, valleys }: RoofShape): Point[][] =>
  [...ridges, ...hips, ...valleys].map((ends) => ends.map(planOf))

/** Side jacks are too short for an arrow. */
const roofFields = (roof: RoofShape): { lines: Segment[]; tiles: Polygon[] }[] =>
  roof.fields
    .filter(({ kind }) => kind !== 'side jacks')
    .map(({ kind, spanAngle, tiles }) => ({
      tiles,
      lines: (kind === 'trusses' ? roof.chords : repeatsOf(roof)).filter(
        (line) =>
          Math.abs(cross(directionOf(line), heading(spanAngle))) < 0.01 &&
          tiles.some((tile) => distanceOutside(tile, midpointOf(line)) < 0.01),
      ),
    }))

/** An arrow that is nearer than this to a wall or beam would be taken for part of it. */
const CLEAR_FT = 0.9

/** The stretch of a long joist, rafter or truss, near the middle of each field, that carries the arrow of its direction. */
export function spansOf(sheet: FloorShape | RoofShape, { model }: Study): Segment[] {
  const carriers = model.shapes
    .filter((each) => each.kind === 'beam' || each.kind === 'wall')
    .filter(({ level }) => level === sheet.level)
  const isHidden = (line: Segment): boolean =>
    carriers.some((other) => areParallel(line, other) && distanceTo(other, midpointOf(line)) < CLEAR_FT)
  const fields = sheet.kind === 'floor' ? [{ lines: sheet.joists, tiles: [sheet.outline] }] : roofFields(sheet)
  return fields.flatMap(({ lines, tiles }) => {
    if (!lines.length) return []
    const { minX, minY, maxX, maxY } = boxOf(tiles.flat())
    const middle = midpointOf({ from: [minX, minY], to: [maxX, maxY] })
    // A little to one side of the middle, where a wall or beam so often stands.
    const worth = (line: Segment): number => lengthOf(line) - Math.abs(distance(midpointOf(line), middle) - 3) / 2
    const clear = lines.filter((each) => !isHidden(each))
    const line = (clear.length ? clear : lines).reduce((best, next) => (worth(next) > worth(best) + 1e-6 ? next : best))
    return { from: pointAt(line, 0.14 * lengthOf(line)), to: pointAt(line, 0.86 * lengthOf(line)) }
  })
}

/** With half a head at each end, as on a framing plan. */
export function arrowOf({ from, to }: Segment, head: number): Point[] {
  const way = directionOf({ from, to })
  const barb = scale(add(way, scale(leftOf(way), -0.45)), Math.min(head, distance(from, to) / 3))
  return [add(from, barb), from, to, add(to, scale(barb, -1))]
}

/** The full-height segments of a level's shear walls, and their hold-downs. */
export function bracingOn({ results }: Study, level: string): { segments: Segment[]; holdDowns: Point[] } {
  const walls = results.lateral?.shearWalls.filter((wall) => wall.level === level && wall.sheathing) ?? []
  return {
    segments: walls.flatMap(({ segments }) => segments),
    holdDowns: holdDownWallsOf(results.lateral)
      .filter((wall) => wall.level === level)
      .flatMap(({ holdDowns }) => holdDowns.map(({ at }) => at)),
  }
}

export interface PointLoad {
  at: Point
  lb: number
}

/** Smaller point loads are carried, but would crowd a plan. */
export const LEAST_MARKED_LB = 500

/** Those that come from other levels, and those that are typed, summed at each place and largest first. */
export function pointLoadsOn(study: Study, level: string): PointLoad[] {
  const isHere = (id: string | null): boolean => id !== null && study.member(id)?.level === level
  const arriving = study.model.flows
    .filter(({ from, to, start, end }) => isHere(to) && !isHere(from) && distance(start, end) < 1e-6)
    .map(({ start, load }) => ({ at: start, load }))
  const typed = namedParts(study.house).flatMap((part) => {
    const shape = study.member(part.id)?.shape
    if (!shape || !isHere(part.id) || !('loads' in part)) return []
    return (part.loads ?? []).flatMap(({ type, lb, at = 0 }) => {
      const place = typeof at !== 'number' ? at : 'at' in shape ? shape.at : 'from' in shape && pointAt(shape, at)
      return lb !== undefined && place ? { at: place, load: { [type]: lb } } : []
    })
  })
  const places = Map.groupBy([...arriving, ...typed], ({ at }) => `${at.map((feet) => Math.round(feet * 12))}`)
  return [...places.values()]
    .map((all) => ({ at: all[0].at, lb: study.largest(all.reduce<ByType>((sum, { load }) => addInto(sum, load), {})) }))
    .filter(({ lb }) => Math.abs(lb) >= LEAST_MARKED_LB)
    .sort((a, b) => Math.abs(b.lb) - Math.abs(a.lb))
}
