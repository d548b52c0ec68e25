/** Putting new things in a house, under ids made for the user. */
import { lengthOf } from '../../geometry/point'
import { edgesOf } from '../../geometry/polygon'
import { formatLength } from '../../units'
import type { Element, House, Opening, Roof, Wall } from '../schema'
import { setGable } from './geometry'
import { freshId } from './ids'
import { elementsOn, liesWithin, mapPoints, Refusal, runsAlong, roundOff, wallsAbove } from './places'

export const ID_PREFIXES: Record<Element['kind'] | 'opening', string> = {
  wall: 'W',
  opening: 'H',
  beam: 'B',
  post: 'P',
  footing: 'F',
  floor: 'FL',
  roof: 'R',
  slab: 'S',
}

export type NewElement<E = Element> = E extends Element ? Omit<E, 'id'> : never

export function addElement(house: House, fields: NewElement): string {
  const id = freshId(house, ID_PREFIXES[fields.kind])
  const element: Element = { id, ...structuredClone(fields) }
  mapPoints(element, (point) => point)
  house.elements.push(element)
  return id
}

/** Why an opening cannot be at that place in the wall. One that has an id does not stand in its own way. */
export function openingProblem(wall: Wall, { id, start, width }: Omit<Opening, 'id'> & { id?: string }): string | null {
  const [length, slack] = [lengthOf(wall), 1e-6]
  if (width > length + slack)
    return `A ${formatLength(width)} opening does not fit in ${wall.id}, which is ${formatLength(length)} long`
  if (start < -slack || start + width > length + slack) return `The opening would run past the end of ${wall.id}`
  const met = wall.openings?.find(
    (other) => other.id !== id && other.start < start + width - slack && start < other.start + other.width - slack,
  )
  return met ? `The opening would overlap ${met.id}` : null
}

export function cutOpening(house: House, wallId: string, fields: Omit<Opening, 'id'>): string {
  const wall = house.elements.find((element) => element.id === wallId)
  if (wall?.kind !== 'wall') throw new Refusal('An opening needs a wall')
  const opening = { ...fields, id: freshId(house, ID_PREFIXES.opening), start: roundOff(fields.start) }
  const problem = openingProblem(wall, opening)
  if (problem) throw new Refusal(problem)
  wall.openings = [...(wall.openings ?? []), opening]
  return opening.id
}

/** The walls under a gable rise to the roof, unless a story stands on them. Those under an eave do not. */
export function toggleGable(house: House, roof: Roof, edge: number): void {
  const isGable = !roof.gables?.includes(edge)
  setGable(roof, edge, isGable)
  if (roof.gables?.length === roof.outline.length) throw new Refusal('A roof needs at least one eave')
  const line = edgesOf(roof.outline)[edge]
  const above = wallsAbove(house, roof.level)
  for (const wall of elementsOn(house, roof.level)) {
    if (wall.kind !== 'wall' || wall.height !== undefined || !liesWithin(line, wall)) continue
    if (isGable && !above.some((other) => runsAlong(wall, other))) wall.toRoof = true
    else delete wall.toRoof
  }
}
