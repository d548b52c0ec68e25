/** A floor on a wall: on its sill or its top plates, with the joists across it or along it. The outside is on the left. */
import { cross, heading, type Point } from '@shared/geometry/point'
import { polygon, rectangle } from '@shared/geometry/polygon'
import { directionOf, stationOf } from '@shared/geometry/segment'
import { wallTopAt } from '@shared/picture/surfaces'
import { SUBFLOOR_FT } from '@shared/results/model'
import type { Study } from '../../../study'
import { drawSill, sillDepthOn } from '../foundation/sills'
import {
  allOf,
  besideOf,
  covers,
  isDeck,
  jointNamed,
  numberIn,
  placesAlong,
  studWallAt,
  useOf,
  type Of,
} from '../kit/lookups'
import { cutIJoist, cutMember, isIJoist, pliesOf, sideOfMember, studWall, topPlatesOf } from '../kit/members'
import type { Finder, Occurrence } from '../kit/occurrence'
import {
  blocking,
  box,
  breakLine,
  concrete,
  lumber,
  nail,
  PANEL,
  panel,
  strap,
  SUBFLOOR,
  TWO_BY,
  wood,
} from '../kit/parts'
import { isShearWall, noteDeck, noteWallPanels } from '../kit/sheathing'
import type { Sketch } from '../kit/sketch'
import { drawTransfer } from '../kit/transfer'
import { jointWords, memberWords, seatWords } from '../kit/words'

const [BELOW, ABOVE] = [13, 12]
/** IRC Table R602.3(1). */
const USUAL_NAILS = '16d COMMON NAILS @ 16" O.C.'

const SAME_STOCK = "THE JOISTS' 2x STOCK"

interface Place {
  wall: Of<'wall'>
  floor: Of<'floor'>
  above?: Of<'wall'>
  isAlong: boolean
  /** The floor runs on at both sides. */
  isUnder: boolean
}

/** Its plates or its sill have their top at 0. */
function drawWallBelow(sketch: Sketch, study: Study, { wall, isUnder }: Place, width: number): void {
  const { material, thicknessIn } = wall.shape
  if (material === 'stud') {
    const isSheathed = !isUnder || isShearWall(study, wall)
    studWall(sketch, {
      thickness: width,
      from: 0,
      to: -BELOW,
      plates: topPlatesOf(wall),
      sheathedTo: isSheathed ? 0 : undefined,
    })
    if (isSheathed) {
      nail(sketch, [-PANEL, -0.75], 0)
      noteWallPanels(sketch, study, [-PANEL, -11.5])
    }
    return sketch.spec([width, -9], 'WALL BELOW', memberWords(wall), 'PLAN')
  }
  const [left, top] = [isUnder ? (width - thicknessIn) / 2 : 0, -sillDepthOn(study, wall)]
  concrete(sketch, rectangle(left, -BELOW - 1, left + thicknessIn, top), material === 'masonry')
  breakLine(sketch, [left, -BELOW - 1], [left + thicknessIn, -BELOW - 1])
  drawSill(sketch, study, wall, [0, top], width)
  sketch.spec([left + thicknessIn, -11], 'FOUNDATION WALL', memberWords(wall), 'PLAN')
}

function drawFraming(
  sketch: Sketch,
  { wall, floor, above, isAlong, isUnder }: Place,
  [left, right]: Point,
  rim: number,
): void {
  const { depthIn: depth, widthIn: width } = floor.shape.profile
  const across = jointNamed(wall, /^Across its top$/, floor)
  if (isAlong) {
    const x = Math.min(rim + floor.shape.spacingIn, right - 1.5 - width)
    if (across) {
      wood(sketch, rectangle(rim, 0, right, depth))
      sketch.note([x - 3, depth * 0.45], 'LINE OF FULL-DEPTH BLOCKS AT EACH CLIP, NAILED TO THE SHEATHING')
    }
    cutMember(sketch, floor, x, 0)
    sketch.spec([x + width, depth * 0.25], 'JOISTS', memberWords(floor), 'PLAN')
  } else {
    sideOfMember(sketch, floor, isUnder ? left : rim, right, 0)
    sketch.spec([right - 3, depth * 0.35], 'JOISTS', memberWords(floor), 'PLAN')
    const seat = jointNamed(floor, /^tie$/, wall) ?? jointNamed(floor, /^bearing$/, wall)
    sketch.spec(undefined, 'EACH JOIST TO ITS BEARING', seatWords(floor, seat))
  }
  const name = !isUnder ? 'RIM' : isAlong ? 'JOIST IN LINE WITH THE WALL' : 'BLOCKING'
  const stock = jointWords(jointNamed(above, /^rim$/))?.replace(
    /^A RIM OR FULL-DEPTH BLOCKING OF |, IN .* UNDER IT/gs,
    '',
  )
  const words = (stock ?? (isIJoist(floor) ? 'I-JOIST' : SAME_STOCK)).replace(SAME_STOCK, `2x${Math.ceil(depth + 0.5)}`)
  const plies = numberIn(words, /^(\d) PLIES/) ?? 1
  const isI = words.includes('I-JOIST')
  const plyIn = isI ? width / pliesOf(floor) : TWO_BY
  for (let i = 0; i < plies; i++) {
    const x = rim + i * plyIn - (isUnder ? (plies * plyIn - TWO_BY) / 2 : 0)
    if (isI) cutIJoist(sketch, x, 0, plyIn, depth)
    else (isUnder && !isAlong ? blocking : lumber)(sketch, box(x, 0, plyIn, depth))
  }
  sketch.spec([rim + (isI && !isUnder ? plyIn / 2 : 0.6), depth * 0.6], `FULL-DEPTH ${name}`, words)
  if (across) {
    strap(sketch, polygon(3.2, 1.7, 3.2, 0.15, 5, 0.15))
    sketch.spec([4.6, 0.2], 'CLIPS ACROSS THE WALL', jointWords(across))
  }
}

