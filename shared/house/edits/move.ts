/** Moving and stretching. What is joined on the same level stays joined, unless `alone` is set. */
import { areInLine, areParallel, liesOn, liesWithin, runsAlong, touches } from '../../geometry/contact'
import { add, distance, dot, roundOff, roundPoint, scale, subtract, type Point } from '../../geometry/point'
import { directionOf, lengthOf, type Segment } from '../../geometry/segment'
import { edgesOf, type Polygon } from '../../geometry/polygon'
import { Refusal } from '../../refusal'
import { lineOf, pointOf, ringsOf, traitsOf, transformElement } from '../kinds'
import { openingProblem } from '../kinds/wall'
import { elementOf, findById } from '../lookup'
import type { Element, House, Opening, Wall } from '../schema'
import { elementsOn } from './places'

const isFraming = (element: Element): element is Extract<Element, { kind: 'wall' | 'beam' }> =>
  element.kind === 'wall' || element.kind === 'beam'

function placeOpening(wall: Wall, opening: Opening, start: number, width = opening.width): void {
  if (width < 0.5) throw new Refusal('An opening must be at least 6" wide')
  Object.assign(opening, { start: roundOff(start), width: roundOff(width) })
  const problem = openingProblem(wall, opening)
  if (problem) throw new Refusal(problem)
}

export function resizeOpening(house: House, id: string, start: number, width: number): void {
  const found = findById(house, id)
  if (found?.kind === 'opening') placeOpening(found.wall, found.opening, start, width)
}

function setEnds(element: Element, place: (end: Point) => Point): void {
  const oldLine = lineOf(element)
  if (!oldLine) return
  const line = { from: roundPoint(place(oldLine.from)), to: roundPoint(place(oldLine.to)) }
  if (distance(line.from, oldLine.from) + distance(line.to, oldLine.to) < 1e-8) return
  if (lengthOf(line) < 0.25) throw new Refusal(`${element.id} would have no length left`)
  Object.assign(element, line)
  traitsOf(element).afterStretch?.(element, oldLine)
}

function setCorners(ring: Polygon, place: (corner: Point, index: number) => Point | false): void {
  for (const [i, next] of ring.map(place).entries()) if (next) ring[i] = roundPoint(next)
}

function moveOnLevel(all: Element[], chosen: Element[], by: Point): void {
  const copyOf = ({ from, to }: Segment): Segment => ({ from: [...from], to: [...to] })
  const leading = chosen.filter(isFraming).map(copyOf)
  // An outline's edge moves as a whole, so the other walls along that side of the house move too.
  const sides = all
    .flatMap((element) => edgesOf(ringsOf(element)[0] ?? []))
    .filter((edge) => leading.some((line) => runsAlong(edge, line)))
  const framing = all.filter(isFraming)
  const moving = new Set([...chosen, ...framing.filter((other) => sides.some((side) => liesWithin(side, other)))])
  const lines = [...[...moving].filter(isFraming), ...sides].map(copyOf)
  const staying = framing.filter((other) => !moving.has(other)).map(copyOf)
  // A corner stays put if it is shared with a wall in the same line that is not moving.
  const follows = (point: Point): boolean =>
    lines.some(
      (line) => liesOn(line, point) && !staying.some((fixed) => areInLine(line, fixed) && liesOn(fixed, point)),
    )

  for (const element of all) {
    const [point, line] = [pointOf(element), lineOf(element)]
    const isUnder = element.kind === 'footing' && line && lines.some((other) => liesWithin(other, line))
    // A post stays put if it also supports a member that is not moving.
    if (isUnder || (point && follows(point) && !staying.some((fixed) => isMidway(fixed, point)))) moving.add(element)
  }
  const posts = [...moving].flatMap((element) => (element.kind === 'post' ? [element.at] : []))
  for (const pad of all)
    if (pad.kind === 'footing' && posts.some((at) => pad.at && touches(at, pad.at))) moving.add(pad)

  for (const element of all) {
    if (moving.has(element)) {
      transformElement(element, (point) => add(point, by))
      continue
    }
    setEnds(element, (end) => (follows(end) ? add(end, by) : end))
    for (const ring of ringsOf(element)) {
      const onLine = edgesOf(ring).map((edge) => lines.some((line) => runsAlong(edge, line)))
      setCorners(ring, (corner, i) => (onLine[i] || !!onLine.at(i - 1)) && add(corner, by))
    }
  }
}

const isMidway = (line: Segment, point: Point): boolean =>
  liesOn(line, point) && !touches(line.from, point) && !touches(line.to, point)

/** An opening that is moved without its wall slides along it. */
export function moveParts(house: House, ids: string[], by: Point, alone = false): void {
  if (distance(by, [0, 0]) < 1e-9) return
  const chosen = house.elements.filter(({ id }) => ids.includes(id))
  for (const wall of house.elements) {
    if (wall.kind !== 'wall' || ids.includes(wall.id)) continue
    const sliding = wall.openings?.filter(({ id }) => ids.includes(id)) ?? []
    for (const opening of sliding) opening.start += dot(by, directionOf(wall))
    for (const opening of sliding) placeOpening(wall, opening, opening.start)
  }
  if (alone) return chosen.forEach((element) => transformElement(element, (point) => add(point, by)))
  for (const [level, group] of Map.groupBy(chosen, (element) => element.level))
    moveOnLevel(elementsOn(house, level), group, by)
}

/** A wall's end moves everything with a corner there. A beam's end moves the post and pad under it. */
export function moveCorner(house: House, id: string, corner: Point, to: Point, alone = false): void {
  const own = elementOf(house, id)
  if (!own || distance(corner, to) < 1e-9) return
  const place = (point: Point): Point => add(point, subtract(to, corner))
  const isJoined = (other: Element): boolean => own.kind === 'wall' || (own.kind === 'beam' && !!pointOf(other))
  const isHere = (point: Point, element: Element): boolean =>
    element === own ? distance(point, corner) < 1e-6 : touches(point, corner)
  for (const element of elementsOn(house, own.level)) {
    if (element !== own && (alone || !isJoined(element))) continue
    const point = pointOf(element)
    if (point && isHere(point, element)) transformElement(element, place)
    setEnds(element, (end) => (isHere(end, element) ? place(end) : end))
    for (const ring of ringsOf(element)) setCorners(ring, (point) => isHere(point, element) && place(point))
  }
}

/** `ring` counts the outline as 0, and then the holes. */
export function moveEdge(house: House, id: string, ring: number, edge: number, by: Point): void {
  const own = elementOf(house, id)
  const corners = own && ringsOf(own)[ring]
  if (corners && distance(by, [0, 0]) > 1e-9)
    setCorners(corners, (corner, i) => (i === edge || i === (edge + 1) % corners.length) && add(corner, by))
}

/** Moves the far end. A wall that forms a corner there moves as a whole, so that the corner keeps its angle. */
export function setLength(house: House, id: string, length: number): void {
  const own = elementOf(house, id)
  const line = own && lineOf(own)
  if (!line) return
  const end: Point = [...line.to]
  const by = scale(directionOf(line), length - lengthOf(line))
  const corners = elementsOn(house, own.level)
    .filter((other) => own.kind === 'wall' && other.kind === 'wall' && !areParallel(line, other))
    .filter((other) => isFraming(other) && (touches(other.from, end) || touches(other.to, end)))
  const ids = corners.map((other) => other.id)
  moveParts(house, ids, by)
  moveCorner(house, id, [...(lineOf(own) ?? line).to], add(end, by))
}
