/** Floors, roofs and stairs in plan: their pieces, spans and openings. */
import { groupsBy, maxBy, sum } from '@shared/collections'
import { areParallel } from '@shared/geometry/contact'
import { between } from '@shared/geometry/convex'
import { add, angleOf, distance, scale } from '@shared/geometry/point'
import { areaOf, boxOf, centerOf, centroidOf, polygon, type Polygon } from '@shared/geometry/polygon'
import {
  crossing,
  directionOf,
  distanceTo,
  lengthOf,
  midpointOf,
  normalOf,
  stationOf,
  type Segment,
} from '@shared/geometry/segment'
import { cutsBetween, rangesBetween } from '@shared/geometry/stations'
import { SUBFLOOR_FT } from '@shared/results/model'
import type { Drawing } from '../../drawing/drawing'
import type { DrawingSymbol, Look } from '../../drawing/items'
import type { Layer } from '../../drawing/layers'
import { symbolShape } from '../../drawing/symbols'
import { along, around, type Tag, type TagPlace } from '../../drawing/tags'
import { framingOf } from '../../kinds'
import type { Study } from '../../study'
import { sizeWords } from '../member-words'
import { reachesView } from '../plans/cropped'
import { elevationText, shorthand } from '../shorthand'
import { floorValuesOf, isCeiling, isExisting, pointsIn, type Area, type MemberOf } from './plans'
import { calloutWords, isTerse, statusWords, tagKeyOf } from './words'

const SPAN = 'S-JOIS-SPAN'

/** Half of an arrowhead, which marks where a span bears. */
const BARB: DrawingSymbol = {
  name: 'SPAN_END',
  parts: [symbolShape(polygon(0, 0, -11, 4, -9, 0), { fill: 'black', weight: 'none' })],
}

export function drawSpan(drawing: Drawing, line: Segment, look?: Look): void {
  const angle = angleOf(directionOf(line))
  drawing.line(SPAN, [line.from, line.to], look)
  drawing.symbol(SPAN, BARB, line.to, angle)
  drawing.symbol(SPAN, BARB, line.from, angle + 180)
}

export function drawDouble(drawing: Drawing, line: Segment): void {
  for (const side of [1.2, -1.2]) {
    const by = scale(normalOf(line), drawing.points(side))
    drawing.line(SPAN, [add(line.from, by), add(line.to, by)], { weight: 'thin' })
  }
}

const supportsOf = ({ model }: Study, { id }: Area): Segment[] =>
  model.flows
    .filter(({ from, fate, start, end }) => from === id && fate === 'member' && distance(start, end) > 1e-6)
    .map(({ start, end }) => ({ from: start, to: end }))

/** A joist's spans. An overhang stays with the span beside it. */
function spansOf(joist: Segment, supports: Segment[]): Segment[] {
  const stations = supports.flatMap((support) => crossing(joist, support) ?? [])
  const inner = cutsBetween(-1, lengthOf(joist) + 1, stations).slice(2, -2)
  return rangesBetween(0, lengthOf(joist), inner).map((range) => between(joist, range))
}

/** A long piece near the middle of a field, and clear of the posts and of the lines that run beside it. */
function typicalOf(lines: Segment[], tiles: Polygon[], taken: Segment[]): Segment {
  const middle = centerOf(boxOf(tiles.flat()))
  const crowding = (line: Segment): number =>
    sum(taken, (other) => {
      if (!lengthOf(other)) return 4 * Math.max(0, 1.5 - distanceTo(line, other.from))
      if (!areParallel(line, other)) return 0
      return 4 * Math.max(0, 3.5 - Math.min(distanceTo(other, midpointOf(line)), distanceTo(line, midpointOf(other))))
    })
  return maxBy(lines, (line) => lengthOf(line) - distance(midpointOf(line), middle) / 4 - crowding(line))
}

function areaLines(study: Study, area: Area, isCovered: boolean, isShort: boolean): string[] {
  const { shape } = area
  const name = calloutWords(area) + (isShort ? '' : `: ${sizeWords(area)}`)
  if (shape.kind === 'roof') return [name, [...statusWords(area), `PLATE ${elevationText(shape.plate)}`].join(', ')]
  const { use, continuous } = floorValuesOf(study, area) ?? {}
  const what = shape.isHung ? 'TIES' : isCeiling(study, area) ? 'CEILING JOISTS' : use === 'deck' ? 'DECK' : ''
  const notes = [
    [what, isCovered && 'BELOW'].filter(Boolean).join(' '),
    continuous && 'CONT. OVER SUPPORTS',
    ...statusWords(area),
    (shape.isHung || !isCeiling(study, area)) && `T.O. JOISTS ${elevationText(shape.top - SUBFLOOR_FT)}`,
  ]
  return [name, notes.filter(Boolean).join(', ')].filter(Boolean)
}

const layerOf = ({ kind }: Area): Layer => (kind === 'roof' ? 'S-ROOF' : 'S-FLOR')

