/** Slides the slots along their rows, in order, so that each is near what it is tied to. */
import { clamp } from '@shared/geometry/point'
import { meanOf, type Slot } from './order'

const MIN_GAP = 4
const WIDEST_GAP = 26
const PASSES = 40
/** Keeps an edge straight as it passes from row to row. */
const STIFFNESS = 5

/** Edges that only pass through a row are packed closer together than cards are. */
const gapShare = (a: Slot, b: Slot): number => (a.isNode && b.isNode ? 1 : a.isNode || b.isNode ? 0.7 : 0.3)

/** Each slot's middle with the row packed to the left, and the row's width. */
function packed(row: Slot[], gap: number): { offsets: number[]; width: number } {
  let width = 0
  const offsets = row.map((slot, i) => {
    width += (i ? gap * gapShare(row[i - 1], slot) : 0) + slot.width
    return width - slot.width / 2
  })
  return { offsets, width }
}

export const minWidth = (rows: Slot[][]): number => Math.max(0, ...rows.map((row) => packed(row, MIN_GAP).width))

/** The least-squares places that keep the order and the gaps: slots that would collide are pooled, and move as one. */
function settle(row: Slot[], offsets: number[], slack: number): void {
  const pools: { shift: number; weight: number; count: number }[] = []
  row.forEach((slot, i) => {
    const ties = [...slot.up, ...slot.down].map((tie) =>
      slot.isNode || tie.slot.isNode ? tie : { ...tie, weight: tie.weight * STIFFNESS },
    )
    const weight = ties.reduce((sum, tie) => sum + tie.weight, 0.01)
    let pool = { shift: meanOf(ties, slot.x) - offsets[i], weight, count: 1 }
    for (let last = pools.at(-1); last && last.shift > pool.shift; last = pools.at(-1)) {
      const total = last.weight + pool.weight
      const shift = (last.shift * last.weight + pool.shift * pool.weight) / total
      pool = { shift, weight: total, count: last.count + pool.count }
      pools.pop()
    }
    pools.push(pool)
  })
  const shifts = pools.flatMap(({ shift, count }) => Array<number>(count).fill(clamp(shift, 0, slack)))
  row.forEach((slot, i) => (slot.x = offsets[i] + shifts[i]))
}

/** Sets each slot's `x`, within a width of at least `minWidth`. */
export function spread(rows: Slot[][], width: number): void {
  const packs = rows.map((row) => {
    const [bare, spaced] = [packed(row, 0).width, packed(row, 1).width]
    const pack = packed(row, Math.min(WIDEST_GAP, (width - bare) / (spaced - bare || 1)))
    const slack = Math.max(0, width - pack.width)
    row.forEach((slot, i) => (slot.x = pack.offsets[i] + slack / 2))
    return { row, offsets: pack.offsets, slack }
  })
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { row, offsets, slack } of pass % 2 ? packs : packs.toReversed()) settle(row, offsets, slack)
  }
}
