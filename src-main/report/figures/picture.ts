/** The house as an axonometric of its framing, with its load running down it in streams. */
import { maxBy } from '@shared/collections'
import { add, distance, scale } from '@shared/geometry/point'
import { normalOf } from '@shared/geometry/segment'
import { combine, type ByType, type Combination } from '@shared/loads'
import { loadColor, loadFraction } from '@shared/picture/colors'
import { frame, type FramedShape } from '@shared/picture/frame'
import { middleOf } from '@shared/picture/kinds'
import { around } from '@shared/picture/label-positions'
import type { Label } from '@shared/picture/labels'
import { levelOffsetsOf, raised } from '@shared/picture/stories'
import { arrange, heaviestOf, streamsOf } from '@shared/picture/streams/streams'
import { formatPounds } from '@shared/units'
import { INK, type Area, type Page, type Pen } from '../page/marks'
import type { Study } from '../study'
import type { Typesetter } from '../typesetting/typesetter'
import { flat, strokesOf } from './axonometric'
import { drawLabels, inPixels } from './tags'
import { extentOf, viewOf } from './view'

export const MAX_STREAM_WIDTH = 7
const MIN_SHARE_ON_COVER = 0.12

const PENS: Record<FramedShape['material'], Pen> = {
  lumber: { stroke: '#c4ab7c', width: 0.35 },
  timber: { fill: '#e6cfa3', stroke: '#a8874f', width: 0.3 },
  steel: { fill: '#b4bcc8', stroke: INK.muted, width: 0.3 },
  concrete: { fill: '#e4e7ec', stroke: INK.faint, width: 0.3, opacity: 0.55 },
  masonry: { fill: '#e4e7ec', stroke: INK.faint, width: 0.3, opacity: 0.55 },
  void: { fill: INK.muted },
}

/** The gravity combination with the greatest total load. */
export const heaviestCombination = ({ gravity, results: { totals } }: Study): Combination =>
  gravity.length ? maxBy(gravity, ({ factors }) => combine(totals.applied, factors)) : { name: 'D', factors: { D: 1 } }

export const streamColor = (lb: number, heaviest: number): string => loadColor(loadFraction(lb, heaviest), false)

/** With a `typesetter`, the levels are drawn apart and footings are labeled. Returns the widest stream's pounds. */
export function drawPicture(page: Page, study: Study, area: Area, typesetter?: Typesetter): number {
  const { model } = study
  const { factors } = heaviestCombination(study)
  const framed = frame(model).map((member) => ({ ...member, strokes: member.pieces.flatMap(strokesOf) }))
  const plan = extentOf(framed.flatMap(({ strokes }) => strokes.flat().map(([x, y]) => flat([x, y, 0]))))
  const offsets = levelOffsetsOf(model.levels, new Set(), typesetter ? (plan.maxY - plan.minY) * 0.9 : 0)
  const placed = framed.map((member) => {
    const lift = offsets.get(member.shape.level) ?? 0
    return { ...member, lift, lines: member.strokes.map((line) => line.map((at) => flat(raised(at, lift)))) }
  })
  const edge = typesetter ? 22 : 0
  const inner = { x: area.x + edge, y: area.y, width: area.width - 2 * edge, height: area.height - edge }
  const view = viewOf(extentOf(placed.flatMap(({ lines }) => lines.flat())), inner)
  const fromBottom = placed.toSorted((a, b) => middleOf(a.shape)[2] + a.lift - middleOf(b.shape)[2] - b.lift)
  for (const { material, lines } of fromBottom) {
    const onPage = lines.map((line) => line.map(view.to))
    const [sticks, faces] = [onPage.filter(({ length }) => length === 2), onPage.filter(({ length }) => length > 2)]
    page.lines(sticks, PENS.lumber)
    page.shapes(faces, PENS[material])
  }

  const pounds = (load: ByType): number => combine(load, factors)
  const streams = arrange(streamsOf(model, model.flows, pounds), offsets)
  const heaviest = heaviestOf(streams)
  const sizeOf = ({ lb }: { lb: number[] }): number => Math.max(...lb.map(Math.abs))
  for (const stream of streams.toSorted((a, b) => sizeOf(a) - sizeOf(b))) {
    const [from, to] = [stream.from, stream.to].map((at) => view.to(flat(at)))
    if (distance(from, to) < 0.01 || (!typesetter && sizeOf(stream) < heaviest * MIN_SHARE_ON_COVER)) continue
    const across = normalOf({ from, to })
    const [a, b] = stream.lb.map((lb) =>
      scale(across, Math.max(0.12, (Math.abs(lb) / heaviest) * (MAX_STREAM_WIDTH / 2))),
    )
    const color = stream.lb[0] + stream.lb[1] < 0 ? INK.uplift : streamColor(sizeOf(stream), heaviest)
    const fill = stream.unresolved ? INK.error : color
    page.shapes([[add(from, a), add(to, b), add(to, scale(b, -1)), add(from, scale(a, -1))]], { fill, opacity: 0.88 })
  }

  const labels = placed.flatMap(({ shape, lift }): Label[] => {
    if (shape.kind !== 'footing') return []
    const lb = formatPounds(pounds(study.member(shape.id)?.load ?? {}))
    const positions = around(inPixels(view).to(flat(raised(middleOf(shape), lift))), 0, [13, 28, 46])
    return [{ key: shape.id, id: shape.id, look: 'name', forms: [[shape.id, lb]], positions }]
  })
  if (typesetter) drawLabels(page, typesetter, labels, area)
  return heaviest
}
