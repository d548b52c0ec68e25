/** Orders each row from left to right so that few edges cross, and heavy ones least of all. */

/** A node, or the room that an edge takes in a row that it passes. */
export interface Slot {
  width: number
  isNode: boolean
  /** Its middle: while ordering, as a fraction of the row; afterward in pixels. */
  x: number
  up: Tie[]
  down: Tie[]
}

export interface Tie {
  slot: Slot
  weight: number
}

const SWEEPS = 4
/** More starting orders find fewer crossings. This budget is divided by the number of slots, which bounds the time. */
const SLOT_STARTS = 1500

export function meanOf(ties: Tie[], otherwise: number): number {
  let [sum, total] = [0, 0]
  for (const { slot, weight } of ties) {
    sum += slot.x * weight
    total += weight
  }
  return total ? sum / total : otherwise
}

const renumber = (row: Slot[]): void => row.forEach((slot, i) => (slot.x = (i + 0.5) / row.length))

/** The weight of the crossings between two slots' edges, when the first slot is to the left of the second. */
function tangle(left: Tie[], right: Tie[]): number {
  let sum = 0
  for (const a of left) for (const b of right) if (a.slot.x > b.slot.x) sum += a.weight * b.weight
  return sum
}

function crossingsOf(rows: Slot[][]): number {
  let sum = 0
  for (const row of rows) {
    for (let i = 0; i < row.length; i++)
      for (let j = i + 1; j < row.length; j++) sum += tangle(row[i].down, row[j].down)
  }
  return sum
}

function sortBy(row: Slot[], side: 'up' | 'down'): void {
  for (const slot of row) slot.x = meanOf(slot[side], slot.x)
  renumber(row.sort((a, b) => a.x - b.x))
}

function swapNeighbors(row: Slot[]): void {
  const cost = (a: Slot, b: Slot): number => tangle(a.up, b.up) + tangle(a.down, b.down)
  for (let i = 1; i < row.length; i++) {
    for (let j = i; j > 0 && cost(row[j], row[j - 1]) < cost(row[j - 1], row[j]); j--) {
      row.splice(j - 1, 2, row[j], row[j - 1])
    }
  }
  renumber(row)
}

/** Sugiyama's barycenter sweeps. The starting shuffles are fixed, so the same house always gives the same order. */
export function ordered(given: Slot[][]): Slot[][] {
  const starts = Math.max(1, Math.min(12, Math.floor(SLOT_STARTS / given.flat().length)))
  let best = { rows: given, crossings: Infinity }
  let seed = 1
  for (let start = 0; start < starts && best.crossings; start++) {
    const rows = given.map((row) => [...row])
    for (const row of rows) {
      for (const slot of row) slot.x = start ? (seed = (seed * 48271) % 2147483647) : 0
      renumber(row.sort((a, b) => a.x - b.x))
    }
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (const row of rows.toReversed()) sortBy(row, 'down')
      for (const row of rows) sortBy(row, 'up')
    }
    for (const row of [...rows.toReversed(), ...rows]) swapNeighbors(row)
    const crossings = crossingsOf(rows)
    if (crossings < best.crossings) best = { rows, crossings }
  }
  return best.rows
}
