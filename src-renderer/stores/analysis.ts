import { withoutBaselines } from '@shared/house/remodel/baselines'
import type { House } from '@shared/house/schema'
import { glanced, type Glanced, type PlanView } from '@shared/results/glance'
import type { Inspection } from '@shared/results/inspection'
import type { Analysis } from '@shared/results/model'
import { revised } from '@shared/results/revision'
import { messageOf } from '@shared/text'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { service } from '../host/service'
import { useLayout } from './layout'
import { useProject } from './project'
import { useSelection } from './selection'

/** A pointer that is still for this long is resting. */
const REST_MS = 200
/** While the pointer keeps moving, a plan that is the only view has its steps first, until the panels have waited this long. */
const TRAIL_MS = 100

/** The engine's answers for the open house, kept up with every edit and selection. */
export const useAnalysis = defineStore('analysis', () => {
  const layout = useLayout()
  const project = useProject()
  const selection = useSelection()

  const answered = shallowRef<{ house: House; opened: number; analysis: Analysis } | null>(null)
  const inspected = shallowRef<{ house: House; id: string; inspection: Inspection | null } | null>(null)
  /** What the plan has on view, if a drag's steps may be shown there ahead of the rest. */
  const planView = shallowRef<PlanView | null>(null)
  /** A step that is newer than `answered`. */
  const ahead = shallowRef<{ view: PlanView; found: Glanced } | null>(null)
  let answeredAt = 0
  /** Why the engine gave no answer. */
  const failure = ref<string | null>(null)
  /** The last full analysis, which the steps of a drag revise. */
  let full: { house: House; analysis: Analysis } | undefined
  let asking = false
  let resting: ReturnType<typeof setTimeout> | undefined

  const latest = computed(() => (answered.value?.opened === project.opened ? answered.value : null))
  const results = computed(() => latest.value?.analysis.results ?? null)
  const model = computed(() => latest.value?.analysis.model ?? null)
  const unanswered = computed(() => latest.value?.house !== project.shown)
  /** True while the results are those of the house before its last edit. They trail a drag without fading. */
  const stale = computed(() => unanswered.value && failure.value === null && !project.previewing)
  const glance = computed(() =>
    latest.value && unanswered.value && ahead.value?.view === planView.value ? ahead.value.found : null,
  )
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

  /** True while the inspection on view is older than the results beside it, as it is between the steps of a drag. */
  const inspectionStale = computed(
    () => stale.value || (inspection.value !== null && inspected.value?.house !== latest.value?.house),
  )

  /** Null where a newer step takes its place. */
  async function step(base: NonNullable<typeof full>, house: House): Promise<Analysis | null> {
    const [before, after, view] = [withoutBaselines(base.house), withoutBaselines(house), planView.value]
    if (view) {
      ahead.value = { view, found: glanced(base.analysis, await service.glance(before, after, view)) }
      const mayTrail = layout.panes.length === 1 && performance.now() - answeredAt < TRAIL_MS
      if (project.shown !== house && mayTrail) return null
    }
    return revised(base.analysis, await service.revise(before, after))
  }

  async function analyse(house: House, previewing: boolean): Promise<Analysis | null> {
    const base = full
    if (base?.house === house) return base.analysis
    if (previewing && base?.house === project.house) return step(base, house)
    const analysis = await service.analyze(withoutBaselines(house))
    if (!previewing) full = { house, analysis }
    return analysis
  }

  /** One question at a time: edits made meanwhile are answered together, and never queue up. */
  async function catchUp(): Promise<void> {
    clearTimeout(resting)
    if (asking || !project.opened) return
    const { shown: house, opened, previewing } = project
    const { id } = selection
    const mustInspect = id !== null && (inspected.value?.house !== house || inspected.value.id !== id)
    if (!unanswered.value) ahead.value = null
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
        ahead.value = null
        answeredAt = performance.now()
      }
      if (!putOff) inspected.value = id === null ? null : { house, id, inspection }
    } catch (error) {
      answered.value = ahead.value = inspected.value = null
      failure.value = messageOf(error)
    }
    asking = false
    if (project.shown !== house || selection.id !== id) await catchUp()
    else if (putOff && failure.value === null) resting = setTimeout(catchUp, REST_MS)
  }

  watch([() => project.shown, () => selection.id], catchUp, { immediate: true })

  return { results, model, planView, glance, stale, inspection, inspectionStale, lit, failure, catchUp }
})
