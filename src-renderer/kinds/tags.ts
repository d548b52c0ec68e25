/** Rules for the plan's tags that several kinds share. */
import { add, distance, lerp } from '@shared/geometry/point'
import { lengthOf, midpointOf, type Segment } from '@shared/geometry/segment'
import { boxOf, centroidOf, contains, type Polygon } from '@shared/geometry/polygon'
import { around, beside } from '@shared/picture/label-positions'
import type { LabelPosition } from '@shared/picture/labels'
import { formatInches } from '@shared/units'
import { segmentOnSheet } from '../drawing/sheet'
import type { TagSurroundings, TagText } from './kind'

/** From this many pixels per foot, the loads on walls and headers, and those from above, are written out. */
export const DETAIL_ZOOM = 12
/** A member that is smaller than this on the sheet gets no tag. */
const MIN_TAGGED_PIXELS = 30

export const isLongEnough = (line: Segment, zoom: number): boolean => lengthOf(line) * zoom >= MIN_TAGGED_PIXELS

export const sizeThenName = (_: unknown, { name, load, sizeAndLoad }: TagText): string[][] => [
  ...sizeAndLoad,
  [name, load],
  [name],
]

/** `2x10 joists @ 16" o.c.` */
export const spacedText = (members: string, spacingIn: number, section?: string): string =>
  `${section ? `${section} ${members.toLowerCase()}` : members} @ ${formatInches(spacingIn)} o.c.`

/** An area's tag lies beside its span arrow, or else anywhere inside it. */
export const AREA_TAG = {
  look: 'name',
  isLargeEnough(_shape: unknown, _zoom: number, [outline]: Polygon[]): boolean {
    const box = boxOf(outline)
    return Math.min(box.maxX - box.minX, box.maxY - box.minY) >= MIN_TAGGED_PIXELS
  },
  positions(_: unknown, { body: [outline], span }: TagSurroundings): LabelPosition[] {
    const center = centroidOf(outline)
    const within = [center, ...[0.3, 0.6].flatMap((part) => outline.map((corner) => lerp(center, corner, part)))]
    const inside = within.filter((at) => contains(outline, at)).map((at) => ({ at }))
    const near = span ? beside(span, 6, add(span.from, [1000, -1000]), [0.5, 0.3, 0.7, 0.4, 0.6, 0.15, 0.85]) : []
    return [...near, ...inside]
  },
} as const

/** Around a post or a pad, at each gap in pixels. */
export function aroundBody({ body: [ring] }: TagSurroundings, gaps: number[]): LabelPosition[] {
  const box = boxOf(ring)
  return around(centroidOf(ring), (box.maxX - box.minX) / 2, gaps)
}

interface Beside {
  /** The side away from the middle of the level is tried first. */
  outside?: boolean
  /** Places along the member, as fractions of its length. */
  parts?: number[]
  /** Distances from its face, in pixels. */
  gaps?: number[]
}

export function besideLine(
  member: Segment,
  { body, middle, posts, zoom }: TagSurroundings,
  { outside, parts, gaps = [3, 9, 18] }: Beside = {},
): LabelPosition[] {
  const line = segmentOnSheet(member, zoom)
  const half = body.length ? distance(body[0][0], body[0][3]) / 2 : 2
  const toward = outside ? lerp(middle, midpointOf(line), 2) : middle
  // Beside a post, the tag would be read as the post's.
  const clear = beside(line, half, toward, parts).filter(({ at }) => posts.every((post) => distance(at, post) > 14))
  return gaps.flatMap((gap) => clear.map(({ at, way }) => ({ at, way, gap: half + gap })))
}
