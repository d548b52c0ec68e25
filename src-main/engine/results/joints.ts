/** The details of a member's joints, computed on request. */
import { groupsBy } from '@shared/collections'
import type { JointCalculations } from '@shared/results/inspection'
import type { JointAlternative } from '@shared/results/joints'
import { meansOf, type DesignedJoint } from '../checks/joints'
import { allPass, governing, stepsOf } from '../design/check-case'
import { outcomeOf } from '../design/joints/choose'

export function jointCalculationsOf({ option }: DesignedJoint): JointCalculations {
  const worst = governing(option?.cases() ?? [])
  return {
    checks: worst.map(({ check }) => check),
    workings: Object.fromEntries(worst.map(({ check, checkCase }) => [check.name, stepsOf(checkCase)])),
  }
}

const MOST_ALTERNATIVES = 8

/** The first that pass, with the one that it has. Where those are all plain fasteners, each model's lightest is added. */
export function jointAlternativesOf({ option, options }: DesignedJoint): JointAlternative[] {
  const all = options.filter((each) => allPass(each.cases()))
  const passing = all.slice(0, MOST_ALTERNATIVES)
  if (!passing.some(({ model }) => model))
    passing.push(
      ...groupsBy(
        all.filter(({ model }) => model),
        ({ model }) => model,
      )
        .map(([first]) => first)
        .slice(0, MOST_ALTERNATIVES),
    )
  return options
    .filter((each) => each === option || passing.includes(each))
    .map((each) => ({ ...meansOf(each), ...outcomeOf(each), current: each === option }))
}
