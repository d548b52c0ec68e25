/** Finds, in the history, supports that were deleted from a house that may be built already. */
import { isDuplicate } from '@shared/house/edits/copy'
import type { House } from '@shared/house/schema'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { KIND_UI } from '../kinds'
import { useProject } from '../stores/project'

export interface Removal {
  /** The posts, beams and walls that are gone. */
  ids: string[]
  /** The house that still had them. */
  before: House
}

function goneFrom(before: House, after: House): string[] {
  const left = new Set(after.elements.map(({ id }) => id))
  return before.elements.flatMap(({ id, kind }) => (KIND_UI[kind].isSupport && !left.has(id) ? id : []))
}

/**
 * `history` runs from the house as it was opened to the house as it is. If that first house has lost a support, it is the
 * one that was built. Otherwise it is the house before the latest run of deletions.
 */
export function removalIn(history: House[]): Removal | null {
  // A step that leaves as many elements as it found only renamed one.
  const deleted = history
    .slice(1)
    .map((after, i) => (after.elements.length < history[i].elements.length ? goneFrom(history[i], after) : []))
  const last = deleted.findLastIndex((ids) => ids.length > 0)
  if (last < 0) return null
  const first = deleted.findLastIndex((ids, i) => i < last && !ids.length) + 1
  const everDeleted = new Set(deleted.flat())
  // Elements are matched by place, since a new member may have taken the id of a deleted one.
  const now = history[history.length - 1].elements
  const since = (before: House): Removal => ({
    ids: before.elements.flatMap((old) =>
      everDeleted.has(old.id) && !now.some((each) => isDuplicate(each, old)) ? old.id : [],
    ),
    before,
  })
  return [history[0], history[first]].map(since).find(({ ids }) => ids.length) ?? null
}

/** The supports that the open house has lost. A cure may offer a beam in place of a wall among them. */
export const useRemoved = defineStore('removed', () => {
  const project = useProject()
  const removal = computed(() => removalIn([...project.past.map(({ house }) => house), project.house]))
  const walls = computed(() => {
    const { ids = [], before } = removal.value ?? {}
    return (
      before?.elements.flatMap((element) => (element.kind === 'wall' && ids.includes(element.id) ? element : [])) ?? []
    )
  })
  return { removal, walls }
})
