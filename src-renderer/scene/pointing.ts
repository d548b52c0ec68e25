/** Pointing at members and clicking on them. */
import { useEventListener } from '@vueuse/core'
import { onBeforeUnmount, shallowRef, type Ref, type ShallowRef } from 'vue'
import { useSelection } from '../stores/selection'
import type { Stage } from './gl/stage'

/** A press that moves farther than this is a drag of the camera. */
const CLICK_PX = 4

export interface Pointed {
  id: string
  x: number
  y: number
}

export function usePointing(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  stage: ShallowRef<Stage | null>,
): Ref<Pointed | null> {
  const selection = useSelection()
  const pointed = shallowRef<Pointed | null>(null)
  let pressed: PointerEvent | null = null

  function point(next: Pointed | null): void {
    if (next || selection.hovered === pointed.value?.id) selection.hovered = next?.id ?? null
    pointed.value = next
  }

  function under({ offsetX: x, offsetY: y }: PointerEvent): Pointed | null {
    const id = stage.value?.pick(x, y) ?? null
    return id === null ? null : { id, x, y }
  }

  useEventListener(canvas, 'pointerdown', (event) => (pressed = event.button === 0 ? event : null))
  useEventListener(canvas, 'pointermove', (event) => {
    if (pressed && Math.hypot(event.x - pressed.x, event.y - pressed.y) > CLICK_PX) pressed = null
    if (!pressed) point(event.buttons ? null : under(event))
  })
  useEventListener(canvas, 'pointerup', (event) => {
    if (!pressed) return
    pressed = null
    const id = under(event)?.id ?? null
    if (!event.shiftKey) selection.select(id)
    else if (id !== null) selection.toggle(id)
  })
  useEventListener(canvas, ['pointerleave', 'wheel', 'keydown'], () => point(null), { passive: true })
  onBeforeUnmount(() => point(null))

  return pointed
}
