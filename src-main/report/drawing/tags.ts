/** Puts tags where there is room. No tag is left out, none covers a word, and one that is set off gets a leader. */
import { maxBy } from '@shared/collections'
import { add, angleOf, clamp, distance, dot, heading, lerp, scale, subtract, type Point } from '@shared/geometry/point'
import { boxOf, polygon, rectangle, type Polygon } from '@shared/geometry/polygon'
import { midpointOf, normalOf, type Segment } from '@shared/geometry/segment'
import { COSTS, type Drawing } from './drawing'
import { readingAngle, turned } from './flatten'
import { CAPITAL, LEADING, TEXT } from './items'
import type { Layer } from './layers'
import { ARROWHEAD, BUBBLE_RADIUS, REFERENCE_BUBBLE } from './symbols'

/** The tag's nearest edge is `gap` points from `at`, along the unit vector `way`. Without a way it is centered. */
export interface TagPlace {
  at: Point
  way?: Point
  gap?: number
  angle?: number
}

export interface Tag {
  /** Unique in its drawing, and the same after an edit, since a move is saved under it. */
  key: string
  lines: string[]
  /** The best is first. Where all are crowded, the tag goes farther out from the first. */
  places: TagPlace[]
  /** The first line is bold. */
  isStrong?: boolean
  frame?: 'box' | 'oval' | 'hexagon'
  /** The key of a drawing. The tag is then that drawing's bubble, with its lines over or under it. */
  refers?: string
  /** The leader is drawn however near the tag is. */
  points?: boolean
  layer?: Layer
}

/** Where the user has put a tag: from its anchor to its middle, in the drawing's units. */
export type Moves = (drawing: string, tag: string) => Point | undefined

/** A tag that is farther than this from what it names, in points, has a leader. */
const LEADER_GAP = 12
const COMPASS = [90, 270, 0, 180, 45, 135, 315, 225]
const WAYS = Array.from({ length: 16 }, (_, i) => heading(22.5 * i))

/** Places around something that reaches `gap` points from `at`. */
export const around = (at: Point, gap = 4): TagPlace[] => COMPASS.map((angle) => ({ at, way: heading(angle), gap }))

/** Places along a line and turned with it, from its middle outward. The side that faces `toward` comes first. */
export function along(line: Segment, gap: number, toward: Point, parts = [0.5, 0.35, 0.65, 0.2, 0.8]): TagPlace[] {
  const left = normalOf(line)
  const first = dot(left, subtract(toward, midpointOf(line))) >= -1e-6 ? left : scale(left, -1)
  return [first, scale(first, -1)].flatMap((way) =>
    parts.map((part) => ({ at: lerp(line.from, line.to, part), way, gap, angle: readingAngle(line) })),
  )
}

const faceOf = ({ isStrong }: Tag, line: number) => (isStrong && !line ? TEXT.strong : TEXT.note)

function halfSizeOf(drawing: Drawing, tag: Tag): Point {
  if (tag.refers) return [BUBBLE_RADIUS, BUBBLE_RADIUS + tag.lines.length * TEXT.note.size * LEADING]
  const width = Math.max(0, ...tag.lines.map((line, i) => drawing.measure(line, faceOf(tag, i))))
  const [x, y] = { none: [1.5, 0.5], box: [3.5, 1.5], oval: [6, 1.5], hexagon: [7, 1.5] }[tag.frame ?? 'none']
  return [width / 2 + x, (tag.lines.length * TEXT.note.size * LEADING) / 2 + y]
}

/** In points on paper. */
interface Placement {
  center: Point
  angle: number
  leader?: [target: Point, edge: Point]
}

const ringOf = ({ center, angle }: Placement, [x, y]: Point, margin = 0): Polygon =>
  rectangle(-x - margin, -y - margin, x + margin, y + margin).map((corner) => add(center, turned(corner, angle)))

function withLeader(tag: Tag, target: Point, center: Point, angle: number, half: Point, isFar?: boolean): Placement {
  const [x, y] = turned(subtract(target, center), -angle)
  // A leader meets a note beside its first line, where it can.
  const isBeside = Math.abs(x) > half[0] && !tag.frame
  const firstLine = half[1] - (TEXT.note.size * LEADING) / 2
  const onBox: Point = [clamp(x, -half[0], half[0]), isBeside ? firstLine : clamp(y, -half[1], half[1])]
  const local = tag.refers ? scale(heading(angleOf([x, y])), BUBBLE_RADIUS) : onBox
  const edge = add(center, turned(local, angle))
  const length = distance(target, edge)
  const needsOne = (isFar ?? length > LEADER_GAP) || (tag.points && length > 2)
  return { center, angle, leader: needsOne ? [target, edge] : undefined }
}

function placementAt(
  tag: Tag,
  { at, way = [0, 0], gap = 0, angle = 0 }: TagPlace,
  half: Point,
  zoom: number,
): Placement {
  const [x, y] = turned(way, -angle)
  const reach = tag.refers ? BUBBLE_RADIUS : Math.abs(x) * half[0] + Math.abs(y) * half[1]
  const target = scale(at, zoom)
  return withLeader(tag, target, add(target, scale(way, gap + reach)), angle, half, gap > LEADER_GAP)
}

/** A long leader is worse than a line behind a tag. */
const penaltyOf = (gap: number): number => 20 + gap / 2 + (gap / 10) ** 2

