/** The keys that the plan's tools use. The shell handles those that choose a tool or run a command. */
import type { Point } from '@shared/geometry/point'
import { useEventListener } from '@vueuse/core'
import { watch } from 'vue'
import { ARROWS } from '../drawing/gestures'
import { useTools } from '../stores/tools'
import type { Editing } from './editing/useEditing'
import { STEP_TOOLS } from './tools'
import type { Drawing } from './tools/useDrawing'

interface Parts {
  drawing: Drawing
  editing: Editing
  canvas(): SVGElement | null | undefined
  beginTyping(): void
}

const OTHERS_KEYS = 'input, select, textarea, [role=menu], [role=dialog], [role=listbox]'

export function usePlanKeys({ drawing, editing, canvas, beginTyping }: Parts): { focus(): void } {
  const tools = useTools()

  const focus = (): void => canvas()?.focus({ preventScroll: true, focusVisible: false })

  function escape(): boolean {
    if (drawing.typed.value) drawing.typed.value = ''
    else if (tools.activity.kind !== 'idle' && !STEP_TOOLS[tools.name]?.once) tools.cancel()
    else if (tools.name !== 'select') tools.choose('select')
    else return false
    return true
  }

  function whileDrawing({ key, shiftKey }: KeyboardEvent, arrow?: Point): boolean {
    if (arrow) drawing.moveCursor(arrow, shiftKey)
    else if (key === 'Enter') drawing.enter()
    else if (key === 'Backspace') drawing.takeBack()
    else return false
    return true
  }

  function whileSelecting({ key, shiftKey }: KeyboardEvent, arrow?: Point): boolean {
    if (arrow) return editing.nudge(arrow, shiftKey)
    if (key !== '[' && key !== ']') return false
    editing.selectNext(key === ']' ? 1 : -1)
    return true
  }

  function handles(event: KeyboardEvent): boolean {
    if (event.key === 'Escape') return escape()
    const isDrawing = tools.name !== 'select'
    if (isDrawing && /^[\d.@(½¼¾-]$/.test(event.key)) {
      // The key goes on to the field, which now has the focus.
      beginTyping()
      event.stopPropagation()
      return false
    }
    if (event.target !== canvas() && event.target !== document.body) return false
    const onScreen = ARROWS.get(event.key)
    return (isDrawing ? whileDrawing : whileSelecting)(event, onScreen && [onScreen[0], -onScreen[1]])
  }

  useEventListener(
    'keydown',
    (event) => {
      if (event.ctrlKey || event.metaKey || (event.altKey && event.key !== 'Escape')) return
      if (event.target instanceof Element && event.target.closest(OTHERS_KEYS)) return
      if (document.querySelector('[aria-haspopup][aria-expanded=true]')) return
      if (handles(event)) event.preventDefault()
    },
    { capture: true },
  )
  useEventListener('keyup', ({ key }) => ARROWS.has(key) && editing.endNudge())
  useEventListener('blur', editing.endNudge)

  watch(
    () => tools.wantsFocus && canvas(),
    (due) => {
      if (!due) return
      tools.wantsFocus = false
      focus()
    },
    { flush: 'post', immediate: true },
  )

  return { focus }
}
