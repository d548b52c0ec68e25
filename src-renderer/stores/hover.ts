import { onBeforeUnmount } from 'vue'
import { useSelection } from './selection'

/** Listeners for `v-on` that light a member in every view while the pointer is over its name. */
export function useHover(): (id: string | null) => Record<string, () => void> {
  const selection = useSelection()
  let mine: string | null = null
  function leave(): void {
    if (mine !== null && selection.hovered === mine) selection.hovered = null
    mine = null
  }
  onBeforeUnmount(leave)
  return (id) => ({ pointerenter: () => (selection.hovered = mine = id), pointerleave: leave })
}
