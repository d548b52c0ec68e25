/** A roof's slopes, and the names of its ridges, hips and valleys. */
import { groupsBy, maxBy } from '@shared/collections'
import { areParallel } from '@shared/geometry/contact'
import { add, angleOf, scale, type Point } from '@shared/geometry/point'
import { areaOf, contains, distanceToOutline, edgesOf, rectangle } from '@shared/geometry/polygon'
import { distanceTo, lengthOf, midpointOf, normalOf, type Segment } from '@shared/geometry/segment'
import { planOf, slopesOf } from '@shared/picture/surfaces'
import type { RoofShape } from '@shared/results/model'
import { COSTS, type Drawing } from '../../drawing/drawing'
import { ARROWHEAD } from '../../drawing/symbols'
import { along, type Tag } from '../../drawing/tags'
import { isInView } from '../plans/cropped'
import { pointsIn } from './plans'

/** Half of an arrow's length, and of the clear square that it looks for, in points. */
const [ARROW, CLEAR] = [17, 26]

/** An arrow down each way that the roof falls, in the emptiest part of its largest plane. */
function drawSlopes(drawing: Drawing, roof: RoofShape): Tag[] {
  const planes = slopesOf(roof).flatMap(({ outline, rises, heightAt }) => {
    if (!rises) return []
    const pitch = Math.round(1200 * (heightAt(rises) - heightAt([0, 0]))) / 100
    return { outline, rises, pitch, name: `${Math.round(angleOf(rises) + 360) % 360} ${pitch}` }
  })
  const crowding = (at: Point): number => {
    const [x, y] = scale(at, drawing.zoom)
    if (!isInView(drawing, at) || roof.holes?.some((hole) => contains(hole, at))) return COSTS.word
    return drawing.occupancy.costOf(rectangle(x - CLEAR, y - CLEAR, x + CLEAR, y + CLEAR))
  }
  return groupsBy(planes, ({ name }) => name).map((alike) => {
    const { outline, rises, pitch, name } = maxBy(alike, (plane) => areaOf(plane.outline))
    const at = maxBy(pointsIn(outline), (point) => -crowding(point))
    const [from, to] = [ARROW, -ARROW].map((half) => add(at, scale(rises, drawing.points(half))))
    drawing.line('S-ANNO-NOTE', [from, to], { weight: 'medium' })
    drawing.symbol('S-ANNO-NOTE', ARROWHEAD, to, angleOf(rises) + 180)
    return { key: `slope ${name} ${roof.id}`, lines: [`${pitch}:12`], places: along({ from, to }, 2, at, [0.4]) }
  })
}

/** One dimension for each depth of overhang, near a corner of its longest edge. */
export function drawOverhangs(drawing: Drawing, { outline, edge }: RoofShape): void {
  const overhangs = edgesOf(outline)
    .map((line) => ({ line, feet: Math.round(96 * distanceToOutline(edge, midpointOf(line))) / 96 }))
    .filter(({ line, feet }) => feet > 0.1 && lengthOf(line) > 2 * feet)
  for (const alike of groupsBy(overhangs, ({ feet }) => feet)) {
    const { line, feet } = maxBy(alike, (each) => lengthOf(each.line))
    const isLeftOut = !contains(outline, add(midpointOf(line), scale(normalOf(line), 0.05)))
    const to = add(line.to, scale(normalOf(line), isLeftOut ? feet : -feet))
    const past = distanceToOutline(edge, line.to) + drawing.points(14)
    drawing.dimension({ from: line.to, to }, isLeftOut ? -past : past)
  }
}

/** A ridge, hip or valley that has a beam is named by the beam's tag. */
export function drawRoofMarks(drawing: Drawing, roof: RoofShape, beams: Segment[]): Tag[] {
  const creases = (['ridge', 'hip', 'valley'] as const).flatMap((name) =>
    roof[`${name}s`].flatMap((ends, i): Tag[] => {
      const line = { from: planOf(ends[0]), to: planOf(ends[1]) }
      const hasBeam = beams.some((beam) => areParallel(beam, line) && distanceTo(line, midpointOf(beam)) < 0.3)
      if (hasBeam || lengthOf(line) < drawing.points(70)) return []
      return [{ key: `${name} ${i + 1} ${roof.id}`, lines: [name.toUpperCase()], places: along(line, 1.5, line.from) }]
    }),
  )
  return [...drawSlopes(drawing, roof), ...creases]
}
