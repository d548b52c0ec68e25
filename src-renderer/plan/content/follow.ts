/** Moves the engine's shapes to where the house on view has their elements, so that a drag waits for no analysis. */
import { add, distance, EPSILON, subtract, type Point } from '@shared/geometry/point'
import type { Polygon } from '@shared/geometry/polygon'
import { openingLine } from '@shared/house/edits/places'
import type { Element, House } from '@shared/house/schema'
import type { Point3, Shape } from '@shared/results/model'
import { memberResult, type Analysis } from '@shared/results/results'

/** How far an outline moved as a whole. One that was stretched did not, and its framing waits for the engine. */
function shiftOf(before: Polygon, after: Polygon): Point {
  const by = subtract(after[0], before[0])
  const isWhole = before.length === after.length && before.every((at, i) => distance(add(at, by), after[i]) < EPSILON)
  return isWhole ? by : [0, 0]
}

/** Moves a point as far as the nearest corner of an outline moved. */
function withNearestCorner(point: Point, before: Polygon, after: Polygon): Point {
  if (before.length !== after.length) return point
  const gaps = before.map((corner) => distance(corner, point))
  const nearest = gaps.indexOf(Math.min(...gaps))
  return add(point, subtract(after[nearest], before[nearest]))
}

function moved(shape: Shape, element: Element): Shape | undefined {
  if (shape.kind === 'header' && element.kind === 'wall') {
    const opening = element.openings?.find(({ id }) => id === shape.id)
    return opening && { ...shape, ...openingLine(element, opening), start: opening.start, width: opening.width }
  }
  if ((shape.kind === 'wall' || shape.kind === 'beam') && element.kind === shape.kind)
    return { ...shape, from: element.from, to: element.to }
  if (shape.kind === 'post' && element.kind === 'post') return { ...shape, at: element.at }
  if (shape.kind === 'footing' && element.kind === 'footing') {
    const { at, from = at ?? shape.from, to = at ?? shape.to } = element
    return { ...shape, from, to }
  }
  if (shape.kind === 'slab' && element.kind === 'slab') return { ...shape, outline: element.outline }
  if (shape.kind === 'floor' && element.kind === 'floor') {
    const by = shiftOf(shape.outline, element.outline)
    const joists = shape.joists.map(({ from, to }) => ({ from: add(from, by), to: add(to, by) }))
    return { ...shape, outline: element.outline, holes: element.holes ?? [], joists }
  }
  if (shape.kind === 'roof' && element.kind === 'roof') {
    const by = shiftOf(shape.outline, element.outline)
    const shift = ([x, y, z]: Point3): Point3 => [x + by[0], y + by[1], z]
    const lines = (all: [Point3, Point3][]): [Point3, Point3][] => all.map(([a, b]) => [shift(a), shift(b)])
    return {
      ...shape,
      outline: element.outline,
      edge: shape.edge.map((point) => withNearestCorner(point, shape.outline, element.outline)),
      rafters: lines(shape.rafters),
      ridges: lines(shape.ridges),
      hips: lines(shape.hips),
      valleys: lines(shape.valleys),
    }
  }
  return undefined
}

/** `analysis` is of the house `analyzed`. A shape whose element is gone is left out, and a new element has none yet. */
export function followedShapes({ model, results }: Analysis, analyzed: House, shown: House): Shape[] {
  if (analyzed === shown) return model.shapes
  const unchanged = new Set(analyzed.elements)
  const [before, after] = [analyzed, shown].map(({ elements }) => new Map(elements.map((each) => [each.id, each])))
  return model.shapes.flatMap((shape) => {
    const roofId = memberResult(results, shape.id)?.generatedBy
    const element = after.get(roofId ?? (shape.kind === 'header' ? shape.wall : shape.id))
    if (!element) return []
    if (unchanged.has(element)) return shape
    if (roofId === undefined) return moved(shape, element) ?? []
    // A hip or a girder truss has no element of its own, and goes with its roof.
    const roof = before.get(roofId)
    if (shape.kind !== 'beam' || roof?.kind !== 'roof' || element.kind !== 'roof') return []
    const by = shiftOf(roof.outline, element.outline)
    return { ...shape, from: add(shape.from, by), to: add(shape.to, by) }
  })
}
