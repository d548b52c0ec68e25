/** A drawing that keeps only what lies in a window, for a plan that match lines cut. */
import { between, stretchWithin, type HalfPlane } from '@shared/geometry/convex'
import { distance, lerp, type Point } from '@shared/geometry/point'
import { clipConvex, type Polygon } from '@shared/geometry/polygon'
import type { Segment } from '@shared/geometry/segment'
import { adjacentPairs } from '@shared/geometry/stations'
import { Drawing } from '../../drawing/drawing'
import type { Item, PathItem } from '../../drawing/items'

export class CroppedDrawing extends Drawing {
  /** What is added is cut back to these. */
  sides: HalfPlane[] = []

  shows(point: Point): boolean {
    return this.sides.every((side) => side(point) >= 0)
  }

  override add(item: Item): void {
    if (item.kind === 'path') return this.addPath(item)
    if (item.kind !== 'dimension') return this.shows(item.at) ? super.add(item) : undefined
    const shown = [item.from, item.to].filter((end) => this.shows(end))
    if (shown.length === 2) return super.add(item)
    // A dimension that a match line cuts stops there, and gives its whole length.
    const stretch = shown.length ? stretchWithin(item, this.sides, -1e-4) : undefined
    if (stretch) this.dimension(between(item, stretch), item.offset, `${item.text} IN ALL`)
  }

  private addPath(item: PathItem): void {
    if (item.points.every((point) => this.shows(point))) return super.add(item)
    const { fill, holes = [], ...stroke } = item
    const cut = (ring: Polygon): Polygon => this.sides.reduce(clipConvex, ring)
    const inside = fill ? cut(item.points) : []
    if (inside.length > 2)
      super.add({ ...item, points: inside, holes: holes.map(cut).filter((hole) => hole.length > 2), weight: 'none' })
    if (item.weight === 'none') return
    for (const path of [item.points, ...holes])
      for (const [from, to] of adjacentPairs(item.isClosed ? [...path, path[0]] : path)) {
        const stretch = distance(from, to) > 1e-9 ? stretchWithin({ from, to }, this.sides) : undefined
        const part = stretch && between({ from, to }, stretch)
        if (part) super.add({ ...stroke, points: [part.from, part.to], isClosed: false })
      }
  }
}

/** False beyond a match line. What is named once for a whole plan must be named on each of its parts. */
export const isInView = (drawing: Drawing, point: Point): boolean =>
  !(drawing instanceof CroppedDrawing) || drawing.shows(point)

export const reachesView = (drawing: Drawing, { from, to }: Segment): boolean =>
  [0.3, 0.7].some((part) => isInView(drawing, lerp(from, to, part)))
