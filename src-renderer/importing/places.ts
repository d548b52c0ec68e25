/** Where the model's products and the house's parts are, level by level. */
import { lerp, type Point } from '@shared/geometry/point'
import { stackLevels } from '@shared/house/defaults'
import { openingLine } from '@shared/house/edits/places'
import { cornersOf } from '@shared/house/kinds'
import { findById } from '@shared/house/lookup'
import type { House } from '@shared/house/schema'
import type { Ghost } from '@shared/imports'
import { memoize } from '@shared/collections'

/** What the picked entry points at. */
export interface Picked {
  ids: Set<string>
  /** In plan: a point, a line, or an outline with its first corner repeated. */
  marks: { level: string; points: Point[] }[]
  ghosts: Ghost[]
}

/** A plan is cut this far above its floor, or halfway up a low level. */
const CUT_FT = 4

export function cutHeightOf({ levels }: House, id: string): number {
  const { elevation = 0, height = 0 } = stackLevels(levels).find((level) => level.id === id) ?? {}
  return elevation + Math.min(CUT_FT, height / 2)
}

const heightsOf = memoize(({ positions }: Ghost): [number, number] => {
  let [low, high] = [Infinity, -Infinity]
  for (let i = 2; i < positions.length; i += 3)
    [low, high] = [Math.min(low, positions[i]), Math.max(high, positions[i])]
  return [low, high]
})

/** The level that its middle is on. As in the house, a floor belongs to the level under it. */
export function levelOfGhost({ levels }: House, ghost: Ghost): string {
  const [low, high] = heightsOf(ghost)
  return (stackLevels(levels).findLast(({ elevation }) => elevation + 0.25 < (low + high) / 2) ?? levels[0]).id
}

/** The lines where a level plane cuts it. */
export function sliceOf(ghost: Ghost, z: number): Point[][] {
  const [{ positions }, [low, high]] = [ghost, heightsOf(ghost)]
  const lines: Point[][] = []
  for (let i = 0; low < z && z < high && i < positions.length; i += 9) {
    const ends = [0, 3, 6].flatMap((corner): Point[] => {
      const [a, b] = [i + corner, i + ((corner + 3) % 9)]
      if (positions[a + 2] < z === positions[b + 2] < z) return []
      const part = (z - positions[a + 2]) / (positions[b + 2] - positions[a + 2])
      return [lerp([positions[a], positions[a + 1]], [positions[b], positions[b + 1]], part)]
    })
    if (ends.length) lines.push(ends)
  }
  return lines
}

/** Its triangles as seen from above, all counterclockwise, so that they fill as one shape. */
export function shadowOf({ positions }: Ghost): Point[][] {
  const triangles: Point[][] = []
  for (let i = 0; i < positions.length; i += 9) {
    const [a, b, c] = [0, 3, 6].map((corner): Point => [positions[i + corner], positions[i + corner + 1]])
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
    triangles.push(area < 0 ? [a, c, b] : [a, b, c])
  }
  return triangles
}

/** Each part is looked for in the houses in turn, so that one that was removed is found where it was. */
export function marksOf(ids: string[], houses: House[]): Picked['marks'] {
  return ids.flatMap((id) => {
    const found = houses.map((house) => findById(house, id)).find(Boolean)
    if (!found) return []
    if (found.kind === 'opening') {
      const { from, to } = openingLine(found.wall, found.opening)
      return { level: found.wall.level, points: [from, to] }
    }
    const { element } = found
    const corners = 'outline' in element ? element.outline : cornersOf(element)
    return { level: element.level, points: corners.length === 2 ? corners : [...corners, corners[0]] }
  })
}
