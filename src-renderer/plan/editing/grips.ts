/** The places where a selection can be dragged, and the edit that each drag makes. */
import { liesOn } from '@shared/geometry/contact'
import { distance, leftOf, subtract, type Point } from '@shared/geometry/point'
import { directionOf, midpointOf, nearestOn, stationOf } from '@shared/geometry/segment'
import { edgesOf } from '@shared/geometry/polygon'
import { anchorOf, copyParts } from '@shared/house/edits/copy'
import { moveCorner, moveEdge, moveParts, resizeOpening } from '@shared/house/edits/move'
import { elementsOn, openingLine } from '@shared/house/edits/places'
import { cornersOf, lineOf, pointOf, ringsOf } from '@shared/house/kinds'
import { findById } from '@shared/house/lookup'
import type { House } from '@shared/house/schema'
import { idOrCount, type Edit } from '../../stores/edit'

export interface Grip {
  at: Point
  /** If set, the grip slides only along this direction. */
  way?: Point
  /** With `alone`, what is joined to it stays behind. */
  pull(to: Point, alone: boolean): Edit
}

/** The handles of a single element or opening, if it is on that level. */
export function handlesOf(house: House, level: string, ids: string[]): Grip[] {
  const [id] = ids
  const found = ids.length === 1 ? findById(house, id) : undefined
  if (!found || (found.kind === 'element' ? found.element : found.wall).level !== level) return []
  const label = `Stretch ${id}`
  if (found.kind === 'opening') {
    const { from, to } = openingLine(found.wall, found.opening)
    return [from, to].map((at, i) => ({
      at,
      way: directionOf(found.wall),
      pull(place) {
        const [start, end] = (i ? [from, place] : [place, to]).map((jamb) => stationOf(found.wall, jamb))
        return { label, change: (draft) => resizeOpening(draft, id, start, end - start) }
      },
    }))
  }
  const corners = (pointOf(found.element) ? [] : cornersOf(found.element)).map((at): Grip => ({
    at,
    pull: (to, alone) => ({ label, change: (draft) => moveCorner(draft, id, at, to, alone) }),
  }))
  const edges = ringsOf(found.element).flatMap((ring, r) =>
    edgesOf(ring).map((edge, i): Grip => {
      const at = midpointOf(edge)
      return {
        at,
        way: leftOf(directionOf(edge)),
        pull: (to) => ({ label, change: (draft) => moveEdge(draft, id, r, i, subtract(to, at)) }),
      }
    }),
  )
  return [...corners, ...edges]
}

export const moving = (ids: string[], by: Point, alone = false): Edit => ({
  label: `Move ${idOrCount(ids)}`,
  change: (draft) => moveParts(draft, ids, by, alone),
})

export const gripNear = (grips: Grip[], at: Point, reach: number): Grip | undefined =>
  grips.filter((grip) => distance(grip.at, at) <= reach).sort((a, b) => distance(a.at, at) - distance(b.at, at))[0]

/**
 * Grips the selection by the corner nearest the pointer. A wall or beam that ends on another slides square to itself.
 */
export function bodyGrip(house: House, ids: string[], pointer: Point, alone: boolean): Grip {
  const clip = copyParts(house, ids)
  const [at = anchorOf(clip)] = clip.elements
    .flatMap(cornersOf)
    .sort((a, b) => distance(a, pointer) - distance(b, pointer))
  const gripAt = (base: Point, way?: Point): Grip => ({
    at: base,
    way,
    pull: (to, isAlone) => moving(ids, subtract(to, base), isAlone),
  })
  if (!clip.elements.length) return gripAt(clip.openings[0].line.from, directionOf(clip.openings[0].line))
  const [own] = clip.elements
  const line = ids.length === 1 && !alone && lineOf(own)
  if (!line) return gripAt(at)
  const isJoined = elementsOn(house, own.level).some(
    (other) =>
      other !== own &&
      (other.kind === 'wall' || other.kind === 'beam') &&
      (liesOn(other, line.from) || liesOn(other, line.to)),
  )
  return isJoined ? gripAt(nearestOn(line, pointer), leftOf(directionOf(line))) : gripAt(at)
}
