import { withoutBaselines } from '@shared/house/remodel/baselines'
import type { ForceTrace } from '@shared/results/force-trace'
import { messageOf } from '@shared/text'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { forcesOf, shownOf, sourcesOf } from '.'
import { service } from '../../host/service'
import { useAnalysis } from '../../stores/analysis'
import { useLayout } from '../../stores/layout'
import { useSelection } from '../../stores/selection'
import { useLateral } from '../store'
import { FORCE_KINDS, LAYERS, type KeyedForce, type Layer } from './force'

/** The forces of the lateral case on view, and which of them are drawn. */
export const useForces = defineStore('forces', () => {
  const [analysis, lateral, layout, selection] = [useAnalysis(), useLateral(), useLayout(), useSelection()]

  const shapes = computed(() => new Map(analysis.model?.shapes.map((shape) => [shape.id, shape])))
  const all = computed(() => {
    const { results, cases } = lateral
    if (!results || !lateral.isLateral) return []
    return forcesOf({ results, cases, shapes: shapes.value, forces: analysis.model?.forces ?? [] })
  })
  const layers = computed(() =>
    (Object.keys(LAYERS) as Layer[]).filter(
      (each) => each === 'walls' || all.value.some(({ kind }) => FORCE_KINDS[kind].layer === each),
    ),
  )
  const wanted = ref<Layer>('walls')
  /** A traced hold-down has the views to itself. */
  const layer = computed(() => (layers.value.includes(wanted.value) && !lateral.holdDown ? wanted.value : 'walls'))
  const shown = computed(() => (lateral.holdDown ? [] : shownOf(all.value, layer.value, selection.id)))

  const choice = shallowRef<{ ids: string[]; key: string } | null>(null)
  /** The force that was clicked, until the selection changes. The inspector opens its calculation. */
  const picked = computed(() =>
    choice.value?.ids === selection.ids ? shown.value.find(({ key }) => key === choice.value?.key) : undefined,
  )
  function choose(force?: KeyedForce): void {
    choice.value = force ? { ids: selection.ids, key: force.key } : null
  }
  function pick(force: KeyedForce): void {
    selection.select(force.members[0])
    choose(force)
    layout.inspectorTab = 'Trace'
  }

  /** It counts only for the very force that it was asked about, which is new after each edit or change of case. */
  const answer = shallowRef<{ force: KeyedForce; trace: ForceTrace | null; failure?: string } | null>(null)
  const latest = computed(() => (answer.value?.force === picked.value ? answer.value : null))
  const trace = computed(() => latest.value?.trace ?? undefined)
  const failure = computed(() => latest.value?.failure)
  watch([picked, () => analysis.stale], async ([force, isStale]) => {
    const [{ house }, { cases }] = [analysis, lateral]
    if (!force?.traced || !house || isStale || latest.value) return
    const found = await service.traceForce(withoutBaselines(house), force.traced.index, cases[0].key).then(
      (own) => ({ trace: own }),
      (error: unknown) => ({ trace: null, failure: messageOf(error) }),
    )
    if (force === picked.value) answer.value = { force, ...found }
  })
  const sources = computed(() =>
    picked.value && trace.value ? sourcesOf(picked.value, trace.value, shapes.value) : [],
  )
  const drawn = computed(() => [...shown.value, ...sources.value])

  return { all, layers, wanted, layer, shown, drawn, picked, trace, failure, sources, choose, pick }
})
