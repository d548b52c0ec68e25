import { tagOf } from '@shared/compare/words'
import type { Tagged } from '@shared/results/glance'
import { memberResult } from '@shared/results/results'
import { computed, type ComputedRef } from 'vue'
import { useAnalysis } from '../stores/analysis'
import { useSelection } from '../stores/selection'
import { useView } from '../stores/view'
import { changeColor } from '../whatif/colors'
import { useCompare } from '../whatif/store'
import { useColoring } from './coloring'
import { loadColor, loadFraction } from '@shared/picture/colors'
import { ratioColor, ratioText, type Standing } from './ratio'
import './ratio.css'

interface Paint {
  /** The top of the colour scale: the most that any member of the house carries. */
  max: ComputedRef<number>
  resultOf(id: string): Tagged | undefined
  colorOf(id: string): string
  /** Classes for a member's group. */
  stateOf(id: string): { selected: boolean; hovered: boolean; faded: boolean; fails: boolean; unknown: boolean }
  /** What a tag says in place of the member's load, while members are coloured by ratio or by change. */
  verdictOf(id: string): string | undefined
}

/** How the plan and the graph colour and light a member. The plan has a drag's steps first. */
export function usePaint(drawing: 'plan' | 'graph'): Paint {
  const analysis = useAnalysis()
  const coloring = useColoring()
  const compare = useCompare()
  const selection = useSelection()
  const view = useView()

  const max = computed(() =>
    Object.values(analysis.results?.members ?? {}).reduce(
      (most, { load }) => Math.max(most, Math.abs(view.pounds(load))),
      0,
    ),
  )

  const resultOf = computed((): Paint['resultOf'] => {
    const [glance, { results }] = [drawing === 'plan' && analysis.glance, analysis]
    return glance ? (id) => glance.tagged.get(id) : (id) => (results ? memberResult(results, id) : undefined)
  })

  function standingOf(id: string): Standing | undefined {
    const { status, ratio } = (coloring.by === 'ratio' && resultOf.value(id)) || {}
    return status && { status, ratio }
  }

  function verdictOf(id: string): string | undefined {
    const change = coloring.by === 'change' && compare.changeOf(id)
    if (change) return tagOf(change)
    const standing = standingOf(id)
    return standing && ratioText(standing)
  }

  function colorOf(id: string): string {
    if (coloring.by === 'change') return changeColor(compare.changeOf(id), view.dark)
    if (coloring.by === 'ratio') return ratioColor(standingOf(id), view.dark)
    return loadColor(loadFraction(view.pounds(resultOf.value(id)?.load ?? {}), max.value), view.dark)
  }

  const stateOf: Paint['stateOf'] = (id) => ({
    selected: selection.ids.includes(id),
    hovered: selection.hovered === id,
    faded: !!analysis.lit && !analysis.lit.has(id),
    fails: standingOf(id)?.status === 'fails',
    unknown: coloring.by === 'ratio' && standingOf(id)?.ratio === undefined,
  })

  return { max, resultOf: (id) => resultOf.value(id), colorOf, stateOf, verdictOf }
}
