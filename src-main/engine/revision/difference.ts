import type { Analysis } from '@shared/results/results'
import { partsOf, type MemberPart, type Revision } from '@shared/results/revision'
import { isAlike } from './alike'

export function revisionOf(old: Map<string, MemberPart>, analysis: Analysis): Revision {
  const members = [...partsOf(analysis)].map(([id, part]): Revision['members'][0] => {
    const before = old.get(id)
    const news = Object.entries(part).filter(([key, value]) => !isAlike(value, before?.[key as keyof MemberPart]))
    return news.length ? [id, Object.fromEntries(news)] : [id]
  })
  const { totals, diagnostics, timing, combinations, lateral } = analysis.results
  const results = { totals, diagnostics, timing, combinations, ...(lateral && { lateral }) }
  return { results, levels: analysis.model.levels, members }
}
