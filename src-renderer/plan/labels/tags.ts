/** What the plan says of each member, mark and tributary area, and which of them gets room first. */
import { add, distance, lengthOf, lerp, midpointOf, type Point } from '@shared/geometry/point'
import { boxOf, centroidOf, contains } from '@shared/geometry/polygon'
import { around, beside } from '@shared/picture/label-positions'
import type { LabelPosition } from '@shared/picture/labels'
import type { FloorShape, RoofShape, Shape } from '@shared/results/model'
import type { MemberResult } from '@shared/results/results'
import { formatInches, formatNumber } from '@shared/units'
import { signedPounds } from '../../drawing/hint'
import { segmentOnSheet, toSheet } from '../../drawing/sheet'
import { shorten } from '../../drawing/text'
import { formatDecimal } from '../../ui/format'
import type { Figure } from '../content/figures'
import type { Label } from '../content/label'
import type { Mark } from '../content/marks'
import type { Span } from '../content/spans'
import type { Shade } from '../content/tributary'

export interface Facts {
  result?: MemberResult
  /** Under the case on view. */
  lb: number
  /** Takes the place of the load, while members are coloured by ratio. */
  verdict?: string
  /** A roof's rise in 12. */
  pitch?: number
  span?: Span
  /** Where the level's posts stand, on the sheet. */
  posts?: Point[]
}

/** From this many pixels to the foot, the loads on walls and headers, and those from above, are written out. */
export const DETAIL_ZOOM = 12
/** Lighter loads from above are written out only at twice that zoom. */
const LEAST_WRITTEN_LB = 500
/** A header this long on the sheet has its size written at any zoom. */
const SIZED_PIXELS = 60
const NAME_LETTERS = 22
/** A member shorter than this on the sheet is too small to be told by a tag. */
const LEAST_TAGGED_PIXELS = 30

function framingOf(shape: FloorShape | RoofShape, section?: string): string {
  const members = shape.kind === 'floor' ? 'Joists' : shape.framing === 'rafters' ? 'Rafters' : 'Trusses'
  return `${section ? `${section} ${members.toLowerCase()}` : members} @ ${formatInches(shape.spacingIn)} o.c.`
}

function formsOf(shape: Shape, { result, lb, pitch, verdict }: Facts, zoom: number): string[][] {
  // Under its own roof, `R hip 1` is plain as `hip 1`.
  const name = shorten(result?.generatedBy ? shape.id.slice(result.generatedBy.length + 1) : shape.id, NAME_LETTERS)
  // A size that was only assumed is no design, and has no place on a framing plan.
  const section = result?.section
  const load = signedPounds(lb)
  if (verdict) return [...(section ? [[`${name} · ${section}`, verdict]] : []), [name, verdict], [verdict]]
  const sized = section
    ? [
        [`${name} · ${section}`, load],
        [name, section, load],
      ]
    : []
  const named = section ? [[`${name} · ${section}`]] : []
  switch (shape.kind) {
    case 'floor':
    case 'roof': {
      const title = pitch === undefined ? name : `${name} · ${formatDecimal(pitch, 2)}:12`
      return [[title, framingOf(shape, section)], [title], [name]]
    }
    case 'slab':
      return [[name, `${formatInches(shape.thicknessIn)} slab`], [name]]
    case 'footing':
      return shape.form === 'pad'
        ? [...sized, [name, load]]
        : [
            [name, load, `${formatNumber(lb / lengthOf(shape))} plf avg`],
            [name, load],
          ]
    case 'wall':
      return zoom >= DETAIL_ZOOM && Math.abs(lb) >= 0.5 ? [[name, load], [name]] : [[name]]
    case 'header':
      if (zoom >= DETAIL_ZOOM) return [...sized, ...named, [name, load], [name]]
      return lengthOf(shape) * zoom >= SIZED_PIXELS ? [...named, [name]] : [[name]]
    default:
      return [...sized, [name, load], [name]]
  }
}

