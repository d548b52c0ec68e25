/** Rafters or trusses on an outside wall, at its low or its high side. The outside is on the left. */
import { add, clamp, scale, subtract, type Point } from '@shared/geometry/point'
import { clipConvex, distanceToOutline, polygon } from '@shared/geometry/polygon'
import type { Connection } from '@shared/results/joints'
import { formatDistance } from '@shared/units'
import type { Study } from '../../../study'
import { allOf, besideOf, covers, isStudWall, jointNamed, placesAlong, type Of } from '../kit/lookups'
import { isIJoist, studWall, topPlatesOf } from '../kit/members'
import { placesOf, type Finder, type Occurrence } from '../kit/occurrence'
import { blocking, box, breakLine, connector, nail, nailHeads, PANEL, spread, TWO_BY, wood } from '../kit/parts'
import { noteDeck, noteWallPanels } from '../kit/sheathing'
import type { Sketch } from '../kit/sketch'
import { drawTransfer } from '../kit/transfer'
import { connectorWords, jointWords, memberWords } from '../kit/words'
import { drawRafter, pitchWords, riseAt } from './slopes'

const [INSIDE, LONGEST_TAIL, BELOW] = [17, 8, 14]
const CHORD = 3.5

const CUTTING = {
  truss: "THE CHORDS AND THE HEEL ARE THE TRUSS MAKER'S. DO NOT CUT OR NOTCH A TRUSS",
  iJoist: 'SEAT AND STIFFEN I-JOISTS AS THEIR MAKER SHOWS, ON A BEVELED PLATE WHERE IT ALLOWS NO BIRDSMOUTH',
  lumber: 'SAWN RAFTERS BEAR 1 1/2" MIN. (IRC R802.6). DO NOT OVERCUT THE BIRDSMOUTH',
}

interface Place {
  roof: Of<'roof'>
  wall: Of<'wall'>
  seat: Connection
  /** Toward the inside. */
  rise: number
  overhangIn: number
}

/** The joists beside the rafters on this wall, or the raised ties over it, and their joint if they tie the rafters. */
function tiesOf(study: Study, { roof, wall }: Place): { floor: Of<'floor'>; heel?: Connection } | undefined {
  const floors = allOf(study, 'floor').map((floor) => ({ floor, heel: jointNamed(roof, /^heel$/, floor) }))
  const onWall = floors.filter(({ floor }) => jointNamed(floor, /^(bearing|tie)$/, wall))
  return onWall.find(({ heel }) => heel) ?? floors.find(({ floor, heel }) => heel && floor.shape.isHung) ?? onWall[0]
}

