/** Frames every house in one position and one order, so that ties are broken alike however it was drawn. */
import { maxBy, sum } from '@shared/collections'
import { angleOf, dot, heading, leftOf, roundPoint, scale, add, type Point } from '@shared/geometry/point'
import { directionOf, lengthOf, midpointOf, type Segment } from '@shared/geometry/segment'
import { linesOf, pointOf, transformElement } from '@shared/house/kinds'
import { levelIndex } from '@shared/house/lookup'
import type { Element, House } from '@shared/house/schema'
import { copyOf } from './job'

/** Rounded, so that the noise of turning a house breaks no tie. */
export const coarse = (value: number): number => Math.round(value * 1e4 + 0.137) / 1e4

export function compareKeys(a: number[], b: number[]): number {
  for (const [i, value] of a.entries()) if (coarse(value) !== coarse(b[i] ?? 0)) return value - (b[i] ?? 0)
  return 0
}

/** From west to east, or else from south to north. */
export const forward = ({ from, to }: Segment): Segment =>
  compareKeys(from, to) > 0 ? { from: to, to: from } : { from, to }

/** The direction that the greatest length of these lines runs along, or square to. */
export function mainDirection(lines: Segment[]): Point {
  const isSquare = (a: Segment, b: Segment): boolean =>
    Math.abs(Math.sin((angleOf(directionOf(a)) - angleOf(directionOf(b))) * (Math.PI / 90))) < 0.02
  const scoreOf = (line: Segment): number =>
    sum(lines, (other) => (isSquare(line, other) ? lengthOf(other) : 0)) + lengthOf(line) / 1e3
  return lines.length ? directionOf(maxBy(lines, scoreOf)) : heading(0)
}

/** Of the eight ways to lay the house square, the one in which its lines are longest in x and lean most to the north-east. */
function axesOf(house: House): [Point, Point] {
  const lines = house.elements.flatMap(linesOf)
  const total = sum(lines, lengthOf) || 1
  const mean = (valueOf: (at: Point) => number): number =>
    sum(
      lines,
      (line) => (lengthOf(line) * (valueOf(line.from) + 4 * valueOf(midpointOf(line)) + valueOf(line.to))) / 6,
    ) / total
  const center: Point = [mean(([x]) => x), mean(([, y]) => y)]
  const keysOf = ([u, v]: [Point, Point]): number[] =>
    [
      [2, 0],
      [3, 0],
      [0, 3],
      [1, 2],
      [2, 1],
      [1, 1],
    ].map(([i, j]) => mean((at) => (dot(at, u) - dot(center, u)) ** i * (dot(at, v) - dot(center, v)) ** j))
  const main = mainDirection(lines)
  const ways = [main, leftOf(main)].flatMap((u) => [u, scale(u, -1)])
  return ways
    .flatMap((u) => [1, -1].map((side): [Point, Point] => [u, scale(leftOf(u), side)]))
    .map((axes) => ({ axes, keys: keysOf(axes) }))
    .sort((a, b) => compareKeys(b.keys, a.keys))[0].axes
}

function keysOfElement(house: House, element: Element): number[] {
  const at = pointOf(element)
  const points = at ? [at] : linesOf(element).flatMap(({ from, to }) => [from, to])
  return [levelIndex(house, element.level), ...points.toSorted(compareKeys).flat(), element.offset ?? 0]
}

/** Runs `change` on a squared and sorted copy. Every field that it leaves alone comes back exactly as it was. */
export function upright(house: House, change: (squared: House) => House): House {
  const [u, v] = axesOf(house)
  const squared = copyOf(house)
  for (const element of squared.elements) transformElement(element, (at) => [dot(at, u), dot(at, v)])
  const keys = new Map(squared.elements.map((element) => [element, keysOfElement(house, element)]))
  squared.elements.sort((a, b) => a.kind.localeCompare(b.kind) || compareKeys(keys.get(a) ?? [], keys.get(b) ?? []))
  const before = new Map<string, Record<string, unknown>>(
    squared.elements.map((each) => [each.id, structuredClone(each)]),
  )
  const given = new Map<string, Record<string, unknown>>(house.elements.map((each) => [each.id, each]))
  const places = new Map(house.elements.map(({ id }, i) => [id, i]))

  const changed = copyOf(change(squared))
  for (const element of changed.elements) {
    const [was, own] = [before.get(element.id), given.get(element.id)]
    const kept = Object.entries(element).flatMap(([key, value]) =>
      was && own && JSON.stringify(was[key]) === JSON.stringify(value) ? [[key, own[key]]] : [],
    )
    transformElement(element, ([x, y]) => roundPoint(add(scale(u, x), scale(v, y))))
    Object.assign(element, Object.fromEntries(kept))
  }
  const placeOf = ({ id }: Element): number => places.get(id) ?? places.size
  return { ...changed, elements: changed.elements.sort((a, b) => placeOf(a) - placeOf(b)) }
}
