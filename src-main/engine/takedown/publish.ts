/** Inside the program a load holds its alternative cases too. For other programs they are set apart, so that a load adds up. */
import { isCase, keysOf, type ByType, type LoadKey } from '@shared/loads'
import type { Results } from '@shared/results/results'

function setApart(holder: { load: ByType; cases?: ByType }): void {
  const plain: ByType = {}
  let key: LoadKey
  for (key in holder.load) (isCase(key) ? (holder.cases ??= {}) : plain)[key] = holder.load[key]
  holder.load = plain
}

/** It changes the results that it is given. */
export function published(results: Results): Results {
  const { totals, members, links } = results
  if (!keysOf(totals.applied).some(isCase)) return results
  for (const member of Object.values(members)) {
    setApart(member)
    member.reactions?.forEach(setApart)
    for (const truss of member.trusses ?? []) [truss, ...truss.reactions].forEach(setApart)
  }
  links.forEach(setApart)
  for (const end of ['applied', 'ground', 'unresolved'] as const)
    totals[end] = Object.fromEntries(Object.entries(totals[end]).filter(([key]) => !isCase(key)))
  return results
}