function bestPlacement({ occupancy, zoom }: Drawing, tag: Tag, half: Point): Placement {
  let best = { placement: placementAt(tag, tag.places[0], half, zoom), cost: Infinity }
  function consider(place: TagPlace, penalty: number): void {
    if (penalty >= best.cost) return
    const placement = placementAt(tag, place, half, zoom)
    let cost = penalty + occupancy.costOf(ringOf(placement, half, 0.5), best.cost - penalty)
    if (placement.leader && cost < best.cost) {
      // A leader may cross lines, and crosses a word only where there is no other way.
      const crossed = occupancy.costOf(placement.leader)
      cost += (crossed >= COSTS.word ? 350 : 0) + Math.min(crossed % COSTS.word, 600) / 20
    }
    if (cost < best.cost) best = { placement, cost }
  }
  tag.places.forEach((place, i) => consider(place, Math.min(i, 20)))
  for (let gap = LEADER_GAP + 6; best.cost > penaltyOf(gap); gap *= 1.3)
    for (const way of WAYS) consider({ at: tag.places[0].at, way, gap }, penaltyOf(gap))
  return best.placement
}

/** A tag that the user has put on words steps aside by the least of these that clears them, in points. */
export const NUDGES = [3, 6, 10, 15, 22]

function movedPlacement({ occupancy, zoom }: Drawing, tag: Tag, by: Point, half: Point): Placement | undefined {
  const { at, angle = 0 } = tag.places[0]
  const wanted = scale(add(at, by), zoom)
  // Its leader goes to the near side of what it names.
  const targets = tag.places.map((place) => scale(place.at, zoom))
  const target = maxBy(targets, (each) => -distance(each, wanted))
  const center = [wanted, ...NUDGES.flatMap((step) => WAYS.map((way) => add(wanted, scale(way, step))))].find(
    (each) => occupancy.costOf(ringOf({ center: each, angle }, half, -1)) < COSTS.word,
  )
  return center && withLeader(tag, target, center, angle, half)
}

function frameOf(frame: Tag['frame'], [x, y]: Point): Polygon {
  const cut = Math.min(y, 6)
  if (frame === 'hexagon') return polygon(x, 0, x - cut, y, cut - x, y, -x, 0, cut - x, -y, x - cut, -y)
  if (frame !== 'oval') return rectangle(-x, -y, x, y)
  return Array.from({ length: 28 }, (_, i) => {
    const corner = Math.floor(i / 7)
    const center: Point = [(corner % 3 ? -1 : 1) * (x - cut), (corner < 2 ? 1 : -1) * (y - cut)]
    return add(center, scale(heading(90 * corner + 15 * (i % 7)), cut))
  })
}

/** A bubble that gives the number of a drawing, over the number of its sheet. */
export function drawBubble(drawing: Drawing, to: string, at: Point): void {
  drawing.symbol('S-ANNO-REFR', REFERENCE_BUBBLE, at)
  const line = (text: string, rise: number, part: 'number' | 'sheet'): void =>
    drawing.text('S-ANNO-REFR', text, add(at, [0, drawing.points(rise)]), {
      face: part === 'number' ? TEXT.strong : TEXT.note,
      align: 'center',
      refers: { to, part },
    })
  line('00', 4.5, 'number')
  line('S-00.0', -10, 'sheet')
}

function drawTag(drawing: Drawing, tag: Tag, placement: Placement, half: Point): void {
  const { center, angle, leader } = placement
  const layer = tag.layer ?? (tag.refers ? 'S-ANNO-REFR' : 'S-ANNO-IDEN')
  const back = (point: Point): Point => scale(point, 1 / drawing.zoom)
  const local = (point: Point): Point => back(add(center, turned(point, angle)))
  if (leader) {
    drawing.line(layer, leader.map(back))
    drawing.symbol(layer, ARROWHEAD, back(leader[0]), angleOf(subtract(leader[0], leader[1])))
  }
  if (tag.refers) drawBubble(drawing, tag.refers, back(center))
  else drawing.shape(layer, frameOf(tag.frame, half).map(local), { fill: 'white', weight: tag.frame ? 'thin' : 'none' })
  const isNote = !!leader && !tag.refers && !tag.frame && !angle
  const { size } = TEXT.note
  for (const [i, line] of tag.lines.entries()) {
    // A bubble's words go on the side away from its leader.
    const side = leader && leader[0][1] < center[1] - BUBBLE_RADIUS ? 1 : -1
    const middle = tag.refers ? side * (BUBBLE_RADIUS + (tag.lines.length * size * LEADING) / 2 + 0.5) : 0
    const rise = middle + ((tag.lines.length - 1) / 2 - i) * size * LEADING - (CAPITAL * size) / 2
    const at = local([isNote ? 1.5 - half[0] : 0, rise])
    drawing.text(layer, line, at, { face: faceOf(tag, i), align: isNote ? 'left' : 'center', angle })
  }
  drawing.occupancy.add(ringOf(placement, half), COSTS.word)
  drawing.tags.push({
    key: tag.key,
    words: tag.lines.join(' '),
    anchor: tag.places[0].at,
    box: boxOf(ringOf(placement, half).map(back)),
  })
}

/** Call it when the lines are drawn. Tags that the user has moved go first, and then the others in their order. */
export function placeTags(drawing: Drawing, tags: Tag[], moves?: Moves): void {
  const all = tags.filter(({ places }) => places.length).map((tag) => ({ tag, by: moves?.(drawing.key, tag.key) }))
  for (const { tag, by } of all.sort((a, b) => Number(!a.by) - Number(!b.by))) {
    const half = halfSizeOf(drawing, tag)
    drawTag(drawing, tag, (by && movedPlacement(drawing, tag, by, half)) ?? bestPlacement(drawing, tag, half), half)
  }
}
