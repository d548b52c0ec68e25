/** The way into a comparison for someone who took a support out before keeping a baseline. */
import { listOf } from '@shared/text'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { useLayout } from '../stores/layout'
import { useProject } from '../stores/project'
import { removalIn } from './removal'

const MOST_NAMED = 3

export const useOffer = defineStore('offer', () => {
  const project = useProject()

  const deleted = computed(() => removalIn([...project.past.map(({ house }) => house), project.house]))
  const removedWalls = computed(() => {
    const { ids = [], before } = deleted.value ?? {}
    return (
      before?.elements.flatMap((element) => (element.kind === 'wall' && ids.includes(element.id) ? element : [])) ?? []
    )
  })
  const removal = computed(() => (project.house.baselines?.length ? null : deleted.value))
  const names = computed(() => {
    const ids = removal.value?.ids ?? []
    return listOf(
      ids.length > MOST_NAMED ? [...ids.slice(0, MOST_NAMED - 1), `${ids.length - MOST_NAMED + 1} more`] : ids,
    )
  })

  /** True while the baseline's dialog is open in answer to the offer. */
  const isTaken = ref(false)
  function take(): void {
    isTaken.value = true
    useLayout().dialog = 'baseline'
  }

  /** Which opening of a house it was declined for. */
  const declined = ref<number>()
  const decline = (): void => void (declined.value = project.opened)
  const isMade = computed(() => declined.value !== project.opened && !!removal.value)

  return { removal, removedWalls, names, isMade, isTaken, take, decline }
})
