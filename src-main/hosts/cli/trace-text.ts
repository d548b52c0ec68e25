/** What `loadpath trace` prints for people. */
import { groupsBy } from '@shared/collections'
import { totalLoadOf, typesPresent } from '@shared/loads'
import type { Trace } from '@shared/results/inspection'
import type { Flow } from '@shared/results/model'
import { memberResult, type Results } from '@shared/results/results'
import { problemLines } from './analysis-text'
import { cellsOf, printable, table, type Cell } from './table'

const FATES = { ground: 'the ground', unresolved: 'UNRESOLVED' }

export function traceText(trace: Trace, results: Results): string {
  const types = typesPresent([results.totals.applied])
  const kindOf = (id: string): string => memberResult(results, id)?.kind ?? ''

  function steps(flows: Flow[]): Cell[][] {
    const endsOf = ({ from, to, fate }: Flow): string[] => [from, fate === 'member' ? (to ?? '') : FATES[fate]]
    const groups = groupsBy(flows, (flow) => JSON.stringify(endsOf(flow)))
    return groups.map((like) => [...endsOf(like[0]), ...cellsOf(totalLoadOf(like), types)])
  }

  const sources = trace.sources.map(({ element, load }): Cell[] => [
    element,
    kindOf(element),
    ...cellsOf(load, types),
    { right: trace.tributary.find((area) => area.element === element)?.area.toFixed(1) ?? '' },
  ])
  const total: Cell[] = ['Total', '', ...cellsOf(trace.load, types), '']
  const own: Cell[] = ['Self-weight', '', ...cellsOf({ D: trace.ownWeight }, types), '']
  const ends = trace.ends.map(({ element, fate, load }) => [element, FATES[fate], ...cellsOf(load, types)])

  return [
    printable(`${trace.id} (${kindOf(trace.id)}): unfactored pounds, with live load everywhere`),
    ...table('Comes from', ['Source', 'Kind', ...types, 'Tributary, sq ft'], [...sources, total, own]),
    ...table('Arrives by', ['From', 'To', ...types], steps(trace.upstream)),
    ...table('Goes down by', ['From', 'To', ...types], steps(trace.downstream)),
    ...table('Ends', ['At', 'In', ...types], ends),
    ...problemLines(results.diagnostics),
  ].join('\n')
}
