/** All icon buttons share one tooltip. One each would be a quarter of the components that the window starts with. */
import { onBeforeUnmount, shallowRef } from 'vue'

const DELAY_MS = 500
/** If the pointer moves to another button within this time, its tooltip opens at once. */
const GRACE_MS = 300

export const tooltip = shallowRef<{ button: HTMLElement; text: () => string } | null>(null)

let waiting: ReturnType<typeof setTimeout> | undefined
let closedAt = -Infinity

export function closeTooltip(): void {
  clearTimeout(waiting)
  if (tooltip.value) closedAt = performance.now()
  tooltip.value = null
}

/** The listeners for a button. */
export function useTooltip(text: () => string): Record<string, (event: PointerEvent) => void> {
  let own: HTMLElement | undefined
  let isPointedAt = false

  function open({ currentTarget }: Event, delayMs: number): void {
    const button = (own = currentTarget as HTMLElement)
    clearTimeout(waiting)
    waiting = setTimeout(() => button.isConnected && (tooltip.value = { button, text }), delayMs)
  }

  onBeforeUnmount(() => tooltip.value?.button === own && closeTooltip())
  return {
    // This uses pointermove, since pointerenter also fires when a button appears under a still pointer.
    pointermove(event) {
      if (isPointedAt || event.pointerType === 'touch') return
      isPointedAt = true
      open(event, performance.now() - closedAt < GRACE_MS ? 0 : DELAY_MS)
    },
    pointerleave() {
      isPointedAt = false
      closeTooltip()
    },
    focus: (event) => (event.target as HTMLElement).matches(':focus-visible') && open(event, 0),
    pointerdown: closeTooltip,
    click: closeTooltip,
    blur: closeTooltip,
  }
}
