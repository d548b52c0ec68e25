/** A detail as it is at one place in the house. It is in inches with y up, and has no scale until it is put in its cell. */
import type { Point } from '@shared/geometry/point'
import { boxOf, type Box, type Polygon } from '@shared/geometry/polygon'
import { formatDistance } from '@shared/units'
import type { CircleItem, Look, PathItem } from '../../../drawing/items'
import type { Layer } from '../../../drawing/layers'

/** Where to look for what differs from place to place. */
export type Source = 'PLAN' | 'SCHEDULE'

export interface Note {
  subject: string
  /** What it is at this place. The part before its first comma names it. */
  value?: string
  source: Source
  /** Where its leader ends. A note without one goes under the detail. */
  at?: Point
}

export interface Dimension {
  /** Dimensions of the same name are compared from place to place. */
  name: string
  from: Point
  to: Point
  /** In points on paper, to the left looking from `from` to `to`. */
  offset: number
  text: string
  /** Its text where it differs from place to place. */
  otherwise: string
}

export class Sketch {
  readonly shapes: (PathItem | CircleItem)[] = []
  readonly notes: Note[] = []
  readonly dimensions: Dimension[] = []

  get box(): Box {
    return boxOf(this.shapes.flatMap((shape) => (shape.kind === 'path' ? shape.points : [shape.at])))
  }

  line(layer: Layer, points: Point[], look?: Look): void {
    this.shapes.push({ kind: 'path', layer, points, isClosed: false, ...look })
  }

  shape(layer: Layer, points: Polygon, look?: Look): void {
    this.shapes.push({ kind: 'path', layer, points, isClosed: true, ...look })
  }

  circle(layer: Layer, at: Point, radius: number, look?: Look): void {
    this.shapes.push({ kind: 'circle', layer, at, radius, ...look })
  }

  /** Words that are the same wherever they apply. */
  note(at: Point | undefined, subject: string): void {
    this.notes.push({ at, subject, source: 'PLAN' })
  }

  /** A size or a fastening, which may differ at the detail's other places. Nothing is said without a value. */
  spec(at: Point | undefined, subject: string, value: string | undefined, source: Source = 'SCHEDULE'): void {
    if (value) this.notes.push({ at, subject, value, source })
  }

  /** `inches` is given where the drawing is cut short. */
  dimension(name: string, from: Point, to: Point, offset: number, inches?: number, otherwise = 'PER SCHED.'): void {
    const length = inches ?? Math.hypot(to[0] - from[0], to[1] - from[1])
    this.dimensions.push({ name, from, to, offset, otherwise, text: formatDistance(length / 12) })
  }
}
