/** Dragging from a card to the card of its support. */
import { linkRefusal } from '@shared/cures/links'
import type { Point } from '@shared/geometry/point'
import { useEventListener } from '@vueuse/core'
import { computed, shallowRef } from 'vue'
import type { Drag, Pointer } from '../drawing/gestures'
import type { Hint } from '../drawing/hint'
import { useAnalysis } from '../stores/analysis'
import { useProject } from '../stores/project'
import { CARD_HEIGHT, type Card } from './layout/layout'
import { setLink } from './links'
import type { Graph } from './useGraph'

export interface LinkDrag {
  from: Card
  to?: Card
  at: Point
  pixel: Point
  refusal: string | null
}

export function useLinking({ layout }: Graph) {
  const analysis = useAnalysis()
  const project = useProject()
  const linkDrag = shallowRef<LinkDrag | null>(null)

  const cardAt = ({ at: [x, y] }: Pointer): Card | undefined =>
    layout.value?.cards.find(
      (card) =>
        card.node.id !== null && Math.abs(x - card.x) <= card.width / 2 && y >= card.y && y <= card.y + CARD_HEIGHT,
    )

  function drag(start: Pointer): Drag | undefined {
    const from = cardAt(start)
    if (!from) return undefined
    linkDrag.value = { from, at: start.at, pixel: start.pixel, refusal: null }
    return {
      move(pointer) {
        if (!linkDrag.value) return
        const [over, { results }] = [cardAt(pointer), analysis]
        const to = over?.node.key === from.node.key ? undefined : over
        const refusal = to && results ? linkRefusal(project.house, results, from.node.name, to.node.name) : null
        linkDrag.value = { from, to, at: pointer.at, pixel: pointer.pixel, refusal }
      },
      end() {
        const to = linkDrag.value?.to
        linkDrag.value = null
        if (to) void setLink(from.node.name, to.node.name)
      },
      cancel: () => (linkDrag.value = null),
    }
  }

  useEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape' || !linkDrag.value) return
      event.preventDefault()
      linkDrag.value = null
    },
    { capture: true },
  )

  const hint = computed((): Hint | null => {
    if (!linkDrag.value) return null
    const { from, to, refusal, pixel } = linkDrag.value
    const line = refusal ?? (to ? 'Let go to set the link' : 'Drop it on a support')
    return { title: `${from.node.name} → ${to?.node.name ?? '…'}`, lines: [line], pixel }
  })
  return { linkDrag, hint, drag }
}
