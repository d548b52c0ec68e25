/** Copying, mirroring and turning. */
import { liesOn } from '../../geometry/contact'
import { distance, scale, subtract, type Point, type Transform } from '../../geometry/point'
import { midpointOf, normalOf, sideOf, stationOf, type Segment } from '../../geometry/segment'
import { Refusal } from '../../refusal'
import { cornersOf, KINDS, transformElement } from '../kinds'
import { normalizeSpanAngle } from '../kinds/floor'
import { elementsOfKind, kindOfPart, levelIndex, namedParts } from '../lookup'
import type { Element, House, Opening, Wall } from '../schema'
import { cutOpening } from './add'
import { freshId } from './ids'
import { moveParts } from './move'
import { elementsOn, openingLine } from './places'

/** Parts copied from a house. An opening that is copied without its wall keeps its place in plan. */
export interface CopiedParts {
  elements: Element[]
  openings: { opening: Opening; line: Segment; level: string }[]
}

export function copyParts(house: House, ids: string[]): CopiedParts {
  const isChosen = ({ id }: { id: string }): boolean => ids.includes(id)
  const otherWalls = elementsOfKind(house, 'wall').filter((wall) => !isChosen(wall))
  const openings = otherWalls.flatMap((wall) =>
    (wall.openings ?? [])
      .filter(isChosen)
      .map((opening) => ({ opening, line: openingLine(wall, opening), level: wall.level })),
  )
  return { elements: house.elements.filter(isChosen), openings }
}

export const levelsOf = (copied: CopiedParts): string[] => [
  ...new Set([...copied.elements, ...copied.openings].map(({ level }) => level)),
]

/** The point that copied parts are placed by: their corner farthest to the southwest. */
export const anchorOf = ({ elements, openings }: CopiedParts): Point =>
  [...elements.flatMap(cornersOf), ...openings.map(({ line }) => midpointOf(line))].reduce((best, next) =>
    next[0] + next[1] < best[0] + best[1] - 1e-6 ? next : best,
  )

export const mirrorIn =
  (axis: Segment): Transform =>
  (point) =>
    subtract(point, scale(normalOf(axis), 2 * sideOf(axis, point)))

/** Mirrors the original parts in place, without copying them. */
export function flipParts(house: House, copied: CopiedParts, mirror: Transform): void {
  for (const own of house.elements) if (copied.elements.some(({ id }) => id === own.id)) transformElement(own, mirror)
  for (const { opening, line } of copied.openings)
    moveParts(house, [opening.id], subtract(mirror(midpointOf(line)), midpointOf(line)))
}

export function turnJoists(house: House, ids: string[]): void {
  for (const floor of house.elements)
    if (floor.kind === 'floor' && ids.includes(floor.id)) floor.spanAngle = normalizeSpanAngle(floor.spanAngle + 90)
}

/** Whether two elements are of the same kind, in the same place, on the same level. */
export function isDuplicate(a: Element, b: Element): boolean {
  if (a.kind !== b.kind || a.level !== b.level) return false
  const [ours, theirs] = [cornersOf(a), cornersOf(b)]
  return ours.length === theirs.length && ours.every((corner) => theirs.some((other) => distance(corner, other) < 0.01))
}

/**
 * Adds copies, on `level` or else each on its own level, and returns their ids. `bearsOn` is kept only where it names
 * other copies. A copy that would duplicate an existing element, as a party wall does, is left out.
 */
export function pasteParts(house: House, copied: CopiedParts, transform: Transform, level?: string): string[] {
  const renamed = new Map<string, string>()
  const copies: Element[] = []
  let duplicate: Element | undefined
  const originals = [...house.elements]

  for (const copy of structuredClone(copied.elements)) {
    const levelShift = level === undefined ? 0 : levelIndex(house, level) - levelIndex(house, copy.level)
    if ('baseLevel' in copy && copy.baseLevel !== undefined) {
      const base = house.levels[levelIndex(house, copy.baseLevel) + levelShift]
      if (base && levelIndex(house, copy.level) >= 0) copy.baseLevel = base.id
      else delete copy.baseLevel
    }
    copy.level = level ?? copy.level
    transformElement(copy, transform)
    const match = originals.find((other) => isDuplicate(other, copy))
    duplicate ??= match
    if (match) continue
    copies.push(copy)
    const parts = namedParts({ ...house, elements: [copy] })
    const oldIds = parts.map(({ id }) => id)
    for (const part of parts) part.id = ''
    for (const part of parts) delete part.existing
    house.elements.push(copy)
    for (const [i, part] of parts.entries())
      renamed.set(oldIds[i], (part.id = freshId(house, KINDS[kindOfPart(part)].idPrefix)))
  }
  if (duplicate && !copies.length) throw new Refusal(`A copy would lie exactly on ${duplicate.id}, and duplicate it`)
  for (const part of namedParts({ ...house, elements: copies })) {
    if (part.bearsOn?.every((id) => renamed.has(id))) part.bearsOn = part.bearsOn.map((id) => renamed.get(id) ?? id)
    else delete part.bearsOn
  }
  const openings = copied.openings.map(({ opening, line, level: own }) => {
    const middle = transform(midpointOf(line))
    const wall = elementsOn(house, level ?? own).find((e): e is Wall => e.kind === 'wall' && liesOn(e, middle))
    if (!wall) throw new Refusal(`There is no wall there for the copy of ${opening.id}`)
    const fields = { ...structuredClone(opening), start: stationOf(wall, middle) - opening.width / 2 }
    delete fields.bearsOn
    delete fields.existing
    return cutOpening(house, wall.id, fields)
  })
  return [...copies.map(({ id }) => id), ...openings]
}
