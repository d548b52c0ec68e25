import type { Change } from '@shared/compare/comparison'
import { baselineOf, withoutBaselines } from '@shared/house/remodel/baselines'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { service } from '../host/service'
import { useAnswer } from './answer'
import { useColoring } from './coloring'
import { useLayout } from './layout'
import { onHouseOpened, useProject } from './project'

/** The house against its baseline. It is worked out only while some view shows it. */
export const useCompare = defineStore('compare', () => {
  const [project, layout, coloring] = [useProject(), useLayout(), useColoring()]

  const chosen = ref<string | null>(null)
  const baseline = computed(() => baselineOf(project.house, chosen.value))
  /** The package's dialog is open, and chooses its members by the comparison. */
  const isPrinted = ref(false)
  const isWanted = computed(() => isPrinted.value || layout.panes.includes('Compare') || coloring.by === 'change')

  const question = computed(() =>
    baseline.value && isWanted.value ? { kept: baseline.value, house: project.shown } : null,
  )
  /** `current` is null unless it compares the house on view with the chosen baseline. */
  const {
    answer: current,
    last,
    failure,
  } = useAnswer(question, ({ kept, house }) => service.compare(kept.house, withoutBaselines(house)))

  /** The last one against this baseline, to be shown faded until the next comes. */
  const latest = computed(() => (last.value && last.value.question.kept === baseline.value ? last.value.answer : null))
  /** The comparison that colors the drawings. During a drag it is the last one that came. */
  const drawn = computed(() => current.value ?? (project.previewing ? latest.value : null))
  /** True while the drawings show the comparison of an earlier step of a drag. */
  const stale = computed(() => drawn.value !== current.value)
  const byId = computed(() => new Map(drawn.value?.changes.toReversed().map((change) => [change.id, change])))
  const changeOf = (id: string): Change | undefined => byId.value.get(id)

  onHouseOpened(() => (chosen.value = null))
  watch(baseline, (now) => {
    if (!now && coloring.by === 'change') coloring.by = 'load'
  })

  /** Shows the table of changes beside a drawing that is colored by them. */
  function show(): void {
    layout.panes = [layout.panes.find((name) => name === '3D' && layout.panes.includes('Compare')) ?? 'Plan', 'Compare']
    if (baseline.value) coloring.by = 'change'
  }

  return { chosen, isPrinted, baseline, current, latest, drawn, stale, failure, changeOf, show }
})
