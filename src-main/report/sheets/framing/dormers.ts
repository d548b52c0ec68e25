/** Dormers stand on a roof, so on a sheet they have a plan of their own beside that roof's. */
import { contains } from '@shared/geometry/polygon'
import { roofTopAt } from '@shared/picture/surfaces'
import type { Member } from '@shared/results/results'
import type { Study } from '../../study'
import { framingPlansOf, liesUnder, ofKind, pointsIn, type FramingPlan, type MemberOf } from './plans'

function standsOn({ shape: high }: MemberOf<'roof'>, { shape: low }: MemberOf<'roof'>): boolean {
  const points = pointsIn(high.outline)
  const over = points.filter((at) => contains(low.outline, at) && roofTopAt(high, at) > roofTopAt(low, at))
  return over.length > points.length / 2
}

function dormerParts(study: Study, members: Member[]): Set<Member> {
  const all = ofKind(members, 'roof')
  const roofs = all.filter((roof) => all.some((other) => standsOn(roof, other)))
  const ceilings = ofKind(members, 'floor').filter(
    (floor) => !floor.shape.isHung && roofs.some((roof) => liesUnder(floor, roof)),
  )
  const areas = new Set([...roofs, ...ceilings].map(({ id }) => id))
  const walls = ofKind(areas.size ? members : [], 'wall').filter(({ id, shape }) => {
    const carried = study.into(id).filter(({ from }) => ['roof', 'floor'].includes(study.member(from)?.kind ?? ''))
    return shape.foot ?? (carried.length && carried.every(({ from }) => areas.has(from)))
  })
  const headers = ofKind(members, 'header').filter(({ shape }) => walls.some(({ id }) => id === shape.wall))
  return new Set([...roofs, ...ceilings, ...walls, ...headers])
}

export const hasDormerPlan = (study: Study): boolean =>
  framingPlansOf(study).some(({ members }) => dormerParts(study, members).size)

/** The plan itself, or the plan without its dormers and then the dormers alone. */
export function viewsOf(study: Study, plan: FramingPlan): FramingPlan[] {
  const parts = dormerParts(study, plan.members)
  if (!parts.size) return [plan]
  return [
    { ...plan, members: plan.members.filter((member) => !parts.has(member)) },
    { ...plan, key: `dormers of ${plan.key}`, title: 'Dormer framing plan', members: [...parts] },
  ]
}
