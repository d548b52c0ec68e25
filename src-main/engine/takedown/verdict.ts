/** Each member's checks, made once the pass has sized what it bears on. */
import { unconfirmedText } from '@shared/materials/unconfirmed'
import type { CalculationStep, Verdict } from '@shared/results/checks'
import type { Context, Design } from '../design/context'
import { serviceDetails } from '../design/members/notes'
import { governing, isWithin, stepsOf, worstOf } from '../design/trial'
import type { Passed, Takedown } from './pass'
import { squashBlocks } from './squash-blocks'
import { withhold } from './withheld'

function judge(design: Design): Verdict {
  const checks = governing(design.trials()).map(({ check }) => check)
  const { standing, notChecked = [], details = [], connections = [] } = design.notes()
  const unconfirmed = design.section && unconfirmedText(design.section)
  const ratio = worstOf(checks)?.ratio
  const fails = ratio !== undefined && !isWithin(ratio)
  const status = fails ? 'fails' : (standing ?? (ratio === undefined ? 'not checked' : 'passes'))
  const all = details.concat(serviceDetails(design.section, design.service))
  const verdict: Verdict = { status, checks, notChecked, details: all, connections }
  if (fails || status === 'passes') verdict.ratio = ratio
  if (unconfirmed) verdict.unconfirmed = unconfirmed
  return verdict
}

/** Without what depends on the members around it. */
export const ownVerdictOf = ({ digest, design }: Passed): Verdict => (digest.verdict ??= judge(design))

export function verdictOf(passed: Passed, context: Context): Verdict {
  const own = ownVerdictOf(passed)
  const blocks = squashBlocks(passed, context)
  return blocks.length ? { ...own, details: own.details.concat(blocks) } : own
}

/** `steps` has whatever bears on any of them. */
export function verdictsOf(steps: Passed[], takedown: Takedown): Map<Passed, Verdict> {
  const verdicts = new Map(steps.map((passed) => [passed, verdictOf(passed, takedown.context)]))
  withhold(verdicts, takedown)
  return verdicts
}

/** By the check's name. */
export const workingsOf = ({ design }: Passed): Record<string, CalculationStep[]> =>
  Object.fromEntries(governing(design.trials()).map(({ check, trial }) => [check.name, stepsOf(trial)]))
