/** A face-mount hanger seen from its side, or the toe-nails that do its job. */
import type { Point } from '@shared/geometry/point'
import { polygon } from '@shared/geometry/polygon'
import type { Connection } from '@shared/results/joints'
import { connector, nail, spread } from './parts'
import type { Sketch } from './sketch'

/** `[x, y]` is the seat's corner at the face, and `way` is 1 where the member runs to the right. Gives a point for its note. */
export function drawHanger(
  sketch: Sketch,
  joint: Connection | undefined,
  [x, y]: Point,
  depth: number,
  way = 1,
): Point {
  const height = Math.max(3, depth * 0.75)
  const place = ([u, v]: Point): Point => [x + way * u, y + v]
  if (joint?.model) {
    const outline = polygon(0, -0.1, 2, -0.1, 2, 1.2, 1.2, height, 0, height).map(place)
    connector(sketch, outline, spread([0.7, 1.5], [0.6, height - 0.8], Math.round(height / 2.2)).map(place))
  } else if (joint?.status !== 'by others')
    for (const head of spread([1.2, 1.2], [1.2, height], 3)) nail(sketch, place(head), way > 0 ? 195 : -15)
  return place([1.6, 1.2])
}
