/** Edits of an element's shape. */
import { add, roundPoint, scale, subtract, type Point } from '../../geometry/point'
import { lengthOf, midpointOf } from '../../geometry/segment'
import { centroidOf, edgesOf, rectangle } from '../../geometry/polygon'
import type { Element, Floor, Footing, Roof, Wall } from '../schema'
import { solidStretches } from './panels'

/** Anything with an outline. A roof's `gables` and `edges` refer to edges by index, so edits renumber them. */
export type Outlined = Pick<Roof, 'outline' | 'gables' | 'edges' | 'rakeOverhang'>

/** A roof that loses its last gable loses its rake overhang too. */
export function renumberEdges(shape: Outlined, newIndexesOf: (edge: number) => number[]): void {
  if (shape.gables?.length) {
    shape.gables = shape.gables.flatMap(newIndexesOf).sort((a, b) => a - b)
    if (!shape.gables.length) for (const key of ['gables', 'rakeOverhang'] as const) delete shape[key]
  }
  if (shape.edges) shape.edges = shape.edges.flatMap((own) => newIndexesOf(own.edge).map((edge) => ({ ...own, edge })))
  if (!shape.edges?.length) delete shape.edges
}

/** Adds a corner in the middle of an edge. Both halves keep the edge's settings. */
export function splitEdge(shape: Outlined, edge: number): void {
  shape.outline.splice(edge + 1, 0, midpointOf(edgesOf(shape.outline)[edge]))
  renumberEdges(shape, (i) => (i === edge ? [i, i + 1] : [i > edge ? i + 1 : i]))
}

/** The two edges at the corner become one, with the settings of the first. */
export function removeCorner(shape: Outlined, corner: number): void {
  shape.outline.splice(corner, 1)
  renumberEdges(shape, (i) => (i === corner ? [] : [i > corner ? i - 1 : i]))
}

/**
 * A gable has no pitch of its own, and a roof with no gable has no rake overhang. Each comes back from the roof's
 * `earlier` states, the latest first, when it has a use again.
 */
export function setGable(roof: Outlined, edge: number, isGable: boolean, earlier: Element[] = []): void {
  const others = (roof.gables ?? []).filter((i) => i !== edge)
  const was = earlier.filter((each) => each.kind === 'roof')
  if (isGable || others.length) roof.gables = isGable ? [...others, edge].sort((a, b) => a - b) : others
  else for (const key of ['gables', 'rakeOverhang'] as const) delete roof[key]

  const asEave = was.find(({ gables }) => !gables?.includes(edge))
  const fits = !isGable && asEave?.outline.length === roof.outline.length && was[0].pitch > 0
  if (isGable || fits)
    setEdgeValue(roof, edge, 'pitch', fits ? asEave.edges?.find((own) => own.edge === edge)?.pitch : undefined)
  const { rakeOverhang } = was.find(({ gables }) => gables?.length) ?? {}
  if (isGable && rakeOverhang !== undefined) roof.rakeOverhang ??= rakeOverhang
}

/** Sets or clears one setting of an edge. An edge with no settings left is removed from `edges`. */
export function setEdgeValue(roof: Outlined, edge: number, key: 'pitch' | 'overhang', value: number | undefined): void {
  const edges = (roof.edges ??= [])
  if (!edges.some((own) => own.edge === edge)) edges.push({ edge })
  const index = edges.findIndex((own) => own.edge === edge)
  if (value === undefined) delete edges[index][key]
  else edges[index][key] = value
  if (Object.keys(edges[index]).length === 1) edges.splice(index, 1)
  if (!edges.length) delete roof.edges
}

/** Adds a 3 ft square hole at the floor's center. */
export function addHole(floor: Floor): void {
  const [x, y] = centroidOf(floor.outline).map(Math.round)
  floor.holes = [...(floor.holes ?? []), rectangle(x - 1.5, y - 1.5, x + 1.5, y + 1.5)]
}

/** Adds a 3 ft opening, or the widest that fits, in the middle of the longest solid length of wall. */
export function addOpening(wall: Wall, id: string): void {
  const openings = wall.openings ?? []
  const [from, to] = solidStretches(wall).sort(([a, b], [c, d]) => d - c - (b - a))[0] ?? [0, lengthOf(wall)]
  const width = Math.min(3, (to - from) * 0.75)
  wall.openings = [...openings, { id, start: (from + to - width) / 2, width }]
}

/**
 * A pad becomes a 4 ft strip about its center, and a strip becomes a pad at its midpoint. One that has had the other
 * form before gets back that length. `earlier` are its former states, the latest first.
 */
export function switchFootingForm(footing: Footing, earlier: Element[] = []): void {
  const { at, from, to } = footing
  const was = earlier.filter((each) => each.kind === 'footing').find((each) => !each.at !== !at)
  for (const key of ['at', 'from', 'to', 'lengthIn', 'widenings'] as const) delete footing[key]
  if (at) {
    const half: Point = was?.from && was.to ? scale(subtract(was.to, was.from), 0.5) : [2, 0]
    Object.assign(footing, { from: roundPoint(subtract(at, half)), to: roundPoint(add(at, half)) })
  } else if (from && to) {
    footing.at = midpointOf({ from, to })
    if (was?.lengthIn !== undefined) footing.lengthIn = was.lengthIn
  }
}
