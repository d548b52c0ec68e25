/** Gives each joint its locked option, or else the lightest that passes, and then thins out the house's models. */
import { sum } from '@shared/collections'
import type { JointOutcome } from '@shared/results/joints'
import { allPass, governing, worstOf } from '../check-case'
import type { JointOption, PlannedJoint } from './joint'

export interface ChosenJoint extends PlannedJoint {
  /** Absent where it is by others. */
  option?: JointOption
  isLocked: boolean
}

export function outcomeOf(option: JointOption): JointOutcome {
  const checks = governing(option.cases()).map(({ check }) => check)
  const { ratio, label, combination, capacity, unit } = worstOf(checks) ?? checks[0]
  return { ratio, governs: label, combination, capacity, unit }
}

const serves = (option: JointOption): boolean => !option.isOnlyOffered && allPass(option.cases())

export function chooseJoint(joint: PlannedJoint, locked: string | undefined): ChosenJoint {
  const kept = joint.options.find(({ use }) => use === locked)
  if (kept) return { ...joint, option: kept, isLocked: true }
  const last = 'fails' in joint.otherwise ? joint.options.findLast(({ isOnlyOffered }) => !isOnlyOffered) : undefined
  return { ...joint, option: joint.options.find(serves) ?? last, isLocked: false }
}

/** How joints are sorted into types, and when one may give up its own. */
interface Thinning<Joint> {
  /** Nothing for an option that is left as it is. */
  typeOf(option: JointOption): string | undefined
  strengthOf(option: JointOption): number
  /** `counts` are how many pieces the house has of the other's type, and of the joint's own. */
  mayTake(joint: Joint & { option: JointOption }, other: JointOption, counts: { kept: number; own: number }): boolean
}

/**
 * From the strongest type down, one is dropped where all of its joints pass with a type that the house keeps anyway. It does
 * not depend on the order of the joints.
 */
export function thinned<Joint extends ChosenJoint>(joints: readonly Joint[], rule: Thinning<Joint>): Joint[] {
  const typed = joints.filter(
    (joint): joint is Joint & { option: JointOption } => !!joint.option && !!rule.typeOf(joint.option),
  )
  const types = [...Map.groupBy(typed, ({ option }) => rule.typeOf(option) ?? '')]
    .map(([type, own]) => ({
      type,
      own,
      quantity: sum(own, ({ option }) => option.quantity ?? 1),
      strength: Math.max(...own.map(({ option }) => rule.strengthOf(option))),
    }))
    .sort((a, b) => Math.round(b.strength - a.strength) || (a.type < b.type ? -1 : 1))
  const [keptTypes, moved] = [new Map<string | undefined, number>(), new Map<Joint, JointOption | undefined>()]
  for (const { type, own, quantity } of types) {
    const others = own.map((joint) =>
      joint.isLocked
        ? undefined
        : joint.options.find((other) => {
            const kept = keptTypes.get(rule.typeOf(other))
            return kept !== undefined && rule.mayTake(joint, other, { kept, own: quantity }) && serves(other)
          }),
    )
    if (others.every(Boolean)) for (const [i, joint] of own.entries()) moved.set(joint, others[i])
    else keptTypes.set(type, quantity)
  }
  return joints.map((joint) => (moved.has(joint) ? { ...joint, option: moved.get(joint) } : joint))
}

/** A connector gives way to one that is at most this many times as strong. */
const STEP_UP = 1.5

/** A model gives way to one that is a little stronger, and that the house has no fewer of. */
export const withFewModels = <Joint extends ChosenJoint>(joints: readonly Joint[]): Joint[] =>
  thinned(joints, {
    typeOf: ({ model }) => model,
    strengthOf: (option) => outcomeOf(option).capacity / (option.count ?? 1),
    mayTake: ({ option }, other, { kept, own }) =>
      kept >= own && other.count === option.count && outcomeOf(other).ratio * STEP_UP >= outcomeOf(option).ratio,
  })
