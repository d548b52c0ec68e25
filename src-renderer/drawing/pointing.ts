import type { Point } from '@shared/geometry/point'
import { computed, onBeforeUnmount, shallowRef, type ComputedRef } from 'vue'
import { useSelection } from '../stores/selection'
import type { Pointer } from './gestures'
import type { Hint, Note } from './hint'

interface Pointing {
  hint: ComputedRef<Hint | null>
  /** Lights the member in every view. The note is read afresh as the results change. */
  point(pointer: Pointer | null, id?: string | null, note?: () => Note | undefined): void
  /** With Shift, Control or Command, the member joins or leaves the selection. */
  pick(id: string | null, event: MouseEvent | KeyboardEvent): void
}

/** Hover and selection, as a drawing shares them with the other views. */
export function usePointing(): Pointing {
  const selection = useSelection()
  const pointed = shallowRef<{ pixel: Point; note: () => Note | undefined } | null>(null)
  let mine: string | null = null

  const hint = computed(() => {
    const note = pointed.value?.note()
    return pointed.value && note ? { ...note, pixel: pointed.value.pixel } : null
  })

  const point: Pointing['point'] = (pointer, id = null, note) => {
    if (id !== null || selection.hovered === mine) selection.hovered = id
    mine = id
    pointed.value = pointer && note ? { pixel: pointer.pixel, note } : null
  }

  const pick: Pointing['pick'] = (id, { shiftKey, ctrlKey, metaKey }) => {
    // The card would cover the trace that the click brings up.
    pointed.value = null
    if (!shiftKey && !ctrlKey && !metaKey) selection.select(id)
    else if (id !== null) selection.toggle(id)
  }

  onBeforeUnmount(() => point(null))
  return { hint, point, pick }
}
