/** Offers a comparison to a user who deleted a support before keeping a baseline. */
import { listOf } from '@shared/text'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { useRemoved } from '../problems/removal'
import { useProject } from '../stores/project'

const MAX_NAMED = 3

export const useBaselineOffer = defineStore('offer', () => {
  const project = useProject()

  const removed = useRemoved()

  const removal = computed(() => (project.house.baselines?.length ? null : removed.removal))
  const names = computed(() => {
    const ids = removal.value?.ids ?? []
    return listOf(ids.length > MAX_NAMED ? [...ids.slice(0, MAX_NAMED - 1), `${ids.length - MAX_NAMED + 1} more`] : ids)
  })

  /** The value of `project.opened` when the offer was declined. */
  const declined = ref<number>()
  const decline = (): void => void (declined.value = project.opened)
  const isMade = computed(() => declined.value !== project.opened && !!removal.value)

  return { removal, names, isMade, decline }
})
