/** What is already on a drawing, in points on paper, so that text can be put where there is room. */
import { append } from '@shared/collections'
import { dot, leftOf, subtract } from '@shared/geometry/point'
import { boxOf, edgesOf, type Box, type Polygon } from '@shared/geometry/polygon'

const CELL = 48

interface Entry {
  ring: Polygon
  box: Box
  cost: number
}

function isSeparatedBy(ring: Polygon, other: Polygon): boolean {
  return edgesOf(ring).some(({ from, to }) => {
    const axis = leftOf(subtract(to, from))
    const [own, others] = [ring, other].map((points) => points.map((point) => dot(point, axis)))
    return Math.min(...own) > Math.max(...others) || Math.max(...own) < Math.min(...others)
  })
}

export const boxesMeet = (a: Box, b: Box): boolean =>
  a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY

function* cellsOf({ minX, minY, maxX, maxY }: Box): Generator<number> {
  for (let x = Math.floor(minX / CELL); x <= maxX / CELL; x++)
    for (let y = Math.floor(minY / CELL); y <= maxY / CELL; y++) yield x * 2 ** 24 + y
}

export class Occupancy {
  private readonly cells = new Map<number, Entry[]>()

  /** These are indexed only when room is first looked for, which it never is on a schedule. */
  private readonly waiting: Omit<Entry, 'box'>[] = []

  /** The ring must be convex. Two points are a line. */
  add(ring: Polygon, cost: number): void {
    this.waiting.push({ ring, cost })
  }

  private index(): void {
    for (const { ring, cost } of this.waiting.splice(0)) {
      const entry = { ring, box: boxOf(ring), cost }
      for (const cell of cellsOf(entry.box)) append(this.cells, cell, entry)
    }
  }

  /** The sum of the costs of all that a convex ring touches. It stops counting at `limit`. */
  costOf(ring: Polygon, limit = Infinity): number {
    this.index()
    const [box, seen] = [boxOf(ring), new Set<Entry>()]
    let cost = 0
    for (const cell of cellsOf(box))
      for (const entry of this.cells.get(cell) ?? []) {
        if (!boxesMeet(box, entry.box) || seen.has(entry)) continue
        seen.add(entry)
        if (!isSeparatedBy(ring, entry.ring) && !isSeparatedBy(entry.ring, ring)) cost += entry.cost
        if (cost >= limit) return cost
      }
    return cost
  }
}
