/** Turns a model so that most of its walls run with the plan's axes, and brings it to the origin. */
import { angleOf, heading } from '@shared/geometry/point'
import type { Placement } from '@shared/imports'
import { areaVector, boundsOf } from './meshes'
import type { Product, Triangle, Vertex } from './model'

/** From -45 to 45. */
const offAxis = (degrees: number): number => degrees - 90 * Math.round(degrees / 90)

/** The direction that the most upright area has. */
function skewOf(triangles: Triangle[]): number {
  const bins = new Map<number, { area: number; largest: number; angle: number }>()
  for (const triangle of triangles) {
    const [x, y, z] = areaVector(triangle)
    const area = Math.hypot(x, y)
    if (area <= 20 * Math.abs(z)) continue
    const angle = offAxis(angleOf([x, y]))
    const key = (Math.round(angle * 2) + 180) % 180
    const bin = bins.get(key) ?? { area: 0, largest: 0, angle }
    bins.set(key, { ...bin, area: bin.area + area, ...(area > bin.largest && { largest: area, angle }) })
  }
  return [...bins.values()].sort((a, b) => b.area - a.area)[0]?.angle ?? 0
}

export function placed({ turnDeg, shift }: Placement): (vertex: Vertex) => Vertex {
  const [cos, sin] = heading(turnDeg)
  return ([x, y, z]) => [x * cos - y * sin + shift[0], x * sin + y * cos + shift[1], z + shift[2]]
}

export const mapped = (triangles: Triangle[], move: (vertex: Vertex) => Vertex): Triangle[] =>
  triangles.map((each) => [move(each[0]), move(each[1]), move(each[2])])

/** A model whose walls start higher or lower than this is at a survey's elevation. */
const SURVEYED_FT = 30

export function placementOf(products: Product[]): Placement {
  const walls = products.filter(({ type, triangles }) => type === 'IfcWall' && triangles.length)
  const triangles = (walls.length ? walls : products).flatMap((product) => product.triangles)
  const skew = skewOf(triangles)
  const turnDeg = Math.abs(skew) < 1e-4 ? 0 : -skew
  const { min } = boundsOf(mapped(triangles, placed({ turnDeg, shift: [0, 0, 0] })))
  return { turnDeg, shift: [0 - min[0], 0 - min[1], Math.abs(min[2]) > SURVEYED_FT ? -min[2] : 0] }
}
