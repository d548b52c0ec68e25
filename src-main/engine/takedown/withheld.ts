/** What cannot stand passes nothing to its one support, so nothing from there down has its whole load. */
import type { Verdict } from '@shared/results/checks'
import { isSheet, supportsOf, type Member } from '../framing/members'
import type { Passed, Takedown } from './pass'
import { lostAt } from './results'

function loneSupportsOf(passed: Passed): Member[] {
  if (!lostAt(passed).length) return []
  const { member } = passed
  if (member.kind === 'beam') return member.bearings.length === 1 ? member.bearings[0].on : []
  const strips = isSheet(member) ? member.strips.filter(({ stance }) => stance === 'falls') : []
  return strips.flatMap(({ rests }) => rests.flatMap(({ on }) => on.map((seat) => seat.member)))
}

/** Takes back the pass of each member that is short of load. One that fails without it still fails. */
export function withhold(verdicts: Map<Passed, Verdict>, { passed }: Takedown): void {
  for (const fallen of passed.values()) {
    const lone = loneSupportsOf(fallen)
    if (!lone.length) continue
    const short = new Set(lone)
    for (const member of short) {
      for (const support of supportsOf(member)) short.add(support)
      const below = passed.get(member)
      const verdict = below && verdicts.get(below)
      if (!verdict) continue
      const note = `Its load is incomplete: ${fallen.member.id} does not stand, and passes none of its share down.`
      // The verdict itself is kept with its step.
      const withheld = { ...verdict, notChecked: [...verdict.notChecked, note] }
      verdicts.set(below, withheld)
      if (verdict.status !== 'passes') continue
      withheld.status = 'not checked'
      delete withheld.ratio
    }
  }
}
