/** Turns the pointer and the keys into moves of the camera, and into the steps of a tool. */
import { clamp, distance, scale, subtract, type Point } from '@shared/geometry/point'
import { useEventListener } from '@vueuse/core'
import { ref, type Ref } from 'vue'
import { toDrawing } from './camera'
import type { Viewport } from './viewport'

export interface Pointer {
  /** In the drawing's own units. */
  at: Point
  pixel: Point
  event: PointerEvent
}

export interface Drag {
  move(pointer: Pointer): void
  end?(pointer: Pointer): void
  cancel?(): void
}

/** What the main button does. A drag that the tool does not take pans the view, as the middle button does. */
export interface Tool {
  /** Null when the pointer leaves, or starts to drag. */
  hover(pointer: Pointer | null): void
  click(pointer: Pointer): void
  drag?(start: Pointer): Drag | undefined
}

export const ZOOM_STEP = 1.3
const DRAG_PIXELS = 4
const PAN_PIXELS = 48

/** Unit steps on screen. */
export const ARROWS = new Map<string, Point>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
])

function pixelOf(event: MouseEvent): Point {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect()
  return [event.clientX - left, event.clientY - top]
}

export function useGestures(viewport: Viewport, tool: () => Tool): { dragging: Ref<boolean>; listeners: object } {
  const dragging = ref(false)
  let pressed: Pointer | null = null
  let drag: Drag | null = null
  let spaceHeld = false
  useEventListener(
    ['keydown', 'keyup'],
    ({ key, type }: KeyboardEvent) => key === ' ' && (spaceHeld = type === 'keydown'),
  )
  useEventListener('blur', () => (spaceHeld = false))

  function pointerOf(event: PointerEvent): Pointer {
    const pixel = pixelOf(event)
    return { pixel, at: toDrawing(viewport.camera.value, pixel), event }
  }

  function panFrom(last: Point): Drag {
    return {
      move({ pixel }) {
        viewport.pan(subtract(pixel, last))
        last = pixel
      },
    }
  }

  function release(): void {
    pressed = drag = null
    dragging.value = false
  }

  const listeners = {
    pointerdown(event: PointerEvent): void {
      if (event.isPrimary && event.button <= 1) pressed = pointerOf(event)
    },
    pointermove(event: PointerEvent): void {
      if (!event.isPrimary) return
      const pointer = pointerOf(event)
      // The button may have been let go outside the view, before a drag began.
      if (!event.buttons && !drag) pressed = null
      if (!pressed) return tool().hover(pointer)
      if (!drag && distance(pointer.pixel, pressed.pixel) >= DRAG_PIXELS) {
        const canvas = event.currentTarget as Element
        canvas.setPointerCapture(event.pointerId)
        tool().hover(null)
        drag = (pressed.event.button === 0 && !spaceHeld && tool().drag?.(pressed)) || panFrom(pressed.pixel)
        dragging.value = true
      }
      drag?.move(pointer)
    },
    pointerup(event: PointerEvent): void {
      if (!event.isPrimary) return
      if (drag) drag.end?.(pointerOf(event))
      else if (pressed?.event.button === 0) tool().click(pointerOf(event))
      release()
    },
    pointercancel(): void {
      drag?.cancel?.()
      release()
    },
    pointerleave(event: PointerEvent): void {
      // A quick drag's first move may land on a dimension or a panel, before the pointer is captured.
      if (pressed && !drag && event.buttons) listeners.pointermove(event)
      else tool().hover(null)
    },
    wheel(event: WheelEvent): void {
      event.preventDefault()
      // A pinch on a trackpad comes as a wheel with Control held, in small steps.
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 5 : 1)
      tool().hover(null)
      viewport.zoom(Math.exp(-clamp(pixels, -150, 150) / 500), pixelOf(event))
    },
    keydown(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return
      const arrow = ARROWS.get(event.key)
      if (arrow) viewport.pan(scale(arrow, -PAN_PIXELS))
      else if (event.key === '+' || event.key === '=') viewport.zoom(ZOOM_STEP)
      else if (event.key === '-' || event.key === '_') viewport.zoom(1 / ZOOM_STEP)
      else if (event.key === '0' || event.key === 'Home') viewport.fit()
      else return
      event.preventDefault()
    },
  }
  return { dragging, listeners }
}