function draw(sketch: Sketch, study: Study, place: Place): void {
  const { wall, floor, above, isUnder } = place
  const isSolid = wall.shape.material !== 'stud'
  const width = isSolid ? Math.min(above?.shape.thicknessIn ?? 5.5, wall.shape.thicknessIn) : wall.shape.thicknessIn
  const depth = floor.shape.profile.depthIn
  const deck = depth + SUBFLOOR
  const [left, right] = isUnder ? [-7, width + 11] : [0, 21]
  const rim = isUnder ? (width - TWO_BY) / 2 : 0
  drawFraming(sketch, place, [left, right], rim)
  drawWallBelow(sketch, study, place, width)
  panel(sketch, rectangle(left, depth, right, deck))
  for (const x of isUnder ? [left, right] : [right]) breakLine(sketch, [x, 0], [x, deck])
  nail(sketch, [rim + 0.45, deck], -90)
  noteDeck(sketch, study, floor, [right - 5, deck], [rim + 0.45, depth - 1.2])
  if (!isUnder) panel(sketch, rectangle(-PANEL, isSolid ? -TWO_BY : 0, 0, deck))
  if (above) {
    const thickness = above.shape.thicknessIn
    const x = isUnder ? (width - thickness) / 2 : 0
    studWall(sketch, { x, thickness, from: deck, to: deck + ABOVE, plates: 1, sheathedTo: isUnder ? undefined : deck })
    nail(sketch, [rim + 1.05, deck + TWO_BY], -90, 3.5)
    sketch.spec([x + thickness, deck + ABOVE - 3], 'WALL ABOVE', memberWords(above), 'PLAN')
    const nails = jointNamed(above, /^(Sole plate|nailing)$/)
    sketch.spec([rim + 1.05, deck + TWO_BY], 'SOLE PLATE', jointWords(nails) ?? USUAL_NAILS)
    const tie = jointNamed(above, /^Studs to /, wall)
    const face = x - PANEL - 0.3
    if (tie?.model)
      strap(sketch, polygon(face, deck + 8.5, face, isSolid ? -TWO_BY : -10, ...(isSolid ? [2, -TWO_BY] : [])))
    sketch.spec(tie?.model ? [face, deck + 7] : undefined, 'STUDS AGAINST UPLIFT', jointWords(tie))
  }
  const transfer = jointNamed(wall, /^Floor to (sill|top plates)$/, floor)
  drawTransfer(sketch, transfer, [rim, 0], `${isUnder ? 'BLOCKING' : 'RIM'} TO ${isSolid ? 'SILL' : 'PLATES'}`)
}

function occurrenceOf(study: Study, wall: Of<'wall'>, floor: Of<'floor'>): Occurrence[] {
  const { top, profile, spanAngle } = floor.shape
  const under = top - SUBFLOOR_FT - profile.depthIn / 12
  const sidesAt = (at: Point, floors: Of<'floor'>[]): number =>
    besideOf(wall.shape, at).filter((side) => floors.some((each) => covers(each, side))).length
  const points = placesAlong(wall.shape).filter(
    (at) => Math.abs(wallTopAt(wall.shape, stationOf(wall.shape, at)) - under) < 0.6 && sidesAt(at, [floor]),
  )
  if (!points.length) return []
  const isAlong = Math.abs(cross(heading(spanAngle), directionOf(wall.shape))) < 0.1
  const level = allOf(study, 'floor').filter((each) => Math.abs(each.shape.top - top) < 0.1 && !isDeck(study, each))
  const isUnder = sidesAt(points[0], [floor, ...level]) === 2
  const isJoined = isAlong
    ? !isUnder || jointNamed(wall, /^Floor to (sill|top plates)$/, floor)
    : jointNamed(floor, /^(bearing|tie)$/, wall)
  if (!isJoined || (isAlong && isDeck(study, floor))) return []
  const place = { wall, floor, above: studWallAt(study, points[0], top), isAlong, isUnder }
  const support = wall.shape.material === 'stud' ? 'wall' : 'foundation wall'
  const title = isUnder
    ? `Joists ${isAlong ? 'along interior shear' : 'over'} ${support}`
    : `Joists ${isAlong ? 'parallel to' : 'bearing on'} ${support === 'wall' ? 'exterior wall' : support}`
  const at = points.filter((point) => (sidesAt(point, [floor, ...level]) === 2) === isUnder)
  return [{ title, plan: 'framing', members: [floor, wall], at, draw: (sketch) => draw(sketch, study, place) }]
}

/** The joists of a ceiling or an attic are in the eave's detail. */
export const floorsOnWalls: Finder = (study) =>
  allOf(study, 'floor')
    .filter((floor) => !floor.shape.isHung && useOf(study, floor) !== 'ceiling' && useOf(study, floor) !== 'attic')
    .flatMap((floor) =>
      allOf(study, 'wall').flatMap((wall) => (wall.shape.isChimney ? [] : occurrenceOf(study, wall, floor))),
    )
    .sort((a, b) => Number(b.title.includes('foundation')) - Number(a.title.includes('foundation')))
