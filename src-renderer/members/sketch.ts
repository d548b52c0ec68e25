/** A small isometric picture of a framed house. */
import type { Point } from '@shared/geometry/point'
import { boxOf } from '@shared/geometry/polygon'
import type { Point3, Shape } from '@shared/results/model'
import { uiOf } from '../kinds'

/** Seen from the southwest, with y down the page. */
const project = ([x, y, z]: Point3): Point => [0.83 * x - 0.56 * y, -0.21 * x - 0.31 * y - 0.93 * z]

export function sketchOf(shapes: Shape[]): { viewBox: string; strokes: { kind: Shape['kind']; d: string }[] } {
  const drawn = shapes.map((shape) => ({
    kind: shape.kind,
    lines: uiOf(shape)
      .wireframe(shape)
      .map((line) => line.map(project)),
  }))
  const { minX, minY, maxX, maxY } = boxOf(
    drawn.flatMap(({ lines }) => lines.flat()),
    3,
  )
  return {
    viewBox: `${minX} ${minY} ${maxX - minX} ${maxY - minY}`,
    strokes: drawn.map(({ kind, lines }) => ({ kind, d: lines.map((line) => `M${line.join('L')}`).join('') })),
  }
}