function draw(sketch: Sketch, study: Study, place: Place): void {
  const { roof, wall, seat, rise, overhangIn } = place
  const [thickness, depth] = [wall.shape.thicknessIn, roof.shape.profile.depthIn]
  const isTruss = roof.shape.framing === 'trusses'
  const ties = isTruss ? undefined : tiesOf(study, place)
  // A birdsmouth takes no more than a quarter of the depth.
  const seatIn = Math.min(thickness, (depth * Math.hypot(1, rise)) / 4 / Math.max(Math.abs(rise), 0.01))
  const through: Point = isTruss
    ? [0, rise < 0 ? CHORD - rise * INSIDE : 0.25]
    : [rise < 0 ? thickness - seatIn : seatIn, 0]
  const tail = -clamp(overhangIn - thickness / 2, 0, LONGEST_TAIL)
  const isCut = overhangIn - thickness / 2 > LONGEST_TAIL
  if (isTruss) {
    const lift = (roof.shape.ceilingPitch / 12) * (INSIDE - thickness)
    wood(sketch, polygon(0, 0, thickness, 0, INSIDE, lift, INSIDE, lift + CHORD, thickness, CHORD, 0, CHORD))
    breakLine(sketch, [INSIDE, lift], [INSIDE, lift + CHORD])
    if (rise < 0) wood(sketch, box(0, CHORD, CHORD, through[1]))
  } else if (ties && !ties.floor.shape.isHung) {
    const deep = ties.floor.shape.profile.depthIn
    const roofTop = (x: number): number => rise * (x - through[0]) + depth * Math.hypot(1, rise)
    wood(
      sketch,
      clipConvex(box(0, 0, INSIDE, deep), ([x, y]) => roofTop(x) - y),
    )
    breakLine(sketch, [INSIDE, 0], [INSIDE, deep])
    sketch.spec([INSIDE - 2, 1.2], 'JOISTS BESIDE THE RAFTERS', memberWords(ties.floor), 'PLAN')
  }
  const { top, under } = drawRafter(sketch, {
    from: tail,
    to: INSIDE,
    rise,
    through,
    depth,
    breaks: isCut ? [tail, INSIDE] : [INSIDE],
  })
  studWall(sketch, { thickness, from: 0, to: -BELOW, plates: topPlatesOf(wall), sheathedTo: Math.min(0, under(0)) })
  blocking(sketch, polygon(0, 0, TWO_BY, 0, TWO_BY, top(TWO_BY), 0, top(0)))
  nail(sketch, [0.6, top(0.6) + PANEL], -90 + (Math.atan(rise) * 90) / Math.PI)
  noteDeck(sketch, study, roof, [11, top(11) + PANEL], [0.6, top(0.6) + PANEL])
  sketch.note([0.4, top(0) * 0.62], 'BLOCKING IN EACH BAY')
  drawTransfer(sketch, jointNamed(wall, /^Roof to top plates$/, roof), [0, 0], 'BLOCKING TO PLATES')

  const x = Math.max(thickness - 1.9, 2)
  if (seat.model)
    connector(
      sketch,
      box(x, -2.8, 1.4, 6),
      [-2.1, -0.8, 1.4, 2.5].map((y) => [x + 0.7, y]),
    )
  else nail(sketch, [x + 1, 1.3], -120, 3)
  sketch.spec([x + 1.4, seat.model ? -1.5 : 1.3], isTruss ? 'EACH TRUSS' : 'EACH RAFTER', connectorWords(seat))
  if (ties?.heel) {
    const y = Math.min(ties.floor.shape.profile.depthIn - 1, top(thickness) - 1.5)
    const last = Math.min(through[0] + (y - 1) / Math.max(rise, 0.01), INSIDE - 3)
    const nails = spread([last, y], [Math.max(last - 5, 2.2), y - 1], Math.min(ties.heel.count ?? 3, 5))
    if (!ties.floor.shape.isHung) nailHeads(sketch, nails, 0.2)
    sketch.spec(ties.floor.shape.isHung ? undefined : nails[0], 'RAFTER TO TIE', jointWords(ties.heel))
  }
  const framing = `${memberWords(roof)}, AT ${pitchWords(rise)}`
  sketch.spec([INSIDE - 3, top(INSIDE - 3) - depth / 2], isTruss ? 'ROOF FRAMING' : 'RAFTERS', framing, 'PLAN')
  sketch.spec([thickness, 3 - BELOW], 'WALL', memberWords(wall), 'PLAN')
  noteWallPanels(sketch, study, [-PANEL, 4 - BELOW])
  sketch.spec(undefined, 'TOP PLATES TO STUDS, AGAINST UPLIFT', jointWords(jointNamed(wall, /^Top plates to studs$/)))
  sketch.spec(
    undefined,
    "OVERHANG FROM THE WALL'S CENTER LINE",
    overhangIn > 1 ? formatDistance(overhangIn / 12) : undefined,
    'PLAN',
  )
  sketch.note(undefined, CUTTING[isTruss ? 'truss' : isIJoist(roof) ? 'iJoist' : 'lumber'])
}

function occurrenceOf(study: Study, roof: Of<'roof'>, wall: Of<'wall'>): Occurrence[] {
  const seat = jointNamed(roof, /^tie$/, wall) ?? jointNamed(roof, /^(nailing|bearing)$/, wall)
  if (!seat) return []
  const insideOf = (point: Point): Point[] => besideOf(wall.shape, point).filter((side) => covers(roof, side))
  const at = (seat.line ? placesOf(seat) : placesAlong(wall.shape)).filter((point) => insideOf(point).length === 1)
  if (!at.length) return []
  const inward = subtract(insideOf(at[0])[0], at[0])
  const rise = riseAt(roof, add(at[0], scale(inward, 0.1)), inward)
  if (Math.abs(rise) < riseAt(roof, add(at[0], scale(inward, 0.1))) / 2) return []
  const place = { roof, wall, seat, rise, overhangIn: 12 * distanceToOutline(roof.shape.edge, at[0]) }
  const title = `${roof.shape.framing === 'trusses' ? 'Truss' : 'Rafter'} at ${rise < 0 ? 'high wall' : 'eave'}`
  return [{ title, plan: 'framing', members: [roof, wall], at, draw: (sketch) => draw(sketch, study, place) }]
}

export const eaves: Finder = (study) =>
  allOf(study, 'roof').flatMap((roof) =>
    study.outOf(roof.id).flatMap(({ to }) => {
      const wall = study.member(to)
      return isStudWall(wall) ? occurrenceOf(study, roof, wall) : []
    }),
  )
