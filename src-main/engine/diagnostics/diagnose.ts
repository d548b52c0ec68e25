import type { Diagnostic, Results } from '@shared/results/results'
import { underOf, type Member } from '../framing/members'
import type { Site } from '../framing/site'
import { atRest, lateralFindings } from '../lateral/findings'
import type { Passed, Takedown } from '../takedown/pass'
import { failureFindings } from './failures'
import type { Finding } from './finding'
import { landingFindings } from './landings'
import { misfits } from './misfits'
import { nearMisses } from './near-misses'
import { overlapFindings } from './overlaps'
import { padOverlaps } from './pads'
import { balanceFindings, scopeFindings, snowOnDeck } from './scope'
import { unresolvedFindings } from './unresolved'
import { upliftFindings } from './uplift'

const SEVERITIES = ['error', 'warning', 'info']

/** What cannot stand passes nothing to its one support, but has it all the same. */
const restsOf = (member: Member): string[] => [...new Set(underOf(member))].map(({ id }) => id)

export const upliftsOf = (passed: Passed, takedown: Takedown): Finding[] =>
  (passed.digest.uplifts ??= upliftFindings(atRest(passed, takedown), takedown.settings.combinations))

function diagnosticOf({ severity, code, members, message, at, wants }: Finding, { levels }: Site): Diagnostic {
  const diagnostic: Diagnostic = { severity, code, elements: members.map(({ id }) => id), message }
  if (members.length) diagnostic.level = levels[members[0].level].id
  if (at) diagnostic.at = at
  if (wants) diagnostic.wants = wants
  if (code === 'unsupported') diagnostic.restsOn = restsOf(members[0])
  return diagnostic
}

/** Errors first, and within a severity from the top of the house down. */
export function diagnose(takedown: Takedown, totals: Results['totals'], inOrder: Passed[]): Diagnostic[] {
  const { site, settings } = takedown
  const findings = [
    ...balanceFindings(totals),
    ...unresolvedFindings(takedown),
    ...failureFindings(takedown, inOrder),
    ...padOverlaps(takedown),
    ...[...takedown.passed.values()].flatMap((passed) =>
      landingFindings(passed, site).concat(
        nearMisses(passed.member, site),
        overlapFindings(passed.member, site),
        misfits(passed.member),
        snowOnDeck(passed.member, settings),
        upliftsOf(passed, takedown),
      ),
    ),
    ...lateralFindings(takedown),
    ...scopeFindings(takedown, totals),
  ]
  return findings
    .sort(
      (a, b) =>
        SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
        (b.members[0]?.level ?? -1) - (a.members[0]?.level ?? -1),
    )
    .map((finding) => diagnosticOf(finding, site))
}
