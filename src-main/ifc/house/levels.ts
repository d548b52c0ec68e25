import type { Model } from '../read/model'
import type { DraftLevel } from './draft'

export function levelsOf({ storeys, products }: Model): DraftLevel[] {
  const walls = products.filter(({ type, triangles }) => type === 'IfcWall' && triangles.length)
  const floors = storeys.filter(({ elevation }) => walls.some(({ min }) => Math.abs(min[2] - elevation) < 1))
  const apart = floors.filter(({ elevation }, i) => !i || elevation - floors[i - 1].elevation > 3)
  return apart.map(({ name, elevation }, i) => ({
    id: name,
    elevation,
    height: (apart[i + 1]?.elevation ?? elevation + 9) - elevation - 1,
    floorDepth: 1,
  }))
}
