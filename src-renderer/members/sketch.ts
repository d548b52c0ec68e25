/** A small isometric picture of a framed house. */
import { pointAt, type Point, type Segment } from '@shared/geometry/point'
import { boxOf } from '@shared/geometry/polygon'
import type { Point3, Shape } from '@shared/results/model'

type Line = Point3[]

const flat = (points: Point[], z: number): Line => points.map(([x, y]) => [x, y, z])
const level = ({ from, to }: Segment, z: number): Line => flat([from, to], z)

function linesOf(shape: Shape): Line[] {
  switch (shape.kind) {
    case 'wall': {
      const top = shape.top.map(([station, z]): Point3 => [...pointAt(shape, station), z])
      return [[...flat([shape.to, shape.from], shape.bottom), ...top, [...shape.to, shape.bottom]]]
    }
    case 'beam':
      return [[...flat([shape.from], shape.top[0]), ...flat([shape.to], shape.top[1])]]
    case 'header':
      return [level(shape, shape.bottom)]
    case 'post':
      return [[...flat([shape.at], shape.bottom), ...flat([shape.at], shape.top)]]
    case 'floor':
      return shape.joists.map((joist) => level(joist, shape.top))
    case 'roof':
      return [...shape.rafters, ...shape.ridges]
    case 'footing':
      return [level(shape, shape.top)]
    case 'slab':
      return []
  }
}

/** Seen from the south-west, with y down the page. */
const project = ([x, y, z]: Point3): Point => [0.83 * x - 0.56 * y, -0.21 * x - 0.31 * y - 0.93 * z]

export function sketchOf(shapes: Shape[]): { viewBox: string; strokes: { kind: Shape['kind']; d: string }[] } {
  const drawn = shapes.map((shape) => ({ kind: shape.kind, lines: linesOf(shape).map((line) => line.map(project)) }))
  const { minX, minY, maxX, maxY } = boxOf(
    drawn.flatMap(({ lines }) => lines.flat()),
    3,
  )
  return {
    viewBox: `${minX} ${minY} ${maxX - minX} ${maxY - minY}`,
    strokes: drawn.map(({ kind, lines }) => ({ kind, d: lines.map((line) => `M${line.join('L')}`).join('') })),
  }
}
