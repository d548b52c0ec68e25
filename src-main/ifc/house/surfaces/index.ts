/** Floors, slabs, roofs, stairs and footings, from their meshes and the walls that were found before them. */
import type { Draft } from '../draft'
import { addFloors } from './floors'
import { addFootings } from './footings'
import { addRoofs } from './roofs'
import { sortFaces } from './sort'
import { addStairs } from './stairs'
import { supportsOf } from './supports'

export function addSurfaces(draft: Draft): void {
  const supports = supportsOf(draft)
  const sorted = sortFaces(draft, supports)
  addFloors(draft, sorted, supports)
  addRoofs(draft, sorted.roofs, supports)
  addStairs(draft)
  addFootings(draft, sorted.footings, supports)
}
