/** Designs every joint of the house. */
import { jointKey } from '@shared/house/joint-locks'
import type { Connection, JointMeans } from '@shared/results/joints'
import { isWithin } from '../../design/check-case'
import { chooseJoint, outcomeOf, withFewModels, type ChosenJoint } from '../../design/joints/choose'
import type { JointOption, PlannedJoint } from '../../design/joints/joint'
import type { Member } from '../../framing/members'
import type { JoinedMember, JointContext } from './context'
import { withFewAnchors, withFewHoldDowns } from './hold-downs/few-types'
import { PLANNERS } from './planners'

export interface DesignedJoint extends ChosenJoint {
  member: Member
  index: number
  key: string
}

/** The hardware that the member's own design asks for comes first, in its order. */
function plannedFor(member: JoinedMember, context: JointContext): PlannedJoint[] {
  const planned: PlannedJoint[] = []
  for (const planner of PLANNERS) planned.push(...planner(member, context, planned))
  const asked = member.needs.map(
    (need): PlannedJoint =>
      planned.find((each) => each.need === need) ?? {
        forces: need,
        options: [],
        otherwise: { byOthers: 'no listed connector is made for it' },
      },
  )
  return [...asked, ...planned.filter((each) => !asked.includes(each))]
}

/** By the id of the member that each is listed on. */
export function jointsOf(context: JointContext): Map<string, DesignedJoint[]> {
  const locks = new Map(context.takedown.house.joints?.map((lock) => [jointKey(lock), lock.use]))
  const counts = new Map<string, number>()
  function designed(joint: PlannedJoint, member: Member): DesignedJoint {
    const place = { of: member.id, kind: joint.forces.kind, on: joint.forces.on }
    const first = jointKey(place)
    const index = counts.get(first) ?? 0
    counts.set(first, index + 1)
    const key = index ? jointKey({ ...place, index }) : first
    return { ...chooseJoint(joint, locks.get(key)), member, index, key }
  }
  const own = [...context.members.values()].flatMap((joined) =>
    plannedFor(joined, context).map((joint) => designed(joint, joined.solved.member)),
  )
  const { simplify } = context.takedown.preferences
  const few = withFewModels(own)
  const joints = (simplify ? withFewHoldDowns(few, context.catalog) : few).flatMap((joint) => [
    joint,
    ...(joint.brings?.(joint.option) ?? []).map((each) => designed(each, joint.member)),
  ])
  return Map.groupBy(simplify ? withFewAnchors(joints) : joints, ({ member }) => member.id)
}

export function meansOf(option: JointOption): JointMeans & { use: string } {
  const means: Omit<JointOption, 'cases'> & Partial<JointOption> = { ...option }
  delete means.cases
  delete means.isOnlyOffered
  return means
}

export function connectionOf({ forces, option, otherwise, index, isLocked }: DesignedJoint): Connection {
  if (!option) {
    const because = 'byOthers' in otherwise ? otherwise.byOthers : 'nothing listed fits it'
    return { ...forces, index, status: 'by others', text: `By others, since ${because}` }
  }
  const outcome = outcomeOf(option)
  const status = isWithin(outcome.ratio) ? 'passes' : 'fails'
  return { ...forces, ...meansOf(option), ...outcome, index, status, ...(isLocked && { locked: true }) }
}
