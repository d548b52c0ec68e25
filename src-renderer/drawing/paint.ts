import { tagOf } from '@shared/compare/format'
import { loadColor, loadFraction } from '@shared/picture/colors'
import { computed } from 'vue'
import { useAnalysis } from '../stores/analysis'
import { useColoring } from '../stores/coloring'
import { useCompare } from '../stores/compare'
import { useSelection } from '../stores/selection'
import { useView } from '../stores/view'
import { ratioColor, ratioText, verdictWithJoints, type StatusAndRatio } from '../ui/ratio'
import { changeColor } from './change-colors'
import './ratio.css'

/** How the plan and the graph color and light a member. */
export function usePaint() {
  const analysis = useAnalysis()
  const coloring = useColoring()
  const compare = useCompare()
  const selection = useSelection()
  const view = useView()

  /** The top of the color scale: the most that any member of the house carries. */
  const max = computed(() =>
    Object.values(analysis.results?.members ?? {}).reduce(
      (largest, { load }) => Math.max(largest, Math.abs(view.pounds(load))),
      0,
    ),
  )

  const statusOf = (id: string): StatusAndRatio | undefined => {
    const member = coloring.by === 'ratio' ? analysis.resultOf(id) : undefined
    return member && verdictWithJoints(member)
  }

  /** What a tag says in place of the member's load, while members are colored by ratio or by change. */
  function verdictOf(id: string): string | undefined {
    const change = coloring.by === 'change' && compare.changeOf(id)
    if (change) return tagOf(change)
    const verdict = statusOf(id)
    return verdict && ratioText(verdict)
  }

  function colorOf(id: string): string {
    if (coloring.by === 'change') return changeColor(compare.changeOf(id), view.dark)
    if (coloring.by === 'ratio') return ratioColor(statusOf(id), view.dark)
    return loadColor(loadFraction(view.pounds(analysis.resultOf(id)?.load ?? {}), max.value), view.dark)
  }

  /** Classes for a member's group. */
  const stateOf = (id: string) => ({
    selected: selection.ids.includes(id),
    hovered: selection.hovered === id,
    faded: !!analysis.lit && !analysis.lit.has(id),
    fails: statusOf(id)?.status === 'fails',
    unknown: coloring.by === 'ratio' && statusOf(id)?.ratio === undefined,
  })

  return { max, colorOf, stateOf, verdictOf }
}
