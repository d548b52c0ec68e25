/** Hangers and ledgers in plan, and the notes that name the joints. */
import { append, groupsBy, maxBy } from '@shared/collections'
import { add, angleOf, distance, heading, lerp, scale, type Point } from '@shared/geometry/point'
import { polygon } from '@shared/geometry/polygon'
import { closestApproach, directionOf, distanceTo, lengthOf, sineBetween, type Segment } from '@shared/geometry/segment'
import type { Member } from '@shared/results/results'
import type { Drawing } from '../../drawing/drawing'
import type { DrawingSymbol } from '../../drawing/items'
import { symbolCircle, symbolLine } from '../../drawing/symbols'
import type { Tag, TagPlace } from '../../drawing/tags'
import { framingOf } from '../../kinds'
import { band } from '../../kinds/common'
import type { Study } from '../../study'
import { reachesView } from '../plans/cropped'
import { taggedSpacingOf, type Joint, type JointType } from './joints'
import { isTerse } from './words'

const LAYER = 'S-CONN'

/** Its back is at the origin, and what it carries runs off along x. */
export const HANGER: DrawingSymbol = {
  name: 'HANGER',
  parts: [1, -1].map((side) => symbolLine(polygon(1.2, 5.5 * side, 1.2, 2.8 * side, 6, 2.8 * side))),
}

export const TIE: DrawingSymbol = { name: 'TIE', parts: [symbolCircle(7)] }

const NOUNS: Partial<Record<Joint['kind'], string>> = {
  'post cap': 'CAP',
  'post base': 'BASE',
  ledger: 'LEDGER',
  plies: 'PLIES',
}

/** `LUS210 (C4)`, or `HANGER BY OTHERS (C5)`. */
function nameOf(drawing: Drawing, mark: string, joint: Joint): string {
  const { model, count = 1, status, kind, name } = joint
  const spacingIn = taggedSpacingOf(joint)
  if (isTerse(drawing) && status === 'passes') return `${spacingIn ? `@ ${spacingIn}" ` : ''}(${mark})`
  const isNailed = status === 'passes' && ['hanger', 'tie', 'strap', 'nailing'].includes(kind)
  const noun =
    kind === 'plies' && name
      ? name.toUpperCase()
      : (NOUNS[kind] ?? (model ? '' : isNailed ? 'NAILS' : kind.toUpperCase()))
  const words = [
    model && count > 1 && `(${count})`,
    model,
    noun,
    spacingIn && `@ ${spacingIn}" O.C.`,
    status !== 'passes' && status.toUpperCase(),
  ]
  return [...words.filter(Boolean), `(${mark})`].join(' ')
}

/** The member whose own tag names the joint, if it has no tag of its own. */
function holderOf(study: Study, { member, kind, on, line }: Joint): Member | undefined {
  const support = on === null ? undefined : study.member(on)
  if (kind === 'post cap') return support?.kind === 'post' ? support : undefined
  if (kind === 'plies' && member.kind === 'beam') return line && member
  return ['wall', 'header', 'post', 'stair'].includes(member.kind) ? member : undefined
}

/** By member: the lines of its tag that name its joints. */
export function jointLinesOf(
  drawing: Drawing,
  study: Study,
  types: JointType[],
  shown: Set<string>,
): Map<string, string[]> {
  const lines = new Map<string, string[]>()
  for (const type of types.filter(({ isImplied }) => !isImplied))
    for (const joint of type.joints) {
      const id = holderOf(study, joint)?.id
      if (id !== undefined && shown.has(id)) append(lines, id, nameOf(drawing, type.mark, joint))
    }
  // `CS20 (C1)` and `CS20 (C2)` are `CS20 (C1, C2)`.
  const joined = (names: string[]): string[] =>
    groupsBy(names, (name) => name.slice(0, name.lastIndexOf('('))).map((alike) =>
      alike.reduce((all, name) => `${all.slice(0, -1)}, ${name.slice(name.lastIndexOf('(') + 1)}`),
    )
  return new Map([...lines].map(([id, names]) => [id, joined([...new Set(names)])]))
}

/** The way along a piece from the point to its farther end. */
const inward = ({ from, to }: Segment, at: Point): Point =>
  directionOf(distance(from, at) < distance(to, at) ? { from, to } : { from: to, to: from })

/** Where each piece that a joint holds meets its support, and the ways in which it runs from there. */
function seatsOf({ member: { shape }, line, at }: Joint): { at: Point; way: Point }[] {
  if (shape.kind === 'beam') return [{ at, way: inward(shape, at) }]
  if (!line) return []
  return (framingOf(shape)?.lines ?? []).flatMap((piece) => {
    if (Math.abs(sineBetween(piece, line)) < 0.1) return []
    const { at: seat, gap } = closestApproach(piece, line)
    const ends = gap < 0.05 ? [piece.from, piece.to].filter((end) => distanceTo(line, end) > 0.5) : []
    return ends.map((end) => ({ at: seat, way: directionOf({ from: seat, to: end }) }))
  })
}

