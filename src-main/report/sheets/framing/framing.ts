/** Draws one framing plan, for the sheets, the package's key plans and the DXF. */
import type { Point } from '@shared/geometry/point'
import { boxOf, centerOf, distanceOutside } from '@shared/geometry/polygon'
import { midpointOf, type Segment } from '@shared/geometry/segment'
import type { Member } from '@shared/results/results'
import type { Drawing } from '../../drawing/drawing'
import type { Tag } from '../../drawing/tags'
import { outlineOf } from '../../kinds'
import type { Study } from '../../study'
import { drawPost, drawWalls, POST_ABOVE, wallLookOf } from '../plans/walls'
import { drawDoubled, drawPieces, drawSpans, drawStair } from './areas'
import { drawFittings } from './fittings'
import { drawJoints, jointLinesOf } from './joint-marks'
import type { JointType } from './joints'
import { drawJambStuds, headOf, stackedWith, usualHeadOf } from './openings'
import { drawPacks, packsOn } from './packs'
import { usualPartitionsOf } from './partitions'
import {
  framingPlansOf,
  isCeiling,
  isExisting,
  isFoundation,
  liesUnder,
  ofKind,
  type FramingPlan,
  type MemberOf,
} from './plans'
import { drawRoofMarks } from './roof-marks'
import { beamTag, drawBeam, drawHeader, headerTag, postTag, usualPlateOf, wallTag } from './supports'
import { isTerse, tagKeyOf } from './words'

/** The walls and posts of other plans that stand on this one's framing. */
export function standingOn(study: Study, { members }: FramingPlan): MemberOf<'wall' | 'post'>[] {
  const own = new Set(members.map(({ id }) => id))
  const floors = ofKind(members, 'floor').map(({ shape }) => shape)
  return ofKind(study.members, 'wall', 'post').filter(({ id, shape }) => {
    const at = shape.kind === 'post' ? shape.at : midpointOf(shape)
    const isOnFloor = floors.some(
      ({ top, outline }) => Math.abs(top - shape.bottom) < 0.5 && distanceOutside(outline, at) < 0.5,
    )
    return !own.has(id) && (isOnFloor || study.outOf(id).some(({ to }) => own.has(to)))
  })
}

/** The walls, beams and posts of other plans that carry this one's floors, roofs and beams. */
function carrying(study: Study, { members }: FramingPlan): Member[] {
  const ids = new Set(ofKind(members, 'floor', 'roof', 'beam').flatMap(({ id }) => study.outOf(id).map(({ to }) => to)))
  for (const { id } of members) ids.delete(id)
  return ofKind(study.members, 'wall', 'beam', 'post').filter(({ id }) => ids.has(id))
}

function drawSupports(drawing: Drawing, study: Study, plan: FramingPlan): void {
  const others = carrying(study, plan)
  const drawn = [...plan.members, ...others]
  const above = standingOn(study, plan).filter((member) => !others.includes(member))
  const walls = ofKind([...drawn, ...above], 'wall')
  const looks = new Map(
    walls.map((wall) => [wall.id, above.includes(wall) ? 'above' : wallLookOf(wall.shape, isExisting(wall))] as const),
  )
  const headers = ofKind(plan.members, 'header')
  drawWalls(
    drawing,
    walls.map(({ shape }) => shape),
    headers.map(({ shape }) => shape),
    ({ id }) => looks.get(id)!,
  )
  for (const header of headers) drawHeader(drawing, header)
  for (const beam of ofKind(drawn, 'beam').sort((a, b) => a.shape.top[0] - b.shape.top[0])) drawBeam(drawing, beam)
  for (const { shape } of ofKind(above, 'post')) drawing.symbol('S-COLS', POST_ABOVE, shape.at, shape.angle)
  for (const post of ofKind(drawn, 'post')) drawPost(drawing, post.shape, isExisting(post))
}

export const middleOf = (members: Member[]): Point =>
  centerOf(boxOf(members.length ? members.flatMap(({ shape }) => outlineOf(shape)) : [[0, 0]]))

