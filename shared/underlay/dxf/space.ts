/** A DXF is in three dimensions. Heights are kept until the last, since a tilted block turns them into the plan. */
import type { Point3 } from '../../results/model'

export type Placing = (point: Point3) => Point3

export const UP: Point3 = [0, 0, 1]

/** `from`, plus `way` so many times. */
export const along = (from: Point3, way: Point3, times = 1): Point3 => [
  from[0] + way[0] * times,
  from[1] + way[1] * times,
  from[2] + way[2] * times,
]

export const crossOf = ([a, b, c]: Point3, [x, y, z]: Point3): Point3 => [b * z - c * y, c * x - a * z, a * y - b * x]

export function unitOf(way: Point3): Point3 {
  const length = Math.hypot(...way)
  return length ? [way[0] / length, way[1] / length, way[2] / length] : UP
}

/** From the coordinates of a flat entity with this extrusion direction, by the DXF reference's arbitrary axis rule. */
export function planeOf(extrusion: Point3): Placing {
  const normal = unitOf(extrusion)
  if (normal[2] === 1) return (point) => point
  const isUpright = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64
  const across = unitOf(crossOf(isUpright ? [0, 1, 0] : UP, normal))
  const up = crossOf(normal, across)
  return ([x, y, z]) => along(along(along([0, 0, 0], across, x), up, y), normal, z)
}
