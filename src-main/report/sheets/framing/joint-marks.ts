/** Hangers and ledgers in plan, and the notes that name the joints. */
import { append, groupsBy, maxBy } from '@shared/collections'
import { add, angleOf, distance, heading, lerp, scale, type Point } from '@shared/geometry/point'
import { polygon } from '@shared/geometry/polygon'
import { closestApproach, directionOf, distanceTo, lengthOf, sineBetween, type Segment } from '@shared/geometry/segment'
import type { Member } from '@shared/results/results'
import type { Drawing } from '../../drawing/drawing'
import type { DrawingSymbol } from '../../drawing/items'
import { symbolLine } from '../../drawing/symbols'
import type { Tag, TagPlace } from '../../drawing/tags'
import { framingOf } from '../../kinds'
import { band } from '../../kinds/common'
import type { Study } from '../../study'
import type { Joint, JointType } from './joints'

const LAYER = 'S-CONN'

/** Its back is at the origin, and what it carries runs off along x. */
export const HANGER: DrawingSymbol = {
  name: 'HANGER',
  parts: [1, -1].map((side) => symbolLine(polygon(1.2, 5.5 * side, 1.2, 2.8 * side, 6, 2.8 * side))),
}

const NOUNS: Partial<Record<Joint['kind'], string>> = { 'post cap': 'CAP', 'post base': 'BASE', ledger: 'LEDGER' }

/** `LUS210 (C4)`, or `HANGER BY OTHERS (C5)`. */
function nameOf({ mark, joints: [{ model, count = 1, status, kind }] }: JointType): string {
  const isNailed = status === 'passes' && ['hanger', 'tie', 'strap', 'nailing'].includes(kind)
  const noun = NOUNS[kind] ?? (model ? '' : isNailed ? 'NAILS' : kind.toUpperCase())
  const words = [model && count > 1 && `(${count})`, model, noun, status !== 'passes' && status.toUpperCase()]
  return [...words.filter(Boolean), `(${mark})`].join(' ')
}

/** The member whose own tag names the joint, if it has no tag of its own. */
function holderOf(study: Study, { member, kind, on, line }: Joint): Member | undefined {
  const support = on === null ? undefined : study.member(on)
  if (kind === 'post cap') return support?.kind === 'post' ? support : undefined
  if (kind === 'plies') return line && member
  return ['wall', 'header', 'post', 'stair'].includes(member.kind) ? member : undefined
}

/** By member: the lines of its tag that name its joints. */
export function jointLinesOf(study: Study, types: JointType[], shown: Set<string>): Map<string, string[]> {
  const lines = new Map<string, string[]>()
  for (const type of types.filter(({ isImplied }) => !isImplied))
    for (const id of new Set(type.joints.map((joint) => holderOf(study, joint)?.id)))
      if (id !== undefined && shown.has(id)) append(lines, id, nameOf(type))
  // `CS20 (C1)` and `CS20 (C2)` are `CS20 (C1, C2)`.
  const joined = (names: string[]): string[] =>
    groupsBy(names, (name) => name.slice(0, name.lastIndexOf('('))).map((alike) =>
      alike.reduce((all, name) => `${all.slice(0, -1)}, ${name.slice(name.lastIndexOf('(') + 1)}`),
    )
  return new Map([...lines].map(([id, names]) => [id, joined(names)]))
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

function drawJoint(drawing: Drawing, study: Study, joint: Joint): void {
  const support = joint.on === null ? undefined : study.member(joint.on)?.shape
  const widthIn =
    support?.kind === 'beam' ? support.profile.widthIn : support?.kind === 'wall' ? support.thicknessIn : 0
  const face = Math.max(widthIn / 24, drawing.points(1.5))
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

function placesOf({ line, at }: Joint): TagPlace[] {
  const points =
    line && lengthOf(line) > 2 ? [0.3, 0.7, 0.15, 0.85].map((part) => lerp(line.from, line.to, part)) : [at]
  return points.flatMap((point) => SLANTS.map((angle) => ({ at: point, way: heading(angle), gap: 16 })))
}

/** The commonest of a kind is named once, where every joint of that kind has a symbol or is on every piece. */
function tagsOf(type: JointType, joints: Joint[], hasOthers: boolean): Tag[] {
  const tag = (joint: Joint, more: string[]): Tag => ({
    key: `joint ${JSON.stringify([joint.member.id, joint.kind, joint.on, joint.index])}`,
    lines: [nameOf(type), ...(more.length ? [more.join(', ')] : [])],
    places: placesOf(joint),
    points: true,
  })
  const [{ kind, name, line, spacingIn, member }] = joints
  const piece = member.shape.kind === 'roof' ? { trusses: 'TRUSS', rafters: 'RAFTER' }[member.shape.framing] : 'JOIST'
  const isRepeated = (member.kind === 'floor' || member.kind === 'roof') && kind !== 'ledger'
  const each = !isRepeated ? [] : spacingIn && line ? [`@ ${spacingIn}" O.C.`] : [`EA. ${piece}`]
  const words = [...(name ? [name.toUpperCase()] : []), ...each]
  if (type.isCommonest && joints.length > 1 && (kind === 'hanger' || isRepeated))
    return groupsBy(joints, (joint) => isRepeated && joint.member.id).map((alike) =>
      tag(maxBy(alike, reachOf), [...words, hasOthers ? 'TYP. U.N.O.' : 'TYP.']),
    )
  // One note serves a floor's or a roof's joints along one support.
  const apart = groupsBy(joints, (joint) => (joint.line ? JSON.stringify([joint.member.id, joint.on]) : joint))
  return apart.map((alike) => tag(maxBy(alike, reachOf), words))
}

/** `shown` has the ids of the members that have tags on this plan. */
export function drawJoints(drawing: Drawing, study: Study, types: JointType[], shown: Set<string>): Tag[] {
  return types.flatMap((type) => {
    for (const joint of type.joints) drawJoint(drawing, study, joint)
    const own = type.joints.filter((joint) => !shown.has(holderOf(study, joint)?.id ?? ''))
    const hasOthers = types.some((other) => other !== type && other.title === type.title)
    return type.isImplied || !own.length ? [] : tagsOf(type, own, hasOthers)
  })
}
