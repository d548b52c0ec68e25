import type { Point } from '@shared/geometry/point'
import { boxOf, type Box } from '@shared/geometry/polygon'
import type { MemberKind } from '@shared/house/kinds/kind'
import type { House } from '@shared/house/schema'
import type { Model, Shape } from '@shared/results/model'
import { uiOf } from '../../kinds'

/** The element that a shape belongs to, which for a header is its wall. */
export const ownerOf = (shape: Shape): { id: string; kind: MemberKind } =>
  shape.kind === 'header' ? { id: shape.wall, kind: 'wall' } : shape

/** What a level's plan shows: its own members, and the walls and posts that rise through it. */
export function shapesOn(level: string, model: Model, house: House): Shape[] {
  const indexOf = (id: string): number => model.levels.findIndex((each) => each.id === id)
  const here = indexOf(level)
  const rising = new Set(
    house.elements.flatMap((element) => {
      const base = 'baseLevel' in element ? element.baseLevel : undefined
      return base !== undefined && indexOf(base) <= here && here < indexOf(element.level) ? element.id : []
    }),
  )
  return model.shapes.filter((shape) => shape.level === level || rising.has(ownerOf(shape).id))
}

const pointsOf = (shape: Shape): Point[] => [
  ...uiOf(shape).corners(shape),
  ...(shape.kind === 'roof' ? shape.edge : []),
]

/** The box around the shapes, in feet. With no shapes, it is a box with room for a house. */
export const extentOf = (shapes: Shape[]): Box =>
  shapes.length ? boxOf(shapes.flatMap(pointsOf), 1) : { minX: 0, minY: 0, maxX: 50, maxY: 36 }
