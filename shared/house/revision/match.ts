/** Finds which parts and levels of one version of a house are which in another. */
import { areParallel, liesOn, runsAlong, TOUCH_FT } from '../../geometry/contact'
import { distance, type Point } from '../../geometry/point'
import { contains } from '../../geometry/polygon'
import { distanceTo, midpointOf } from '../../geometry/segment'
import { openingLine, pointsJustInside } from '../edits/places'
import { cornersOf, lineOf, ringsOf } from '../kinds'
import { elementsOfKind } from '../lookup'
import type { Element, House, Opening, Wall } from '../schema'

/** An opening with its wall, and its line in plan. */
export interface Placed {
  opening: Opening
  wall: Wall
  from: Point
  to: Point
}

/** A proposed beam, post or footing is the same one if it is proposed again within this distance. */
const PROPOSED_REACH_FT = 4
/** Any match by GlobalId is better than every match by place. */
const BY_PLACE = 1e6
const OTHER_LEVEL = 1e3

export const sharesSource = (a: Element | Opening, b: Element | Opening): boolean =>
  !!a.source?.some((id) => b.source?.includes(id))

/** The pairs that cost least, each item used once. An infinite cost forbids a pair. */
function pairUp<T>(first: T[], second: T[], costOf: (a: T, b: T) => number): Map<T, T> {
  const offers = first.flatMap((a) =>
    second.flatMap((b) => {
      const cost = costOf(a, b)
      return cost < Infinity ? [{ a, b, cost }] : []
    }),
  )
  const [pairs, taken] = [new Map<T, T>(), new Set<T>()]
  for (const { a, b } of offers.sort((x, y) => x.cost - y.cost)) {
    if (pairs.has(a) || taken.has(b)) continue
    pairs.set(a, b)
    taken.add(b)
  }
  return pairs
}

/** The farthest that a corner of either is from the nearest corner of the other. */
function gapBetween(a: Point[], b: Point[]): number {
  const farthest = (from: Point[], to: Point[]): number =>
    Math.max(...from.map((point) => Math.min(...to.map((other) => distance(point, other)))))
  return Math.max(farthest(a, b), farthest(b, a))
}

/** Whether two elements of one kind and level take up the same place. Lines that only lap at their ends do not. */
export function overlap(a: Element, b: Element): boolean {
  if (a.kind !== b.kind || a.level !== b.level) return false
  const [[ring], [otherRing], line, otherLine] = [ringsOf(a), ringsOf(b), lineOf(a), lineOf(b)]
  if (ring && otherRing)
    return (
      pointsJustInside(ring).some((point) => contains(otherRing, point)) ||
      pointsJustInside(otherRing).some((point) => contains(ring, point))
    )
  if (line && otherLine)
    return runsAlong(line, otherLine) && (liesOn(line, midpointOf(otherLine)) || liesOn(otherLine, midpointOf(line)))
  return !line && !otherLine && gapBetween(cornersOf(a), cornersOf(b)) <= TOUCH_FT
}

export const coincide = (a: Element, b: Element): boolean =>
  overlap(a, b) && gapBetween(cornersOf(a), cornersOf(b)) <= TOUCH_FT

function isProposedAgain(a: Element, b: Element): boolean {
  if (a.source || b.source || a.level !== b.level) return false
  if (ringsOf(a).length) return overlap(a, b)
  const [line, other] = [lineOf(a), lineOf(b)]
  if (line && other) return areParallel(line, other) && distanceTo(other, midpointOf(line)) <= PROPOSED_REACH_FT
  return !line && !other && gapBetween(cornersOf(a), cornersOf(b)) <= PROPOSED_REACH_FT
}

function costOf(a: Element, b: Element, isLike: (a: Element, b: Element) => boolean): number {
  if (a.kind !== b.kind) return Infinity
  const first = sharesSource(a, b) ? (a.level === b.level ? 0 : OTHER_LEVEL) : isLike(a, b) ? BY_PLACE : Infinity
  return first < Infinity ? first + gapBetween(cornersOf(a), cornersOf(b)) : first
}

/** Between two imports. What the architect has deleted and drawn again in the same place is the same element. */
export const matchImported = (last: Element[], next: Element[]): Map<Element, Element> =>
  pairUp(last, next, (a, b) => costOf(a, b, () => coincide(a, b) || isProposedAgain(a, b)))

const isSamePart = (a: Element | Opening, b: Element | Opening): boolean =>
  a.id === b.id && (sharesSource(a, b) || (!a.source && !b.source))

/** Between an import and the house that its user has made of it, where a part may have been renamed. */
export const matchEdited = (last: Element[], own: Element[]): Map<Element, Element> =>
  pairUp(last, own, (a, b) => (a.kind === b.kind && isSamePart(a, b) ? -1 : costOf(a, b, coincide)))

export const placedOpenings = (house: House): Placed[] =>
  elementsOfKind(house, 'wall').flatMap((wall) =>
    (wall.openings ?? []).map((opening) => ({ opening, wall, ...openingLine(wall, opening) })),
  )

/** Ids count only `byId`, since each import numbers its parts afresh. */
export const matchOpenings = (last: Placed[], others: Placed[], byId: boolean): Map<Placed, Placed> =>
  pairUp(last, others, (a, b) => {
    if (byId && isSamePart(a.opening, b.opening)) return -1
    const [gap, isLevel] = [gapBetween([a.from, a.to], [b.from, b.to]), a.wall.level === b.wall.level]
    if (sharesSource(a.opening, b.opening)) return gap + (isLevel ? 0 : OTHER_LEVEL)
    return isLevel && gap <= TOUCH_FT ? BY_PLACE + gap : Infinity
  })

/** What each level of one house is called in the other: the level that has most of its products, or else its name. */
export function matchLevels(house: House, other: House): Map<string, string> {
  const sourcesOn = ({ elements }: House, id: string): Set<string> =>
    new Set(elements.flatMap(({ level, source = [] }) => (level === id ? source : [])))
  const [own, others] = [house, other].map((each) =>
    each.levels.map(({ id, elevation }) => ({ id, elevation, sources: sourcesOn(each, id) })),
  )
  const pairs = pairUp(own, others, (a, b) => {
    const isAsHigh = a.elevation !== undefined && a.elevation === b.elevation
    const likeness =
      [...a.sources].filter((id) => b.sources.has(id)).length + (a.id === b.id ? 0.5 : 0) + (isAsHigh ? 0.25 : 0)
    return likeness ? -likeness : Infinity
  })
  return new Map([...pairs].map(([a, b]) => [a.id, b.id]))
}
