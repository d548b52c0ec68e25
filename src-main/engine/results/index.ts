/** The results stage: the checked house as plain data. */
import type { Results } from '@shared/results/results'
import type { Checks } from '../checks'
import { combinationsFor, serviceListOf } from '../loads/combinations'
import type { Takedown } from '../takedown/solved'
import { calloutsOf } from './callouts'
import { lateralResultsOf } from './lateral'
import { linksOf, memberResultOf } from './members'
import { simplicityOf } from './simplicity'

export function resultsOf(takedown: Takedown, checks: Checks, startedMs: number): Results {
  const { totals, diagnostics } = checks
  const all = [...checks.members]
  const { members: named, shearWalls } = calloutsOf(checks)
  const members = Object.fromEntries(
    named.map(({ id, checked, callout, build }) => [id, { ...memberResultOf(checked, takedown), callout, build }]),
  )
  const links = all.flatMap(([, { solved }]) => linksOf(solved))
  const combinations = combinationsFor(takedown.settings, totals.applied)
  const service = serviceListOf(combinations)
  const underLrfd = service !== combinations && { serviceCombinations: service }
  const lateral = takedown.lateral && {
    lateral: lateralResultsOf(takedown, takedown.lateral, { ...checks, shearWalls }),
  }
  const simplicity = takedown.preferences.simplify && { simplicity: simplicityOf(takedown) }
  const timing = { analysisMs: performance.now() - startedMs }
  return { totals, diagnostics, timing, members, links, combinations, ...underLrfd, ...lateral, ...simplicity }
}
