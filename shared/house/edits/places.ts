/** Where elements are in plan, and how they follow when their points move. */
import {
  add,
  cross,
  cutsBetween,
  directionOf,
  distance,
  distanceTo,
  leftOf,
  lengthOf,
  adjacentPairs,
  pointAt,
  scale,
  sideOf,
  stationOf,
  type Point,
  type Segment,
} from '../../geometry/point'
import { edgesOf, signedArea, type Polygon } from '../../geometry/polygon'
import type { Beam, Element, House, Opening, Wall } from '../schema'

/** An edit that cannot be made. Its message is for the user. */
export class Refusal extends Error {}

/** Things within 3 in meet, as they do for the engine. */
export const TOUCH_FT = 0.25

/** Sheds the noise of arithmetic, and stays far finer than the engine's own tolerance. */
export const roundOff = (feet: number): number => Math.round(feet * 1e9) / 1e9 + 0
export const roundPoint = ([x, y]: Point): Point => [roundOff(x), roundOff(y)]

export const touches = (a: Point, b: Point): boolean => distance(a, b) <= TOUCH_FT

export const elementsOn = (house: House, level: string): Element[] => house.elements.filter((e) => e.level === level)

export const levelBelow = ({ levels }: House, level: string): string | undefined =>
  levels[levels.findIndex(({ id }) => id === level) - 1]?.id

const levelAbove = ({ levels }: House, level: string): string | undefined =>
  levels.find((_, i) => levels[i - 1]?.id === level)?.id

/** The bearing walls and the beams that can carry a level's floor. */
export const floorSupportsOn = (house: House, level: string): (Wall | Beam)[] =>
  elementsOn(house, level).filter(
    (element): element is Wall | Beam =>
      (element.kind === 'wall' && element.bearing !== false) || (element.kind === 'beam' && !element.toRoof),
  )

/** The walls that stand on what this level carries. */
export const wallsAbove = (house: House, level: string): Wall[] =>
  house.elements.filter((e): e is Wall => e.kind === 'wall' && e.level === levelAbove(house, level))

/** A floor that is lived on, and so has a story on it and no roof of its own level. */
export const isStoryFloor = (element: Element): boolean =>
  element.kind === 'floor' && !['attic', 'ceiling', 'deck', 'balcony'].includes(element.use ?? '')

export const lineOf = (element: Element): Segment | undefined =>
  'from' in element && element.from && element.to ? { from: element.from, to: element.to } : undefined

export const pointOf = (element: Element): Point | undefined => ('at' in element ? element.at : undefined)

/** Its outline, and then its holes. */
export const ringsOf = (element: Element): Polygon[] =>
  'outline' in element ? [element.outline, ...((element.kind === 'floor' && element.holes) || [])] : []

/** Points a little way inside each edge. */
export const pointsJustInside = (ring: Polygon): Point[] =>
  edgesOf(ring).flatMap((edge) => {
    const inward = scale(leftOf(directionOf(edge)), 0.3 * Math.sign(signedArea(ring)))
    return [0.25, 0.5, 0.75].map((part) => add(pointAt(edge, part * lengthOf(edge)), inward))
  })

export function linesOf(element: Element): Segment[] {
  const line = lineOf(element)
  return line ? [line] : ringsOf(element).flatMap(edgesOf)
}

export function cornersOf(element: Element): Point[] {
  const [line, spot] = [lineOf(element), pointOf(element)]
  return line ? [line.from, line.to] : spot ? [spot] : ringsOf(element).flat()
}

export const openingLine = (wall: Wall, { start, width }: Pick<Opening, 'start' | 'width'>): Segment => ({
  from: pointAt(wall, start),
  to: pointAt(wall, start + width),
})

export const areParallel = (a: Segment, b: Segment): boolean => Math.abs(cross(directionOf(a), directionOf(b))) < 0.02

export const areInLine = (a: Segment, b: Segment): boolean =>
  areParallel(a, b) && Math.abs(sideOf(a, b.from)) <= TOUCH_FT && Math.abs(sideOf(a, b.to)) <= TOUCH_FT

/** They share a stretch, and not only an end. */
export function runsAlong(a: Segment, b: Segment): boolean {
  const stations = [stationOf(a, b.from), stationOf(a, b.to)]
  return areInLine(a, b) && Math.min(lengthOf(a), Math.max(...stations)) - Math.max(0, Math.min(...stations)) > TOUCH_FT
}

export const liesOn = (line: Segment, point: Point): boolean => distanceTo(line, point) <= TOUCH_FT

export const liesWithin = (line: Segment, part: Segment): boolean => liesOn(line, part.from) && liesOn(line, part.to)

/** The stretches of a line that none of the others runs along. */
export function uncovered(line: Segment, others: Segment[]): Segment[] {
  const along = others.filter((other) => runsAlong(line, other))
  if (!along.length) return [line]
  const cuts = along.flatMap(({ from, to }) => [stationOf(line, from), stationOf(line, to)])
  return adjacentPairs(cutsBetween(0, lengthOf(line), cuts))
    .map(([from, to]) => ({ from: pointAt(line, from), to: pointAt(line, to) }))
    .filter((part) => lengthOf(part) > TOUCH_FT && !along.some((other) => liesWithin(other, part)))
}

/** Moves an element bodily, with its holes and its loads in plan. */
export function mapPoints(element: Element, place: (point: Point) => Point): void {
  const to = (point: Point): Point => roundPoint(place(point))
  const loads = element.kind === 'floor' || element.kind === 'roof' ? (element.loads ?? []) : []
  const holders: { at?: Point; from?: Point; to?: Point; outline?: Polygon; holes?: Polygon[] }[] = [element, ...loads]
  for (const holder of holders) {
    for (const key of ['at', 'from', 'to'] as const) if (holder[key]) holder[key] = to(holder[key])
    if (holder.outline) holder.outline = holder.outline.map(to)
    if (holder.holes) holder.holes = holder.holes.map((hole) => hole.map(to))
  }
}
