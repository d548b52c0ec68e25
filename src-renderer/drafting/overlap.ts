/** No tool draws over what is already there, which would double its weight. */
import { runsAlong, touches, uncovered } from '@shared/geometry/contact'
import type { Point } from '@shared/geometry/point'
import type { Segment } from '@shared/geometry/segment'
import { contains, type Polygon } from '@shared/geometry/polygon'
import type { NewElement } from '@shared/house/edits/add'
import { pointsJustInside } from '@shared/house/edits/places'
import { lineOf, linesOf, ringsOf } from '@shared/house/kinds'
import type { Element, Floor, Roof, Slab } from '@shared/house/schema'
import { adding, allOf, type Step, type ToolContext } from './step'

export function addLines(
  label: string,
  lines: Segment[],
  others: Element[],
  make: (line: Segment) => NewElement | NewElement[],
): Step {
  const taken = others.flatMap((other) => lineOf(other) ?? [])
  const fresh = lines.flatMap((line) => uncovered(line, taken))
  if (fresh.length) return adding(label, fresh.flatMap(make))
  const met = others.find((other) => linesOf(other).some((own) => lines.some((line) => runsAlong(line, own))))
  return { problem: `${met?.id} is already there` }
}

export const existingAt = (context: ToolContext, kind: 'post' | 'footing', at: Point): Element | undefined =>
  allOf(context, kind).find((other) => other.at && touches(other.at, at))

export function covers(area: Floor | Roof | Slab, at: Point): boolean {
  const [outline, ...holes] = ringsOf(area)
  return contains(outline, at) && !holes.some((hole) => contains(hole, at))
}

/** Refuses an outline that is already wholly covered. The engine warns of one that overlaps in part. */
export function coverProblem(others: (Floor | Roof | Slab)[], outline: Polygon): Step | undefined {
  const met = others.find((other) => pointsJustInside(outline).every((at) => covers(other, at)))
  return met && { miss: `${met.id} already covers this` }
}
