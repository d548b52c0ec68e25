import type { Point } from '@shared/geometry/point'
import { computed, ref } from 'vue'
import type { CameraSettings } from '../drawing/camera'
import { measureText } from '../drawing/text'
import { useLateral } from '../lateral/store'
import { useAnalysis } from '../stores/analysis'
import { useSelection } from '../stores/selection'
import { useView } from '../stores/view'
import { layoutOf } from './layout/layout'
import { NARROW, READABLE_SCALE } from './narrow'
import { lateralNetwork } from './network/lateral'
import { networkOf, tracedPart, type GraphNode, type Showing } from './network/network'
import { nameOf, ownFigureOf, useCardText } from './useCardText'

export const GRAPH_CAMERA: CameraSettings = {
  yUp: false,
  minScale: 0.1,
  maxScale: 4,
  maxFit: 1.15,
  // Room for the selected member's links above, and for the legend below.
  margin: { x: 10, top: 46, bottom: 92 },
}

/** These choices are kept while the view is closed, as its camera is. */
export const showHeaders = ref(false)
/** Null until the user chooses. */
const choseTraceAlone = ref<boolean | null>(null)

export type Graph = ReturnType<typeof useGraph>

export function useGraph(size: () => Point) {
  const analysis = useAnalysis()
  const lateral = useLateral()
  const selection = useSelection()
  const view = useView()

  /** A header that is selected or has a problem is never folded away. */
  const folds = computed((before?: Map<string, string>) => {
    const problems = analysis.results?.diagnostics.filter(({ severity }) => severity !== 'info') ?? []
    const kept = new Set([...selection.ids, ...problems.map(({ elements }) => elements[0])])
    const shapes = showHeaders.value ? [] : (analysis.model?.shapes ?? [])
    const next = new Map(
      shapes.flatMap((s) => (s.kind === 'header' && !kept.has(s.id) ? [[s.id, s.wall] as const] : [])),
    )
    // Returning the same map avoids a new layout at each click.
    return before?.size === next.size && [...next].every(([id, wall]) => before.get(id) === wall) ? before : next
  })
  const showing = computed((): Showing => ({ pounds: view.pounds, folds: folds.value }))

  /** A hold-down's tension takes a different path from the shear, so its trace is a network of its own. */
  const pulled = computed(() => (lateral.traced?.[0]?.holdDown ? lateral.traced : null))
  const whole = computed(() => {
    if (!analysis.whole) return null
    if (!lateral.isLateral) return networkOf(analysis.whole, showing.value)
    return lateralNetwork(pulled.value ?? lateral.cases, analysis.whole, showing.value)
  })
  const part = computed(() => {
    const trace = analysis.lit && analysis.inspection?.trace
    if (!whole.value || !analysis.whole || !trace || pulled.value) return null
    if (!lateral.isLateral) return tracedPart(whole.value, trace, showing.value)
    return lateral.traced?.length ? lateralNetwork(lateral.traced, analysis.whole, showing.value) : null
  })
  const isNarrow = computed(() => size()[0] > 0 && size()[0] < NARROW)
  const traceAlone = computed({
    get: () => choseTraceAlone.value ?? isNarrow.value,
    set: (alone) => (choseTraceAlone.value = alone),
  })
  const { x, top, bottom } = GRAPH_CAMERA.margin
  /** The pixels that a fit may use. */
  const room = computed((): Point => [size()[0] - 2 * x, size()[1] - top - bottom])
  const shown = computed(() => (traceAlone.value && part.value) || whole.value)
  const cardText = useCardText(whole)

  const labelWidth = (node: GraphNode): number =>
    Math.max(measureText(nameOf(node), true), measureText(cardText.figureOf(node.lb)), measureText(ownFigureOf(node))) +
    10

  return {
    cardText,
    room,
    isNarrow,
    traceAlone,
    layout: computed(() => {
      const minScale = isNarrow.value ? READABLE_SCALE : 0
      return shown.value && layoutOf(shown.value, room.value, labelWidth, minScale)
    }),
    /** The traced pounds of each node and edge, by key; null when nothing is traced. */
    traced: computed(
      () => part.value && new Map([...part.value.nodes, ...part.value.edges].map(({ key, lb }) => [key, lb])),
    ),
  }
}
