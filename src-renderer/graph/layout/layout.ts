/** A Sankey diagram from the top down, in pixels, made to suit the size of its view. */
import { clamp, type Point } from '@shared/geometry/point'
import { adjacentPairs } from '@shared/geometry/stations'
import type { Box } from '@shared/geometry/polygon'
import { GROUND, type GraphEdge, type GraphNode, type Network } from '../network/network'
import { ordered, type Slot } from './order'
import { rowsOf } from './rows'
import { minWidth, spread } from './spread'

export interface Card {
  node: GraphNode
  /** The middle of its top edge. */
  x: number
  y: number
  width: number
}

export interface Ribbon {
  edge: GraphEdge
  width: number
  /** Its centerline, from the middle of one card's bottom edge to the middle of another's top edge. */
  points: Point[]
  /** It closes a loop, and so runs up the page. */
  back: boolean
}

export interface Layout {
  /** Row by row, from the left. */
  cards: Card[]
  ribbons: Ribbon[]
  bands: { level: number; top: number; bottom: number }[]
  pixelsPerLb: number
  box: Box
}

export const CARD_HEIGHT = 30
/** Room at the left for the levels' names. */
export const GUTTER = 24
/** The part of the view's width that the whole load takes. */
const LOAD_WIDTH = 0.4

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)

/** The most pounds, of either sign, that pass between two rows. */
function heaviestCut(edges: GraphEdge[], row: (key: string) => number, count: number): number {
  const cuts = Array.from({ length: count }, (_, i) => edges.filter(({ from, to }) => row(from) <= i && i < row(to)))
  return Math.max(
    1,
    ...edges.map(({ lb }) => Math.abs(lb)),
    ...cuts.map((cut) => sum(cut.map(({ lb }) => Math.abs(lb)))),
  )
}

/** Below `minScale`, the view crops the graph and shrinks it no further. */
export function layoutOf(network: Network, size: Point, labelWidth: (node: GraphNode) => number, minScale = 0): Layout {
  const { nodes, edges } = network
  const { rowOf, count, bands } = rowsOf(network)
  const row = (key: string): number => rowOf.get(key) ?? 0
  const pixelsPerLb = (clamp(size[0], minScale ? 300 : 600, 1400) * LOAD_WIDTH) / heaviestCut(edges, row, count)
  const widthOf = ({ lb }: GraphEdge): number => Math.abs(lb) * pixelsPerLb

  const rows = Array.from({ length: count }, (): Slot[] => [])
  function addSlot(at: number, width: number, isNode: boolean): Slot {
    const slot = { width, isNode, x: 0, up: [], down: [] }
    rows[at].push(slot)
    return slot
  }
  const sides = [Map.groupBy(edges, ({ from }) => from), Map.groupBy(edges, ({ to }) => to)]
  const slots = new Map<string, Slot>()
  for (const node of nodes.filter(({ key }) => key !== GROUND)) {
    const flow = Math.max(...sides.map((side) => sum((side.get(node.key) ?? []).map(widthOf))))
    slots.set(node.key, addSlot(row(node.key), Math.max(labelWidth(node), flow + 6), true))
  }

  // The ground spans the page, so it has no slot and does not affect the order of the rows.
  const chains = edges.map((edge) => {
    const [first, last] = [row(edge.from), row(edge.to)]
    const passing = Array.from({ length: Math.max(0, last - first - 1) }, (_, i) =>
      addSlot(first + 1 + i, widthOf(edge), false),
    )
    const chain = [slots.get(edge.from), ...passing, slots.get(edge.to)].filter((slot) => slot !== undefined)
    // Weights change in coarse steps, so that a small change of load does not reorder the graph.
    const weight = 1.6 ** Math.round(Math.log2(Math.max(0.25, widthOf(edge))))
    for (const [above, below] of last > first ? adjacentPairs(chain) : []) {
      above.down.push({ slot: below, weight })
      below.up.push({ slot: above, weight })
    }
    return { edge, chain, passing }
  })

  const inOrder = ordered(rows)
  spread(inOrder, Math.max(minWidth(rows), size[0] - GUTTER))
  const left = Math.min(...rows.flat().map((slot) => slot.x - slot.width / 2), 1e9)
  for (const slot of rows.flat()) slot.x -= left
  const width = Math.max(140, ...rows.flat().map((slot) => slot.x + slot.width / 2))
  // A graph too wide for its view is shown smaller, which leaves more height to use.
  const height = size[1] * clamp((width + GUTTER) / Math.max(1, size[0]), 1, 1 / minScale)
  const pitch = clamp((height - CARD_HEIGHT) / Math.max(1, count - 0.5), CARD_HEIGHT + 22, CARD_HEIGHT + 80)

  const cards = nodes.map((node): Card => {
    const slot = slots.get(node.key) ?? { x: width / 2, width }
    return { node, x: slot.x, y: row(node.key) * pitch, width: slot.width }
  })
  const ribbons = chains.map(({ edge, chain, passing }): Ribbon => {
    const top = row(edge.from) * pitch
    const between = passing.flatMap(({ x }, i) => [0, CARD_HEIGHT].map((y): Point => [x, top + (i + 1) * pitch + y]))
    const points: Point[] = [
      [chain[0].x, top + CARD_HEIGHT],
      ...between,
      [chain[chain.length - 1].x, row(edge.to) * pitch],
    ]
    return { edge, width: widthOf(edge), points, back: row(edge.to) <= row(edge.from) }
  })

  const edgeOf = (at: number): number => at * pitch - (pitch - CARD_HEIGHT) / 2
  return {
    cards: cards.sort((a, b) => a.y - b.y || a.x - b.x),
    ribbons,
    bands: bands.map(({ level, first, last }) => ({ level, top: edgeOf(first), bottom: edgeOf(last + 1) })),
    pixelsPerLb,
    box: { minX: -GUTTER, minY: edgeOf(0), maxX: width, maxY: Math.max(0, count - 1) * pitch + CARD_HEIGHT },
  }
}