function spotsOf({ shape, body }: Figure, { span, posts = [] }: Facts, middle: Point, zoom: number): LabelPosition[] {
  if ('outline' in shape) {
    const center = centroidOf(body[0])
    const within = [center, ...[0.3, 0.6].flatMap((part) => body[0].map((corner) => lerp(center, corner, part)))]
    const inside = within.filter((at) => contains(body[0], at)).map((at) => ({ at }))
    const near = span ? beside(span, 6, add(span.from, [1000, -1000]), [0.5, 0.3, 0.7, 0.4, 0.6, 0.15, 0.85]) : []
    return [...near, ...inside]
  }
  if (shape.kind === 'post' || (shape.kind === 'footing' && shape.form === 'pad')) {
    const box = boxOf(body[0])
    const radius = (box.maxX - box.minX) / 2
    return around(centroidOf(body[0]), radius, shape.kind === 'post' ? [3, 9, 15, 22] : [3, 16, 30])
  }
  const line = segmentOnSheet(shape, zoom)
  const half = body.length ? distance(body[0][0], body[0][3]) / 2 : 2
  // Footings and headers are tagged outside the house, and walls inside it.
  const toward = shape.kind === 'footing' || shape.kind === 'header' ? lerp(middle, midpointOf(line), 2) : middle
  const parts = shape.kind === 'header' ? [0.5, 0.25, 0.75] : undefined
  const steps = [3, 9, 18, ...(shape.kind === 'beam' && !shape.role && zoom >= 7 ? [48] : [])]
  // Beside a post, the tag would be read as the post's.
  const clear = beside(line, half, toward, parts).filter(({ at }) => posts.every((post) => distance(at, post) > 14))
  return steps.flatMap((step) => clear.map(({ at, way }) => ({ at, way, gap: half + step })))
}

/** `middle` is the middle of the level, on the sheet. */
export function memberLabel(figure: Figure, facts: Facts, middle: Point, zoom: number): Label {
  const { id, shape } = figure
  const look = shape.kind === 'footing' ? 'chip' : 'name'
  return {
    key: `member ${id}`,
    id,
    look,
    forms: formsOf(shape, facts, zoom),
    positions: spotsOf(figure, facts, middle, zoom),
  }
}

export function isWorthTag({ shape, body }: Figure, zoom: number): boolean {
  if (shape.kind === 'post' || shape.kind === 'footing') return zoom >= (shape.kind === 'post' ? 6 : 2)
  if (!('outline' in shape)) return lengthOf(shape) * zoom >= LEAST_TAGGED_PIXELS
  const box = boxOf(body[0])
  return Math.min(box.maxX - box.minX, box.maxY - box.minY) >= LEAST_TAGGED_PIXELS
}

const TAG_ORDER: Shape['kind'][] = ['footing', 'post', 'beam', 'roof', 'floor', 'header', 'wall', 'slab']

/** Pads first: they have the least choice of place. */
export const tagRank = ({ shape }: Figure): number =>
  shape.kind === 'footing' && shape.form === 'pad' ? -1 : TAG_ORDER.indexOf(shape.kind)

export const isWorthWriting = ({ lb = 0 }: Mark, zoom: number): boolean =>
  lb > 0 && zoom >= DETAIL_ZOOM * (lb < LEAST_WRITTEN_LB ? 2 : 1)

export const markLabel = (mark: Mark, index: number, zoom: number): Label => ({
  key: `mark ${index}`,
  id: mark.id,
  mark,
  look: 'load',
  forms: [[mark.text ?? '']],
  positions: around(toSheet(mark.at, zoom), 4, mark.kind === 'typed' ? [4, 12, 26] : [3, 12]),
})

export function shadeLabel({ element, text, color, positions }: Shade, zoom: number): Label {
  const inside = positions.map((at) => toSheet(at, zoom))
  return {
    key: `area ${element}`,
    id: null,
    look: 'area',
    forms: [[text, shorten(element, NAME_LETTERS)]],
    positions: [...inside.map((at) => ({ at })), ...inside.slice(0, 2).flatMap((at) => around(at, 0, [4, 20, 44, 70]))],
    insist: true,
    color,
  }
}
