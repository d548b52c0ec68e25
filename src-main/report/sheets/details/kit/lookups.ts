/** What meets what, as the details need to know it. */
import { maxBy, memoize } from '@shared/collections'
import { add, lerp, scale, type Point } from '@shared/geometry/point'
import { contains } from '@shared/geometry/polygon'
import { distanceTo, normalOf, type Segment } from '@shared/geometry/segment'
import type { Connection, JointKind } from '@shared/results/joints'
import type { ShapeOf } from '@shared/results/model'
import type { Member, MemberKind } from '@shared/results/results'
import type { Study } from '../../../study'

export type Of<Kind extends MemberKind> = Member & { shape: ShapeOf<Kind> }

export const is = <Kind extends MemberKind>(kind: Kind, member: Member | undefined): member is Of<Kind> =>
  member?.kind === kind

const byKind = memoize((study: Study) => Map.groupBy(study.members, ({ kind }) => kind))

export const allOf = <Kind extends MemberKind>(study: Study, kind: Kind): Of<Kind>[] =>
  (byKind(study).get(kind) ?? []).filter((member) => is(kind, member))

export const isStudWall = (member: Member | undefined): member is Of<'wall'> & { shape: { material: 'stud' } } =>
  is('wall', member) && member.shape.material === 'stud'

const supportOf = (study: Study, { on }: Connection): Member | undefined => (on === null ? undefined : study.member(on))

/** Its joints of one kind, each with the member that it is on. */
export const jointsOf = (study: Study, member: Member, kind: JointKind): { joint: Connection; on: Member }[] =>
  member.connections.flatMap((joint) => {
    const on = joint.kind === kind && supportOf(study, joint)
    return on ? { joint, on } : []
  })

/** Of several joints that do one job, the one that must carry the most. */
export function heaviest(joints: Connection[]): Connection | undefined {
  return joints.length ? maxBy(joints, ({ plf, up, down }) => plf ?? (up || down)) : undefined
}

export const jointNamed = (member: Member | undefined, name: RegExp, on?: Member): Connection | undefined =>
  heaviest(
    member?.connections.filter((joint) => name.test(joint.name ?? joint.kind) && (!on || joint.on === on.id)) ?? [],
  )

/** Places along a line that keep clear of its middle, where the plans put its name. */
export const placesAlong = ({ from, to }: Segment): Point[] =>
  [0.3, 0.7, 0.42, 0.58, 0.15, 0.85].map((part) => lerp(from, to, part))

/** A foot to the left and to the right of a point on a wall. */
export const besideOf = (line: Segment, at: Point): Point[] =>
  [1, -1].map((side) => add(at, scale(normalOf(line), side)))

export const covers = ({ shape }: Of<'floor' | 'slab' | 'roof'>, at: Point): boolean => contains(shape.outline, at)

const usesIn = memoize(
  ({ house }: Study) => new Map(house.elements.flatMap((each) => (each.kind === 'floor' ? [[each.id, each.use]] : []))),
)

export const useOf = (study: Study, { id }: Member) => usesIn(study).get(id)

export const isDeck = (study: Study, floor: Member): boolean => ['deck', 'balcony'].includes(useOf(study, floor) ?? '')

/** The stud wall that stands at this point, with its bottom within half a foot of this height. */
export const studWallAt = (study: Study, at: Point, z: number): Of<'wall'> | undefined =>
  allOf(study, 'wall').find(
    ({ shape }) => shape.material === 'stud' && Math.abs(shape.bottom - z) < 0.5 && distanceTo(shape, at) < 0.4,
  )

/** A number that a sentence of the results gives, such as the count in `3 #4 bars`. */
export function numberIn(text: string | undefined, pattern: RegExp): number | undefined {
  const found = text && pattern.exec(text)?.[1]
  if (!found) return undefined
  const named = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight'].indexOf(found) + 1
  return (
    named ||
    found.split(' ').reduce(
      (total, part) =>
        total +
        part
          .split('/')
          .map(Number)
          .reduce((a, b) => a / b),
      0,
    )
  )
}
