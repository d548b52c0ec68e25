import type { Point } from '@shared/geometry/point'
import { computed, onBeforeUnmount, shallowRef } from 'vue'
import { useSelection } from '../stores/selection'
import type { Pointer } from './gestures'
import type { Hint, Note } from './hint'

/** Hover and selection, as a drawing shares them with the other views. */
export function usePointing() {
  const selection = useSelection()
  const pointed = shallowRef<{ pixel: Point; note: () => Note | undefined } | null>(null)
  let mine: string | null = null

  const hint = computed((): Hint | null => {
    const note = pointed.value?.note()
    return pointed.value && note ? { ...note, pixel: pointed.value.pixel } : null
  })

  /** Lights the member in every view. The note is read afresh as the results change. */
  function point(pointer: Pointer | null, id: string | null = null, note?: () => Note | undefined): void {
    if (id !== null || selection.hovered === mine) selection.hovered = id
    mine = id
    pointed.value = pointer && note ? { pixel: pointer.pixel, note } : null
  }

  /** With Shift, Control or Command, the member joins or leaves the selection. */
  function pick(id: string | null, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    // The card would cover the trace that the click brings up.
    pointed.value = null
    if (!shiftKey && !ctrlKey && !metaKey) selection.select(id)
    else if (id !== null) selection.toggle(id)
  }

  onBeforeUnmount(() => point(null))
  return { hint, point, pick }
}
