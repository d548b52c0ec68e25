/** Beams, headers, walls and posts on a framing plan, and their tags. */
import { maxBy, rangeOf } from '@shared/collections'
import { between } from '@shared/geometry/convex'
import { subtract, type Point } from '@shared/geometry/point'
import { lengthOf, midpointOf, normalOf, type Segment } from '@shared/geometry/segment'
import { beamValues } from '@shared/house/kinds/beam'
import { elementOf } from '@shared/house/lookup'
import type { HeaderShape } from '@shared/results/model'
import type { Member } from '@shared/results/results'
import { formatLength } from '@shared/units'
import type { Drawing } from '../../drawing/drawing'
import { TEXT, type Look } from '../../drawing/items'
import { along, around, type Tag, type TagPlace } from '../../drawing/tags'
import { outlineOf } from '../../kinds'
import { band } from '../../kinds/common'
import type { Study } from '../../study'
import { hasHungRafters, sizeWords } from '../member-words'
import { elevationText } from '../shorthand'
import { headOf, stackedWith, stringSideOf } from './openings'
import { isExisting, ofKind, type MemberOf } from './plans'
import { calloutWords, isTerse, statusWords, tagKeyOf } from './words'

export const BEAM_LOOKS = {
  flush: { fill: 'black', weight: 'fine' },
  dropped: { fill: 'white', weight: 'medium', lineType: 'DASHED' },
  truss: { fill: 'white', weight: 'medium' },
  existing: { fill: 'light', weight: 'thin', screened: true },
} satisfies Record<string, Look>

/** In points: no beam is drawn narrower. */
const LEAST_BEAM = 3

export const isTruss = ({ role }: Member): boolean => role === 'girder truss' || role === 'hip jack'

export const beamLookOf = (beam: MemberOf<'beam'>): keyof typeof BEAM_LOOKS =>
  isExisting(beam) ? 'existing' : isTruss(beam) ? 'truss' : beam.shape.dropped ? 'dropped' : 'flush'

export function drawBeam(drawing: Drawing, beam: MemberOf<'beam'>): void {
  const ring = outlineOf(beam.shape, drawing.points(LEAST_BEAM))
  const look = beamLookOf(beam)
  drawing.shape('S-BEAM', ring, { ...BEAM_LOOKS[look], ...(look === 'flush' && { fill: 'white' }) })
  // A wide beam that was all black would hide its posts.
  if (look === 'flush')
    drawing.shape('S-BEAM', band(beam.shape, drawing.points(3.5)), { fill: 'black', weight: 'none' })
  drawing.reserve(ring)
}

export function drawHeader(drawing: Drawing, header: MemberOf<'header'>): void {
  const ring = outlineOf(header.shape, drawing.points(LEAST_BEAM))
  const screened = isExisting(header)
  drawing.shape('S-BEAM-HEAD', ring, { fill: 'white', weight: 'fine', screened })
  drawing.line('S-BEAM-HEAD', [header.shape.from, header.shape.to], { screened, weight: 'bold' })
  drawing.reserve(ring)
}

/** Girder trusses share a callout and differ in their loads, so each has a letter: `TR-2A`. */
export function trussMarkOf(study: Study, truss: Member): string {
  const alike = truss.role === 'girder truss' ? study.members.filter(({ callout }) => callout === truss.callout) : []
  const index = alike.indexOf(truss)
  return truss.callout + (alike.length < 2 ? '' : index < 26 ? String.fromCharCode(65 + index) : `.${index + 1}`)
}

/** From the center line of something that wide to its tag, in points. */
const clearOf = (drawing: Drawing, inches: number): number => Math.max((inches / 24) * drawing.zoom, 1.5) + 1.5

/** Places beside a line, and then a little farther out, past any hangers or edges that run along it. */
const beside = (line: Segment, gap: number, toward: Point): TagPlace[] =>
  [gap, gap + 7].flatMap((each) => along(line, each, toward, [0.5, 0.3, 0.7]))

function roleOf(study: Study, beam: MemberOf<'beam'>): string {
  const { role, shape } = beam
  const { dropped, toRoof, top } = shape
  if (role) return role.toUpperCase()
  if (Math.abs(top[0] - top[1]) > 0.1) return 'SLOPED'
  if (hasHungRafters(study, beam)) return 'FLUSH W/ RAFTERS'
  return toRoof ? `T.O. ${elevationText(top[0])}` : dropped ? 'DROPPED' : 'FLUSH'
}

/** Whether a beam of several spans was designed in one piece. */
function pieceWords({ house }: Study, { id, reactions = [] }: Member): string[] {
  const element = elementOf(house, id)
  if (element?.kind !== 'beam' || reactions.length < 3) return []
  return [beamValues(element).continuous ? 'CONT., NO SPLICES' : 'SPLICE AT SUPPORTS']
}

