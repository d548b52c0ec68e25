import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { jointKey } from '@shared/house/joint-locks'
import { differOnlyOnPaper } from '@shared/house/on-paper'
import { withoutBaselines } from '@shared/house/remodel/baselines'
import type { House } from '@shared/house/schema'
import type { Inspection } from '@shared/results/inspection'
import { memberResult, type Analysis } from '@shared/results/results'
import { messageOf } from '@shared/text'
import { service } from '../host/service'
import { useProject } from './project'
import { useSelection } from './selection'

/** An analysis and an inspection are kept together, so that the window never mixes the numbers of two houses. */
interface Answer {
  house: House
  /** The project's count of opened houses, when the question was asked. */
  opened: number
  analysis: Analysis
  /** The member that was selected, the key of its selected joint, and its inspection. */
  id: string | null
  joint: string | undefined
  inspection: Inspection | null
}

/** The engine's results for the house on view, kept up with every edit, drag and selection. */
export const useAnalysis = defineStore('analysis', () => {
  const project = useProject()
  const selection = useSelection()

  const answer = shallowRef<Answer | null>(null)
  /** Why the engine gave no answer. */
  const failure = ref<string | null>(null)
  let isAsking = false

  const latest = computed(() => (answer.value?.opened === project.opened ? answer.value : null))
  /** The house that the results are for. */
  const house = computed(() => latest.value?.house ?? null)
  /** The results and the model together. */
  const whole = computed(() => latest.value?.analysis ?? null)
  const results = computed(() => whole.value?.results ?? null)
  const model = computed(() => whole.value?.model ?? null)
  const selectedJoint = computed(() => (selection.joint ? jointKey(selection.joint) : undefined))
  /** While a joint is selected, its traces take the place of its member's, so that every view shows them. */
  const inspection = computed((): Inspection | null => {
    const found = latest.value?.id === selection.id ? latest.value.inspection : null
    if (!found?.jointTrace) return found
    const { trace, lateral } = found.jointTrace
    return latest.value?.joint === selectedJoint.value
      ? { ...found, trace, lateral }
      : { ...found, jointTrace: undefined }
  })
  /** What the trace is of, for a caption. */
  const tracedName = computed(() => (inspection.value?.jointTrace ? 'the selected joint' : selection.id))
  /** This is a getter, since each call of a Pinia action is slow. */
  const resultOf = computed(() => (id: string) => (results.value ? memberResult(results.value, id) : undefined))
  /** True while the results are not those of the house on view. Every number in the window then fades. */
  const stale = computed(() => house.value !== project.shown && failure.value === null)

  /** The members that stay lit while one is traced. Null when nothing is traced, and during a drag. */
  const lit = computed(() => {
    const trace = inspection.value?.trace
    if (!trace || project.previewing) return null
    const flows = [...trace.upstream, ...trace.downstream]
    return new Set([trace.id, ...flows.flatMap((flow) => (flow.to === null ? [flow.from] : [flow.from, flow.to]))])
  })

  /** Asks one question at a time. Edits made in the meantime are answered together, so they never queue up. */
  async function catchUp(): Promise<void> {
    const [{ shown, opened }, { id }, joint] = [project, selection, selectedJoint.value]
    if (latest.value && differOnlyOnPaper(latest.value.house, shown)) answer.value = { ...latest.value, house: shown }
    const known = house.value === shown ? latest.value : null
    if (isAsking || !opened || (known?.id === id && known.joint === joint)) return
    isAsking = true
    failure.value = null
    try {
      const asked = withoutBaselines(shown)
      const [analysis, inspection] = await Promise.all([
        known?.analysis ?? service.analyze(asked),
        id === null ? null : joint ? service.inspect(asked, id, joint) : service.inspect(asked, id),
      ])
      answer.value = { house: shown, opened, analysis, id, joint, inspection }
    } catch (error) {
      answer.value = null
      failure.value = messageOf(error)
    }
    isAsking = false
    if (project.shown !== shown || selection.id !== id || selectedJoint.value !== joint) await catchUp()
  }
  watch([() => project.shown, () => selection.id, selectedJoint], catchUp, { immediate: true })

  return { house, whole, results, model, resultOf, inspection, tracedName, stale, lit, failure, catchUp }
})