/** The background of a floor or roof. One that another covers has only its outline. */
export function drawPieces(drawing: Drawing, area: Area, isCovered: boolean): Tag[] {
  const [{ shape }, layer] = [area, layerOf(area)]
  const { lines = [], creases = [], holes = [] } = framingOf(shape) ?? {}
  const look: Look = isCovered ? { screened: true, lineType: 'HIDDEN' } : {}
  if (!isCovered)
    for (const { from, to } of lines) drawing.line('S-JOIS', [from, to], isExisting(area) ? { lineType: 'DASHED' } : {})
  for (const ring of [shape.kind === 'roof' ? shape.edge : shape.outline, ...holes]) drawing.shape(layer, ring, look)
  for (const crease of creases) drawing.line(layer, crease)
  return (isCovered ? [] : holes).map((hole, i) => {
    if (hole.length === 4 && shape.kind === 'floor')
      for (const corner of [0, 1]) drawing.line('S-JOIS', [hole[corner], hole[corner + 2]], { lineType: 'DASHED' })
    return { key: `opening ${i + 1} ${area.id}`, lines: ['OPENING'], places: pointsIn(hole).map((at) => ({ at })) }
  })
}

/** Its own tag comes first. `taken` has the walls, beams, posts and arrows so far, and gains these arrows. */
export function drawSpans(drawing: Drawing, study: Study, area: Area, isCovered: boolean, taken: Segment[]): Tag[] {
  const isBroken = area.kind === 'floor' && !floorValuesOf(study, area)?.continuous
  const middle = centroidOf(area.shape.outline)
  const fields = (framingOf(area.shape)?.fields ?? [])
    .map(({ lines, tiles }) => ({ tiles, lines: lines.filter((line) => reachesView(drawing, line)) }))
    .filter(({ lines }) => lines.length)
    .sort((a, b) => sum(b.tiles, areaOf) - sum(a.tiles, areaOf))
    .map(({ lines, tiles }): TagPlace[] => {
      const line = typicalOf(lines, tiles, taken)
      taken.push(line)
      const spans = isBroken ? spansOf(line, supportsOf(study, area)) : [line]
      for (const span of spans.filter((each) => lengthOf(each) > drawing.points(26) + 0.6))
        drawSpan(drawing, between(span, [0.3, lengthOf(span) - 0.3]), isCovered ? { lineType: 'DASHED' } : {})
      return spans.sort((a, b) => lengthOf(b) - lengthOf(a)).flatMap((span) => along(span, 4, middle))
    })
  const places = fields.length ? fields[0] : around(middle)
  return [
    { key: tagKeyOf(area), lines: areaLines(study, area, isCovered, isTerse(drawing)), isStrong: true, places },
    ...fields.slice(1).map((each, i) => ({
      key: `field ${i + 2} ${area.id}`,
      lines: [calloutWords(area)],
      isStrong: true,
      places: each,
    })),
  ]
}

function spansUnder(load: Segment, spans: Segment[]): Segment[] {
  const crossed = spans.filter(
    (span) => lengthOf(load) > 0.01 && !areParallel(span, load) && crossing(span, load) !== undefined,
  )
  if (crossed.length) return crossed
  // A load along the joists has a pair of its own, straight under it.
  const at = midpointOf(load)
  const nearest = maxBy(spans, (span) => -distanceTo(span, at))
  const from = add(at, scale(directionOf(nearest), -stationOf(nearest, at)))
  return [{ from, to: add(from, scale(directionOf(nearest), lengthOf(nearest))) }]
}

/** More groups of doubled spans than this share one tag. */
const MOST_DOUBLED_TAGS = 4

/** The spans that are doubled, under what stands on a floor or roof. */
export function drawDoubled(drawing: Drawing, study: Study, area: Area): Tag[] {
  const detail = area.details.find(({ kind }) => kind === 'doubled joists')
  if (!detail) return []
  const [{ section: size = '', under: names = [] }, supports] = [detail, supportsOf(study, area)]
  const spans = (framingOf(area.shape)?.lines ?? []).flatMap((joist) => spansOf(joist, supports))
  const loads = study.model.flows.filter(({ from, to }) => to === area.id && names.includes(from))
  const words = `${shorthand(size)} ${area.kind === 'roof' ? 'RAFTERS' : 'JOISTS'}`
  const tags = groupsBy(spans.length ? loads : [], ({ from }) => from).map((flows): Tag => {
    const under = flows.flatMap(({ start, end }) => spansUnder({ from: start, to: end }, spans))
    const pairs = groupsBy(under, (line) => `${midpointOf(line).map((feet) => Math.round(feet * 4))}`).map(
      ([line]) => line,
    )
    for (const line of pairs) drawDouble(drawing, line)
    return {
      key: `doubled ${JSON.stringify([area.id, flows[0].from])}`,
      lines: [`${words}${pairs.length > 1 ? `, ${pairs.length} PLACES` : ''}`],
      places: pairs.flatMap((line) => along(line, 6, line.from)),
    }
  })
  if (tags.length <= MOST_DOUBLED_TAGS) return tags
  return [
    {
      ...tags[0],
      lines: [`${words} AT EA. DOUBLE LINE`, `IN ${area.callout}, TYP.`],
      places: tags.flatMap(({ places }) => places),
    },
  ]
}

export function drawStair(drawing: Drawing, stair: MemberOf<'stair'>): Tag {
  const { outline } = stair.shape
  drawing.shape('S-STRS', outline, { weight: 'fine' })
  for (const crease of framingOf(stair.shape)?.creases ?? []) drawing.line('S-STRS', crease, { screened: true })
  const places = [...pointsIn(outline).map((at) => ({ at })), ...around(centroidOf(outline))]
  return { key: tagKeyOf(stair), lines: [calloutWords(stair), ...statusWords(stair)], isStrong: true, places }
}