/** It says as much as there is room for along the beam. */
export function beamTag(drawing: Drawing, study: Study, beam: MemberOf<'beam'>, middle: Point): Tag {
  const { shape } = beam
  const name = calloutWords(beam).replace(beam.callout, trussMarkOf(study, beam))
  const sized = `${name}: ${sizeWords(beam)}`
  const forms = isTerse(drawing) ? [] : isTruss(beam) ? [sized] : [`${sized}, ${roleOf(study, beam)}`, sized]
  const fitting = forms.find((form) => drawing.measure(form, TEXT.strong) < 0.85 * lengthOf(shape) * drawing.zoom)
  // Every truss is by others, as the legend and the schedule say.
  const lines = [
    fitting ?? name,
    ...(isTruss(beam) && beam.status === 'by others' ? [] : statusWords(beam)),
    ...pieceWords(study, beam),
  ]
  const places = [
    ...beside(shape, clearOf(drawing, shape.profile.widthIn), middle),
    ...along(shape, 11, middle, [0.15, 0.85]),
  ]
  return { key: tagKeyOf(beam), lines, isStrong: true, places }
}

export function headerTag(
  drawing: Drawing,
  study: Study,
  header: MemberOf<'header'>,
  members: Member[],
  usualHead: number | undefined,
): Tag {
  const { shape, build } = header
  const wall = study.member(shape.wall)?.shape
  const gap = clearOf(drawing, wall?.kind === 'wall' ? wall.thicknessIn : 6)
  const studs = build.jacks && !isTerse(drawing) ? [`${sizeWords(header)}, ${build.jacks}J/${build.kings ?? 1}K`] : []
  const side = wall?.kind === 'wall' ? stringSideOf(members, wall) : normalOf(shape)
  const places = beside(shape, gap, subtract(midpointOf(shape), side))
  const stacked = stackedWith(members, shape)
  const head = headOf(study, shape)
  if (stacked.some((other) => other.shape.width !== shape.width)) studs.push(`${formatLength(shape.width)} WIDE`)
  if (stacked.length || head !== usualHead) studs.push(`HEAD ${formatLength(head)}`)
  return {
    key: tagKeyOf(header),
    lines: [calloutWords(header), ...studs, ...statusWords(header)],
    isStrong: true,
    places,
  }
}

export function postTag(drawing: Drawing, post: MemberOf<'post'>): Tag {
  const { at, profile } = post.shape
  const lines = [calloutWords(post) + (isTerse(drawing) ? '' : `: ${sizeWords(post)}`), ...statusWords(post)]
  // The beam on a post usually runs across or up the sheet, so the corners come first.
  const places = around(at, clearOf(drawing, profile.depthIn) + 9).toReversed()
  return { key: tagKeyOf(post), lines, isStrong: true, places, points: true }
}

/** The height of a bearing wall's top, where that is level. */
function plateOf({ shape: { top, bearing } }: MemberOf<'wall'>): number | undefined {
  const [low, high] = rangeOf(top.map(([, z]) => z))
  return bearing && high - low < 0.01 ? high : undefined
}

/** The commonest height of these walls' top plates. */
export function usualPlateOf(members: Member[]): number | undefined {
  const heights = ofKind(members, 'wall').flatMap((wall) =>
    wall.shape.material === 'stud' ? (plateOf(wall) ?? []) : [],
  )
  if (!heights.length) return undefined
  return maxBy(heights, (z) => heights.filter((other) => Math.abs(other - z) < 0.01).length)
}

/** The longest parts of a wall between its openings, and then the whole of it. */
function piersOf(wall: Segment, headers: HeaderShape[]): Segment[] {
  const stops = headers.flatMap(({ start, width }) => [start, start + width]).sort((a, b) => a - b)
  const ends = [0, ...stops, lengthOf(wall)]
  const piers = ends.flatMap((end, i) => (i % 2 && end - ends[i - 1] > 1 ? between(wall, [ends[i - 1], end]) : []))
  return [...piers.sort((a, b) => lengthOf(b) - lengthOf(a)).slice(0, 3), wall]
}

export function wallTag(
  drawing: Drawing,
  wall: MemberOf<'wall'>,
  headers: HeaderShape[],
  usualPlate: number | undefined,
  middle: Point,
): Tag {
  const [{ shape }, plate] = [wall, plateOf(wall)]
  const isOdd = plate !== undefined && Math.abs(plate - (usualPlate ?? Infinity)) > 0.01
  const lines = [calloutWords(wall), ...statusWords(wall), ...(isOdd ? [`T.O. ${elevationText(plate)}`] : [])]
  const own = headers.filter((header) => header.wall === wall.id)
  const gap = clearOf(drawing, shape.thicknessIn)
  const places = piersOf(shape, own).flatMap((pier) => beside(pier, gap, middle))
  return { key: tagKeyOf(wall), lines, isStrong: true, places }
}
