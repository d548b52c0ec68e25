/**
 * The ratio of each alternative size, found by choosing it and sizing its supports, jack studs and stud packs again.
 */
import type { House } from '@shared/house/schema'
import type { Alternative, Rating } from '@shared/results/checks'
import { produce } from 'immer'
import { shallowReactive, watch } from 'vue'
import { service } from '../../host/service'
import { useProject } from '../../stores/project'

/** Null where the size has no ratio, and absent until it is known. */
export type Ratings = Map<Alternative, Rating | null>

export type LockSize = (draft: House, size: Alternative) => void

interface Asked {
  id: string
  alternatives: Alternative[]
  lock: LockSize
}

/** Each rating is a whole analysis. They are asked for one at a time, so that an edit never waits for all of them. */
export function useRatings(props: Asked): Ratings {
  const project = useProject()
  const ratings: Ratings = shallowReactive(new Map())
  watch(
    () => props.alternatives,
    async (alternatives, _, onCleanup) => {
      const [{ id, lock }, house] = [props, project.shown]
      let isWanted = true
      onCleanup(() => (isWanted = false))
      ratings.clear()
      for (const size of alternatives.toSorted((a, b) => Number(b.current) - Number(a.current))) {
        if (project.previewing && project.shown !== house) return
        const tried = produce(house, (draft) => lock(draft, size))
        const rating = await service.rate(tried, id).catch(() => null)
        if (!isWanted) return
        ratings.set(size, rating)
      }
    },
    { immediate: true },
  )
  return ratings
}
