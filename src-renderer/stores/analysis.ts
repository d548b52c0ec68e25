import { withoutBaselines } from '@shared/house/remodel/baselines'
import type { House } from '@shared/house/schema'
import { glanced, type Glanced, type PlanView } from '@shared/results/glance'
import type { Inspection } from '@shared/results/inspection'
import type { Analysis } from '@shared/results/model'
import { revised } from '@shared/results/revision'
import { messageOf } from '@shared/text'
import { defineStore } from 'pinia'
import { computed, nextTick, ref, shallowRef, watch } from 'vue'
import { service } from '../host/service'
import { useLayout } from './layout'
import { useProject } from './project'
import { useSelection } from './selection'

/** A drag that is still for this long is resting. A slow one is not, since its next step would wait for the inspection. */
const REST_MS = 500
/** Steps that are closer together than this leave no time for the whole house between them. */
const PAUSE_MS = 150
/** After a slower step, the whole house waits only until the plan is painted. If the drag speeds up, its next step has come by then. */
const PAINT_MS = 32

/** The engine's answers for the open house, kept up with every edit and selection. */
export const useAnalysis = defineStore('analysis', () => {
  const layout = useLayout()
  const project = useProject()
  const selection = useSelection()

  const answered = shallowRef<{ house: House; opened: number; analysis: Analysis } | null>(null)
  const inspected = shallowRef<{ house: House; id: string; inspection: Inspection | null } | null>(null)
  /** What the plan has on view, if a drag's steps may be shown there ahead of the rest. */
  const planView = shallowRef<PlanView | null>(null)
  /** A step that is no older than `answered`. */
  const ahead = shallowRef<{ house: House; view: PlanView; found: Glanced } | null>(null)
  /** True once the results are more than one step behind the plan. */
  const trailing = ref(false)
  /** Why the engine gave no answer. */
  const failure = ref<string | null>(null)
  /** The last full analysis, which the steps of a drag revise. */
  let full: { house: House; analysis: Analysis } | undefined
  /** When the house on view last changed, and how long after the change before. */
  let pace = { at: -Infinity, gap: Infinity }
  let asking = false
  let resting: ReturnType<typeof setTimeout> | undefined

  const latest = computed(() => (answered.value?.opened === project.opened ? answered.value : null))
  const results = computed(() => latest.value?.analysis.results ?? null)
  const model = computed(() => latest.value?.analysis.model ?? null)
  const unanswered = computed(() => latest.value?.house !== project.shown)
  /** True while the results are those of the house before its last edit, or have fallen behind the plan in a drag. */
  const stale = computed(() => unanswered.value && failure.value === null && (!project.previewing || trailing.value))
  const glance = computed(() => {
    const step = latest.value && ahead.value
    return step?.view === planView.value && (unanswered.value || step.house === project.shown) ? step.found : null
  })
  /** True while the plan is up with a drag, and only what comes from the whole house's results is stale. */
  const behindPlan = computed(() => stale.value && project.previewing && glance.value !== null)
  const inspection = computed(() =>
    latest.value && inspected.value?.id === selection.id ? inspected.value.inspection : null,
  )
  /** The members that stay lit while one is traced; null when nothing is, and during a drag, which changes them all. */
  const lit = computed(() => {
    const trace = inspection.value?.trace
    if (!trace || project.previewing) return null
    const flows = [...trace.upstream, ...trace.downstream]
    return new Set([trace.id, ...flows.flatMap((flow) => (flow.to === null ? [flow.from] : [flow.from, flow.to]))])
  })

  /** True while the inspection on view is older than the house, as it is between the steps of a drag. */
  const inspectionStale = computed(
    () => stale.value || (inspection.value !== null && inspected.value?.house !== project.shown),
  )

  /** True while the plan is the only view and has a drag's steps ahead of the rest. */
  const isPlanFirst = (): boolean =>
    layout.panes.length === 1 && project.previewing && ahead.value?.view === planView.value

  /** Null where the drag is over, or the whole house waits for a pause in it. */
  async function step(base: NonNullable<typeof full>, house: House): Promise<Analysis | null> {
    const [before, after, view] = [withoutBaselines(base.house), withoutBaselines(house), planView.value]
    if (view && !(ahead.value?.house === house && ahead.value.view === view)) {
      const found = glanced(base.analysis, await service.glance(before, after, view))
      if (!project.previewing) return null
      trailing.value = !!ahead.value && ahead.value.house !== latest.value?.house
      ahead.value = { house, view, found }
      // The plan is drawn before the next question takes a core.
      await nextTick()
      if (isPlanFirst()) return null
    }
    const revision = await service.revise(before, after)
    return project.shown !== house && isPlanFirst() ? null : revised(base.analysis, revision)
  }

  async function analyse(house: House, previewing: boolean): Promise<Analysis | null> {
    const base = full
    if (base?.house === house) return base.analysis
    if (previewing && base?.house === project.house) return step(base, house)
    const analysis = await service.analyze(withoutBaselines(house))
    if (!previewing) full = { house, analysis }
    return analysis
  }

  /** The plan keeps a step that the results are for, so that it need not be drawn twice. */
  function settle(house: House | null): void {
    trailing.value = false
    if (ahead.value?.house !== house) ahead.value = null
  }

  /** One question at a time: edits made meanwhile are answered together, and never queue up. */
  async function catchUp(): Promise<void> {
    clearTimeout(resting)
    if (asking || !project.opened) return
    const { shown: house, opened, previewing } = project
    const { id } = selection
    const mustInspect = id !== null && (inspected.value?.house !== house || inspected.value.id !== id)
    if (!unanswered.value) settle(house)
    if (!unanswered.value && !mustInspect) return
    // A drag's numbers do not wait for the inspection, which follows if the pointer rests.
    const putOff = previewing && unanswered.value && id !== null
    asking = true
    failure.value = null
    try {
      const [analysis, inspection] = await Promise.all([
        unanswered.value ? analyse(house, previewing) : null,
        id === null || putOff ? null : service.inspect(withoutBaselines(house), id),
      ])
      if (analysis) {
        answered.value = { house, opened, analysis }
        settle(house)
      }
      if (!putOff) inspected.value = id === null ? null : { house, id, inspection }
    } catch (error) {
      answered.value = inspected.value = null
      settle(null)
      failure.value = messageOf(error)
    }
    asking = false
    if (project.shown !== house || selection.id !== id) return catchUp()
    if (failure.value !== null) return
    if (unanswered.value) resting = setTimeout(catchUp, pace.gap < PAUSE_MS ? PAUSE_MS : PAINT_MS)
    else if (putOff) resting = setTimeout(catchUp, REST_MS)
  }

  function timeStep(): void {
    const now = performance.now()
    pace = { at: now, gap: now - pace.at }
  }
  watch(() => project.shown, timeStep)
  watch([() => project.shown, () => selection.id], catchUp, { immediate: true })

  return { results, model, planView, glance, stale, behindPlan, inspection, inspectionStale, lit, failure, catchUp }
})
