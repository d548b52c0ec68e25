/** Keeps a PDF, and its pages, in step with the house and with what the user has chosen. */
import type { Rendered, ReportRequest } from '@shared/report'
import { messageOf } from '@shared/text'
import { useTimeoutFn } from '@vueuse/core'
import { computed, onScopeDispose, ref, shallowRef, watch } from 'vue'
import { useProject } from '../stores/project'
import { openPages, type Pages } from './pages'
import { useRendering } from './rendering'

/** Changes that come within this time of each other make only one new document. */
const SETTLE_MS = 350

export function usePreview(request: () => ReportRequest) {
  const project = useProject()
  const { progress, start, cancel } = useRendering()
  /** Null unless it is of the present house and choices, so that nothing outdated can be saved. */
  const made = shallowRef<Rendered | null>(null)
  const pages = shallowRef<Pages | null>(null)
  /** What `pages` were opened from. */
  const shown = shallowRef<Rendered | null>(null)
  const problem = ref<string | null>(null)
  const stopped = ref(false)

  async function make(): Promise<void> {
    stopped.value = false
    try {
      const next = await start(project.house, request())
      if (!next) return
      made.value = next
      const opened = await openPages(next.base64)
      if (made.value !== next) return opened.close()
      pages.value?.close()
      pages.value = opened
      shown.value = next
    } catch (error) {
      problem.value = messageOf(error)
    }
  }

  const soon = useTimeoutFn(make, SETTLE_MS, { immediate: false })

  function stop(): void {
    soon.stop()
    cancel()
    stopped.value = true
  }

  watch([() => project.house, () => JSON.stringify(request())], () => {
    cancel()
    made.value = problem.value = null
    soon.start()
  })
  onScopeDispose(() => {
    made.value = null
    pages.value?.close()
  })
  void make()

  const stale = computed(() => !made.value || shown.value !== made.value)
  return { progress, made, shown, pages, stale, problem, stopped, make, stop }
}
