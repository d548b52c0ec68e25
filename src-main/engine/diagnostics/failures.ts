/** Members that fail, do not fit or cannot be checked, and groups that cannot agree. */
import { wallValues } from '@shared/house/kinds/wall'
import type { Check, Verdict } from '@shared/results/checks'
import { listOf } from '@shared/text'
import { formatLength, formatRatio } from '@shared/units'
import { CHECKS, type CheckName, type Help } from '../design/check-names'
import { misfitOf } from '../design/members/jacks'
import { groupsOf } from '../design/sizing/groups'
import { figureIn, worstOf } from '../design/trial'
import type { Passed, Takedown } from '../takedown/pass'
import { sizeOf } from '../takedown/results'
import { ownVerdictOf } from '../takedown/verdict'
import { error, name, Name, placeOf, warning, type Finding } from './finding'

function describe({ label, ratio, combination, at, where }: Check): string {
  const place = at === undefined ? (where ?? '') : `at ${formatLength(at)}${where ? ` ${where}` : ''}`
  return `${label.toLowerCase()} is ${Math.round(Number(formatRatio(ratio)) * 100)}% of what is allowed, under ${combination}${place && `, ${place}`}`
}

/** Bracing wood wins back its stability factor, and no more. Steel has no such factor to tell by. */
function helpFor(passed: Passed, { name: check, ratio }: Check): string {
  const { help: usual, forHeader = usual }: Help = CHECKS[check as CheckName]
  const help = passed.member.kind === 'header' ? forHeader : usual
  if (check !== 'bending') return help
  const stability = figureIn(passed.design.trials(), check, 'CL')
  const mayBeEnough = stability === undefined ? passed.design.section?.family === 'steel' : ratio * stability <= 1
  return mayBeEnough ? `Bracing its compression edge may be enough. ${help}` : help
}

function memberFindings(passed: Passed, { status, checks, notChecked }: Verdict): Finding[] {
  const { member, design } = passed
  const worst = worstOf(checks)
  if (status === 'not checked' && design.notes().isMisused) {
    return [warning('not-checked', [member], placeOf(member), `${Name(member)} is not checked. ${notChecked[0]}`)]
  }
  if (status !== 'fails' || !worst) return []
  const { section } = sizeOf(passed)
  const help = helpFor(passed, worst)
  const message = design.sized
    ? `No size passes for ${name(member)}. With the nearest, ${section}, ${describe(worst)}. ${help}${member.kind === 'footing' ? '' : ', or allow more products or depth in the sizing criteria'}.`
    : `${Name(member)}${section ? `, ${section},` : ''} fails: ${describe(worst)}. ${help}.`
  return [error('fails', [member], placeOf(member, worst.at), message)]
}

function depthFindings({ member, design: { section } }: Passed): Finding[] {
  if (member.kind !== 'header' || !section || wallValues(member.wall.element).material !== 'stud') return []
  const misfit = misfitOf(member, section)
  return misfit ? [warning('too-deep', [member], placeOf(member), `${Name(member)}, ${section.name}, ${misfit}.`)] : []
}

function groupFindings({ context }: Takedown): Finding[] {
  return [...groupsOf(context)].flatMap(([group, members]) =>
    members.length < 2 || context.settled.has(members[0].id)
      ? []
      : warning(
          'group',
          members,
          placeOf(members[0]),
          `No one section suits all of group "${group}" (${listOf(members.map(({ id }) => id))}), so each has its own. Split the group.`,
        ),
  )
}

export const failuresOf = (passed: Passed): Finding[] =>
  (passed.digest.failures ??= memberFindings(passed, ownVerdictOf(passed)).concat(depthFindings(passed)))

export const failureFindings = (takedown: Takedown, inOrder: Passed[]): Finding[] =>
  inOrder.flatMap(failuresOf).concat(groupFindings(takedown))
