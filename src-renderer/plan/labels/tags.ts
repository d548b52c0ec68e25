/** What the plan says of each member, mark and tributary area, and which of them gets room first. */
import type { Point } from '@shared/geometry/point'
import type { Element } from '@shared/house/schema'
import { around } from '@shared/picture/label-positions'
import type { Shape } from '@shared/results/model'
import type { MemberResult } from '@shared/results/results'
import { signedPounds } from '../../drawing/hint'
import { toSheet } from '../../drawing/sheet'
import { shorten } from '../../drawing/text'
import { ORDER, uiOf } from '../../kinds'
import { DETAIL_ZOOM } from '../../kinds/tags'
import type { Figure } from '../content/figures'
import type { Label } from '../content/label'
import type { Mark } from '../content/marks'
import type { Span } from '../content/spans'
import type { Shade } from '../content/tributary'

export interface Facts {
  result?: MemberResult
  /** Under the case on view. */
  lb: number
  /** Takes the place of the load, while members are colored by ratio. */
  verdict?: string
  element?: Element
  span?: Span
  /** Where the level's posts stand, on the sheet. */
  posts?: Point[]
}

/** Lighter loads from above are written out only at twice `DETAIL_ZOOM`. */
const MIN_WRITTEN_LB = 500
const NAME_LETTERS = 22

function formsOf(shape: Shape, { result, lb, element, verdict }: Facts, zoom: number): string[][] {
  // The roof is plain to see, so `R hip 1` is tagged `hip 1`.
  const name = shorten(result?.generatedBy ? shape.id.slice(result.generatedBy.length + 1) : shape.id, NAME_LETTERS)
  const section = result?.section
  if (verdict) return [...(section ? [[`${name} · ${section}`, verdict]] : []), [name, verdict], [verdict]]
  const load = signedPounds(lb)
  const sizeAndLoad = section
    ? [
        [`${name} · ${section}`, load],
        [name, section, load],
      ]
    : []
  return uiOf(shape).tag.forms(shape, { name, section, lb, load, sizeAndLoad, element }, zoom)
}

/** `middle` is the middle of the level, on the sheet. */
export function memberLabel({ id, shape, body }: Figure, facts: Facts, middle: Point, zoom: number): Label {
  const { tag } = uiOf(shape)
  const { span, posts = [] } = facts
  return {
    key: `member ${id}`,
    id,
    look: tag.look,
    forms: formsOf(shape, facts, zoom),
    positions: tag.positions(shape, { body, middle, posts, span, zoom }),
  }
}

export const isTagShown = ({ shape, body }: Figure, zoom: number): boolean =>
  uiOf(shape).tag.isLargeEnough(shape, zoom, body)

/** Pads go first, since they have the least choice of place. */
export const tagRank = ({ shape }: Figure): number =>
  shape.kind === 'footing' && shape.form === 'pad' ? -1 : ORDER[shape.kind].tag

export const isLoadLabeled = ({ lb = 0 }: Mark, zoom: number): boolean =>
  lb > 0 && zoom >= DETAIL_ZOOM * (lb < MIN_WRITTEN_LB ? 2 : 1)

export const markLabel = (mark: Mark, index: number, zoom: number): Label => ({
  key: `mark ${index}`,
  id: mark.id,
  mark,
  look: 'load',
  forms: [[mark.text ?? '']],
  positions: around(toSheet(mark.at, zoom), 4, mark.kind === 'added' ? [4, 12, 26] : [3, 12]),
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
