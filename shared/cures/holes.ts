/** Headers across the joists that a hole cuts, on trimmers that run beside it from support to support. */
import { add, dot, heading, leftOf, midpointOf, pointAt, scale, type Point, type Segment } from '../geometry/point'
import { boxOf, contains, type Box, type Polygon } from '../geometry/polygon'
import { addElement } from '../house/edits/add'
import { floorSupportsOn, TOUCH_FT, uncovered } from '../house/edits/places'
import type { Floor, House } from '../house/schema'
import { crossingsOf, elementOf, type Cure, type CureContext } from './cure'
import { addSupportedPost } from './posts'

/** With x along the joists. */
function boxAlong({ spanAngle }: Floor, points: Point[]): Box {
  const along = heading(spanAngle)
  return boxOf(points.map((point): Point => [dot(point, along), dot(point, leftOf(along))]))
}

export function frameHole(house: House, floor: Floor, hole: Polygon): void {
  const { level } = floor
  const along = heading(floor.spanAngle)
  const place = (x: number, y: number): Point => add(scale(along, x), scale(leftOf(along), y))
  const { minX, minY, maxX, maxY } = boxAlong(floor, hole)
  const carriers = floorSupportsOn(house, level)
  const isBare = (line: Segment): boolean => uncovered(line, carriers).length > 0

  const headers = [minX, maxX].flatMap((x, far) => {
    const line = { from: place(x, minY), to: place(x, maxY) }
    const hasJoists = contains(floor.outline, add(midpointOf(line), scale(along, far ? TOUCH_FT : -TOUCH_FT)))
    return hasJoists && isBare(line) ? [line] : []
  })
  for (const y of headers.length ? [minY, maxY] : []) {
    const side = { from: place(minX, y), to: place(maxX, y) }
    if (!isBare(side)) continue
    const stations = crossingsOf(side, carriers).map(({ at }) => at)
    const stops = [stations.findLast((at) => at <= TOUCH_FT), stations.find((at) => at >= maxX - minX - TOUCH_FT)]
    const [from, to] = [pointAt(side, stops[0] ?? 0), pointAt(side, stops[1] ?? maxX - minX)]
    for (const line of uncovered({ from, to }, carriers))
      addElement(house, { kind: 'beam', level, ...line, continuous: false })
    for (const [i, end] of [from, to].entries()) if (stops[i] === undefined) addSupportedPost(house, level, end)
  }
  for (const line of headers) addElement(house, { kind: 'beam', level, ...line })
}

export function frameStairHole({ house, problem }: CureContext): Cure[] {
  const floor = elementOf(house, problem.elements[0])
  if (floor?.kind !== 'floor' || !floor.holes?.length || !problem.at || floor.bearsOn) return []
  const { minY: y } = boxAlong(floor, [problem.at])
  const cutsThem = floor.holes.some((hole) => boxAlong(floor, hole).minY < y && y < boxAlong(floor, hole).maxY)
  const change = (draft: House): void => floor.holes?.forEach((hole) => frameHole(draft, floor, hole))
  const tried = structuredClone(house)
  change(tried)
  const holes = floor.holes.length > 1 ? 'holes' : 'hole'
  return cutsThem && tried.elements.length > house.elements.length
    ? [{ label: `Frame the ${holes} with headers and trimmers`, change }]
    : []
}
