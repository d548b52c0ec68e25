import type { Point } from '@shared/geometry/point'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'

export interface Place {
  id?: string
  level?: string
  at?: Point
}

/** The one selection that every view shares. */
export const useSelection = defineStore('selection', () => {
  const ids = shallowRef<string[]>([])
  /** The member that is traced and inspected: the selection, when it is a single one. */
  const id = computed(() => (ids.value.length === 1 ? ids.value[0] : null))
  const hovered = ref<string | null>(null)
  /** The last place jumped to. Each view watches it, brings it into sight and marks `at`. */
  const revealed = shallowRef<Place | null>(null)

  function select(next: string | null): void {
    ids.value = next === null ? [] : [next]
  }

  function toggle(id: string): void {
    ids.value = ids.value.includes(id) ? ids.value.filter((other) => other !== id) : [...ids.value, id]
  }

  function reveal(place: Place): void {
    if (place.id !== undefined) select(place.id)
    revealed.value = { ...place }
  }

  return { ids, id, hovered, revealed, select, toggle, reveal }
})
