/** Takes apart a mesh that has walls, floors and roofs all in one. */
import { linkedGroups } from '@shared/collections'
import { adjacentPairs } from '@shared/geometry/stations'
import { boundsOf } from '../../read/meshes'
import type { Product, Triangle, Vertex } from '../../read/model'
import { planAreaOf } from '../cover'
import { heightOn, pitchOf, planesOf, type Plane } from '../surfaces/faces'
import { isWiderThan, sizeOf, union } from '../surfaces/regions'

/** The part of a ring that is above a height, or below it for a `side` of -1. */
const beyond = (ring: Vertex[], z: number, side: 1 | -1): Vertex[] =>
  ring.flatMap((b, i): Vertex[] => {
    const a = ring.at(i - 1)!
    const [wasIn, isIn] = [a, b].map((vertex) => side * (vertex[2] - z) > 1e-4)
    const t = Math.max(0, Math.min(1, (z - a[2]) / (b[2] - a[2])))
    const crossing: Vertex = [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), z]
    return [...(wasIn === isIn ? [] : [crossing]), ...(isIn ? [b] : [])]
  })

const between = (triangles: Triangle[], low: number, high: number): Triangle[] =>
  triangles.flatMap((triangle) => {
    const [first, ...rest] = beyond(beyond(triangle, low, 1), high, -1)
    return adjacentPairs(rest).map(([b, c]): Triangle => [first, b, c])
  })

/** Its floors, its roofs, and its walls story by story. There are none where it has no wide face. */
export function partsOfMesh(product: Product): Product[] {
  if (planAreaOf(product) < 100) return []
  const wide = planesOf(product.triangles).filter(({ region }) => {
    const whole = union([region])
    return sizeOf(whole) > 30 && isWiderThan(whole, 3.5)
  })
  if (!wide.length) return []
  const isOn = (planes: Plane[], triangle: Triangle): boolean =>
    planes.some((plane) => triangle.every(([x, y, z]) => Math.abs(heightOn(plane, [x, y]) - z) < 0.02))
  const level = wide.filter((plane) => pitchOf(plane) < 0.1).sort((a, b) => a.z - b.z)
  const floors = linkedGroups(
    level,
    adjacentPairs(level).filter(([a, b]) => b.z - a.z < 2),
  )
  const sheets = [...floors, wide.filter((plane) => !level.includes(plane))].map((planes) =>
    product.triangles.filter((triangle) => isOn(planes, triangle)),
  )
  const tops = floors.map((planes) => Math.max(...planes.map(({ z }) => z)))
  const stories = adjacentPairs([-Infinity, ...tops, Infinity]).map(([low, high]) =>
    between(product.triangles, low, high),
  )
  return [
    ...stories.map((triangles) => ({ triangles, type: 'IfcWall' })),
    ...sheets.map((triangles) => ({ triangles, type: product.type })),
  ]
    .filter(({ triangles }) => triangles.length)
    .map((part, i) => ({
      ...product,
      ...part,
      ...boundsOf(part.triangles),
      id: i ? `${product.id}#${i}` : product.id,
      isGeneric: true,
    }))
}
