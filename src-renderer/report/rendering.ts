/** Asks the main process for a document, and follows its progress. */
import type { House } from '@shared/house/schema'
import type { Progress, Rendered, ReportRequest } from '@shared/report'
import { onScopeDispose, shallowRef } from 'vue'
import { service } from '../host/service'

const POLL_MS = 150

export function useRendering() {
  /** Null while nothing is being made. */
  const progress = shallowRef<Progress | null>(null)
  let current: string | null = null

  function cancel(): void {
    if (current) service.cancelRender(current).catch(() => undefined)
    current = progress.value = null
  }

  async function follow(ticket: string): Promise<void> {
    while (current === ticket) {
      await new Promise((wake) => setTimeout(wake, POLL_MS))
      const now = await service.renderProgress(ticket).catch(() => null)
      if (now && current === ticket) progress.value = now
    }
  }

  /** Cancels any document in progress. Returns null if this one is canceled too. */
  async function start(house: House, request: ReportRequest): Promise<Rendered | null> {
    cancel()
    const ticket = (current = crypto.randomUUID())
    progress.value = { done: 0, doing: 'Starting' }
    void follow(ticket)
    try {
      const made = await service.render(ticket, house, request)
      return current === ticket ? made : null
    } catch (error) {
      if (current === ticket) throw error
      return null
    } finally {
      if (current === ticket) current = progress.value = null
    }
  }

  onScopeDispose(cancel)
  return { progress, start, cancel }
}