/** The corners of all that a plan shows. */
export const cornersOf = (study: Study, plan: FramingPlan): Point[] =>
  [...plan.members, ...carrying(study, plan)].flatMap(({ shape }) => outlineOf(shape))

/** Without `hardware`, which is the joints of its sheet, the stud packs and squash blocks are left off too, and every partition is tagged. */
export function drawFraming(drawing: Drawing, study: Study, plan: FramingPlan, hardware?: JointType[]): Tag[] {
  const { members } = plan
  const areas = ofKind(members, 'floor', 'roof')
  const covered = new Set(
    areas.filter((low) =>
      areas.some(
        (high) => (high.kind === 'roof' ? isCeiling(study, low) : low.kind === 'floor') && liesUnder(low, high),
      ),
    ),
  )
  const openings = areas.flatMap((area) => drawPieces(drawing, area, covered.has(area)))
  const stairs = ofKind(members, 'stair').map((stair) => drawStair(drawing, stair))
  const doubled = areas.flatMap((area) => drawDoubled(drawing, study, area))
  drawSupports(drawing, study, plan)
  if (hardware && !isTerse(drawing))
    for (const header of ofKind(members, 'header')) drawJambStuds(drawing, study, header)
  drawFittings(
    drawing,
    members.map(({ shape }) => shape),
  )

  const [walls, beams, headers] = [ofKind(members, 'wall'), ofKind(members, 'beam'), ofKind(members, 'header')]
  const taken: Segment[] = [...walls, ...beams].map(({ shape }) => shape)
  for (const { shape } of ofKind(members, 'post')) taken.push({ from: shape.at, to: shape.at })
  const spans = areas.map((area) => drawSpans(drawing, study, area, covered.has(area), taken))
  const tagged = new Set(members.filter((member) => !isFoundation(study, member)).map(({ id }) => id))
  const own = new Set(members)
  const types = (hardware ?? []).map((type) => ({
    ...type,
    joints: type.joints.filter(({ member }) => own.has(member)),
  }))
  const joints = drawJoints(drawing, study, types, tagged, areas)
  const packs = hardware ? packsOn(study, plan).flatMap((each) => drawPacks(drawing, each)) : []
  const beamLines = beams.map(({ shape }) => shape)
  const slopes = ofKind(members, 'roof').flatMap(({ shape }) => drawRoofMarks(drawing, shape, beamLines))

  const middle = middleOf(members)
  const gaps = headers.map(({ shape }) => shape)
  // A plan of dormers shares its sheet's notes.
  const noted = framingPlansOf(study).find((each) => each.members.includes(members[0]))?.members ?? members
  const [plate, head] = [usualPlateOf(noted), usualHeadOf(study, noted)]
  const jointLines = jointLinesOf(drawing, study, types, tagged)
  const inNote = new Set(hardware ? usualPartitionsOf(noted).usual : [])
  const isOdd = ({ shape }: Member): boolean =>
    shape.kind === 'header' && (headOf(study, shape) !== head || stackedWith(members, shape).length > 0)
  const needsTag = (member: Member): boolean =>
    !inNote.has(member) || !!jointLines.get(member.id)?.length || isOdd(member)
  const tags = [
    ...spans.map(([own]) => own),
    ...headers.filter(needsTag).map((header) => headerTag(drawing, study, header, members, head)),
    ...beams.map((beam) => beamTag(drawing, study, beam, middle)),
    ...slopes.filter(({ key }) => key.startsWith('slope')),
    ...ofKind(members, 'post').map((post) => postTag(drawing, post)),
    ...walls
      .filter((wall) => tagged.has(wall.id) && needsTag(wall))
      .map((wall) => wallTag(drawing, wall, gaps, plate, middle)),
    ...stairs,
    ...doubled,
    ...spans.flatMap((each) => each.slice(1)),
    ...packs,
    ...joints,
    ...slopes.filter(({ key }) => !key.startsWith('slope')),
    ...openings,
  ]
  const more = new Map(members.map((member) => [tagKeyOf(member), jointLines.get(member.id) ?? []]))
  return tags.map((tag) => ({ ...tag, lines: [...tag.lines, ...(more.get(tag.key) ?? [])] }))
}
