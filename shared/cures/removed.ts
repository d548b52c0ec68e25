/** For a beam, floor or roof that a deleted wall ran under. */
import { closestApproach, midpointOf } from '../geometry/point'
import { contains } from '../geometry/polygon'
import { linesOf, ringsOf, TOUCH_FT } from '../house/edits/places'
import { beamInPlaceOf } from '../house/remodel/open-up'
import type { Element, Wall } from '../house/schema'
import { elementOf, type Cure, type CureContext } from './cure'

const ranUnder = (wall: Wall, element: Element): boolean =>
  wall.level === element.level &&
  (linesOf(element).some((line) => closestApproach(line, wall).gap <= TOUCH_FT) ||
    ringsOf(element).some((ring) => contains(ring, midpointOf(wall))))

export function replaceRemovedWall({ house, problem, removedWalls }: CureContext): Cure[] {
  const element = elementOf(house, problem.elements[0])
  if (!element || !['beam', 'floor', 'roof'].includes(element.kind)) return []
  return removedWalls.flatMap((wall) => (ranUnder(wall, element) ? beamInPlaceOf(house, wall) : []))
}
