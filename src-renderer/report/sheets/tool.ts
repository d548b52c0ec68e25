/** What the pointer and the keys do on a sheet. */
import { add, scale, subtract, type Point } from '@shared/geometry/point'
import { computed, shallowRef } from 'vue'
import { centerOf } from '../../drawing/camera'
import { ARROWS, type Tool } from '../../drawing/gestures'
import type { SheetEditor } from './editor'
import { handleAt, holds, type Handle } from './handles'

const REACH_PIXELS = 3
/** With Shift, an arrow key moves this many steps: a foot, for a grid line. */
const STRIDE = 12

export function useSheetTool(editor: SheetEditor) {
  const { viewport, handles, selected, selectedId, placing } = editor
  const pointed = shallowRef<Point | null>(null)
  const dragged = shallowRef<{ handle: Handle; shift: Point } | null>(null)

  const under = (at: Point): Handle | undefined =>
    placing.value ? undefined : handleAt(handles.value, at, REACH_PIXELS / viewport.camera.value.scale, selected.value)
  const hovered = computed(() => (pointed.value ? under(pointed.value) : undefined))

  const tool: Tool = {
    hover: (pointer) => (pointed.value = pointer?.at ?? null),
    click({ at }) {
      if (placing.value) return editor.addNote(at)
      selectedId.value = under(at)?.id ?? null
      editor.refusal.value = undefined
    },
    drag(start) {
      const handle = under(start.at)
      if (!handle) return undefined
      const { id, box, drawn } = handle
      selectedId.value = id
      // A tag that could not be drawn where it was put may be taken from where it is drawn.
      const lead: Point = drawn && !holds(box, start.at) ? subtract(centerOf(drawn), centerOf(box)) : [0, 0]
      dragged.value = { handle, shift: lead }
      return {
        move({ at }) {
          if (dragged.value) dragged.value = { handle, shift: handle.limit(add(lead, subtract(at, start.at))) }
        },
        end() {
          if (dragged.value) editor.move(handle, dragged.value.shift)
          dragged.value = null
        },
        cancel: () => (dragged.value = null),
      }
    },
  }

  /** True if the key was used. The canvas pans and zooms with the others. */
  function press({ key, shiftKey }: KeyboardEvent): boolean {
    const [handle, arrow] = [selected.value, ARROWS.get(key)]
    if (key === 'PageUp' || key === 'PageDown') editor.turnTo(editor.index.value + (key === 'PageUp' ? -1 : 1))
    else if (key === 'Escape' && dragged.value) dragged.value = null
    else if (placing.value) {
      if (key !== 'Enter') return false
      editor.addNote(viewport.camera.value.center)
    } else if (!handle) return false
    else if (arrow) {
      editor.move(handle, handle.limit(scale(arrow, handle.step * (shiftKey ? STRIDE : 1))))
      editor.reveal(handle.id)
    } else if (key === 'Escape') selectedId.value = null
    else if (key === 'Enter' && handle.note) editor.write(handle.note.id)
    else if (key !== 'Delete' && key !== 'Backspace') return false
    else if (handle.note) editor.deleteNote(handle.note.id)
    else editor.reset(handle)
    return true
  }

  function onKey(event: KeyboardEvent): void {
    const isOnSheet = event.target instanceof SVGElement
    if (!isOnSheet || event.ctrlKey || event.metaKey || event.altKey || !press(event)) return
    event.preventDefault()
    event.stopPropagation()
  }

  return { tool, hovered, dragged, onKey }
}