/** From the center line of a joint's support to its face, in feet. */
function faceOf(drawing: Drawing, study: Study, { on }: Joint): number {
  const support = on === null ? undefined : study.member(on)?.shape
  const widthIn =
    support?.kind === 'beam' ? support.profile.widthIn : support?.kind === 'wall' ? support.thicknessIn : 0
  return Math.max(widthIn / 24, drawing.points(1.5))
}

export const isTie = ({ member, kind }: Joint): boolean =>
  member.kind === 'beam' && (kind === 'tie' || kind === 'strap')

/** It is on each joist, rafter or truss along its support. */
const isRepeated = ({ member, kind, line, name }: Joint): boolean =>
  (member.kind === 'floor' || member.kind === 'roof') && kind !== 'ledger' && (!!line || !name)

function drawJoint(drawing: Drawing, study: Study, joint: Joint): void {
  const face = faceOf(drawing, study, joint)
  if (isTie(joint)) drawing.symbol(LAYER, TIE, joint.at)
  if (joint.kind === 'ledger' && joint.line)
    for (const { way } of seatsOf(joint).slice(0, 1)) {
      const [from, to] = [joint.line.from, joint.line.to].map((end) => add(end, scale(way, face + 1 / 16)))
      drawing.shape(LAYER, band({ from, to }, 1 / 8), { fill: 'black', weight: 'fine' })
    }
  if (joint.kind === 'hanger' && (joint.model || joint.status !== 'passes'))
    for (const { at, way } of seatsOf(joint)) drawing.symbol(LAYER, HANGER, add(at, scale(way, face)), angleOf(way))
}

const SLANTS = [45, 135, 315, 225, 20, 160, 340, 200, 70, 110, 290, 250]

const reachOf = ({ line }: Joint): number => (line ? lengthOf(line) : 0)

/** A note points to a hanger itself, since there may be others on the far side of its support. */
function placesOf(drawing: Drawing, study: Study, joint: Joint): TagPlace[] {
  const { line, at, kind } = joint
  const seats = kind === 'hanger' || kind === 'ledger' ? seatsOf(joint) : []
  const out = faceOf(drawing, study, joint) + drawing.points(kind === 'hanger' ? 4 : 1)
  const points = [0.3, 0.7, 0.15, 0.85].slice(0, line ? 4 : 1).map((part) => {
    const seat = seats.at(Math.floor(part * seats.length))
    return seat ? add(seat.at, scale(seat.way, out)) : line ? lerp(line.from, line.to, part) : at
  })
  return points.flatMap((point) => SLANTS.map((angle) => ({ at: point, way: heading(angle), gap: 16 })))
}

/** The joints that get a note. The commonest of a kind has one, where the rest have a symbol or are on every piece. */
function notedAmong({ isCommonest }: JointType, joints: Joint[], areas: Member[]): Joint[][] {
  const [first] = joints
  const isOnAll = areas.every((area) => area.kind !== first.member.kind || joints.some(({ member }) => member === area))
  if (isCommonest && (first.kind === 'hanger' || isTie(first))) return [joints]
  if (isCommonest && isRepeated(first)) return isOnAll ? [joints] : groupsBy(joints, ({ member }) => member)
  return groupsBy(joints, (joint) => (joint.line ? JSON.stringify([joint.member.id, joint.on]) : joint))
}

function wordsOf({ name, kind, line, spacingIn, member: { shape } }: Joint, isEach: boolean): string[] {
  const piece = shape.kind === 'roof' ? { trusses: 'TRUSS', rafters: 'RAFTER' }[shape.framing] : 'JOIST'
  const each = spacingIn && line ? `@ ${spacingIn}" O.C.` : `EA. ${piece}`
  return [...(name && kind !== 'plies' ? [name.toUpperCase()] : []), ...(isEach ? [each] : [])]
}

/** `shown` has the ids of the members that have tags on this plan, and `areas` has its floors and roofs. */
export function drawJoints(
  drawing: Drawing,
  study: Study,
  types: JointType[],
  shown: Set<string>,
  areas: Member[],
): Tag[] {
  return types.flatMap((type) => {
    for (const joint of type.joints) drawJoint(drawing, study, joint)
    const own = type.joints
      .filter((joint) => !shown.has(holderOf(study, joint)?.id ?? ''))
      .filter(({ at, line }) => reachesView(drawing, line ?? { from: at, to: at }))
    if (type.isImplied || !own.length) return []
    const hasOthers = types.some((other) => other !== type && other.title === type.title && other.joints.length)
    return notedAmong(type, own, areas).map((alike): Tag => {
      const joint = maxBy(alike, reachOf)
      const isTypical = new Set(alike.map(({ member, on }) => JSON.stringify([member.id, on]))).size > 1
      const typical = isTypical ? [hasOthers ? 'TYP. U.N.O.' : 'TYP.'] : []
      const words = [...wordsOf(joint, isRepeated(joint)), ...typical]
      return {
        key: `joint ${JSON.stringify([joint.member.id, joint.kind, joint.on, joint.index])}`,
        lines: isTerse(drawing)
          ? [[nameOf(drawing, type.mark, joint), ...typical].join(' ')]
          : [nameOf(drawing, type.mark, joint), words.join(', ')].filter(Boolean),
        places: placesOf(drawing, study, joint),
        points: true,
      }
    })
  })
}
