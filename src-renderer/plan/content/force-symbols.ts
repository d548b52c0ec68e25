/** The symbol of each kind of force, on the sheet. */
import { add, heading, leftOf, lerp, scale, type Point } from '@shared/geometry/point'
import { directionOf, normalOf, type Segment } from '@shared/geometry/segment'
import { linesPath, ringsPath } from '../../drawing/path'
import { band, ringOnSheet, toSheet } from '../../drawing/sheet'
import type { Force, ForceKind, KeyedForce } from '../../lateral/forces/force'

/** `look` is its class. An area is closed, and can be clicked anywhere inside. */
export interface Stroke {
  look: string
  paths: Point[][]
  isArea?: boolean
}

export interface DrawnForce {
  force: KeyedForce
  strokes: Stroke[]
}

interface Run extends Segment {
  lb: readonly number[]
}

/** A force on the sheet. `pixelsPerLb` is the scale of a collector's diagram. */
export interface Placed {
  at: Point
  runs: Run[]
  rings: Point[][]
  sense: number
  pixelsPerLb: number
}

export const TWIST_PX = 26
const [ARROW_PX, BESIDE_PX] = [34, 14]

export const placedOf = (
  { at, runs = [], rings = [], sense = 1 }: Force,
  zoom: number,
  pixelsPerLb: number,
): Placed => ({
  at: toSheet(at, zoom),
  runs: runs.map(({ from, to, lb }) => ({ from: toSheet(from, zoom), to: toSheet(to, zoom), lb })),
  rings: rings.map((ring) => ringOnSheet(ring, zoom)),
  sense,
  pixelsPerLb,
})

export const pathOf = ({ paths, isArea }: Stroke): string => (isArea ? ringsPath(paths) : linesPath(paths))

export function arrowLines(arrow: Segment): Point[][] {
  const way = directionOf(arrow)
  const [left, right] = [4, -4].map((px) => add(add(arrow.to, scale(way, -7)), scale(leftOf(way), px)))
  return [
    [arrow.from, arrow.to],
    [left, arrow.to, right],
  ]
}

/** Angles are counterclockwise, as they are seen. */
const arc = (at: Point, radius: number, from = 0, to = 360, count = 24): Point[] =>
  Array.from({ length: count + 1 }, (_, i) => add(at, toSheet(heading(from + ((to - from) * i) / count), radius)))

const ticksOf = (line: Segment, px: number): Point[][] =>
  [line.from, line.to].map((end) => [-px, px].map((by) => add(end, scale(normalOf(line), by))))

const lineOf = ({ from, to }: Segment): Point[] => [from, to]

/** The side of its line on which a collector's tension is drawn: up the sheet, or else to the left. */
export function tensionSideOf(runs: Run[]): Point {
  const side = normalOf({ from: runs[0].from, to: runs[runs.length - 1].to })
  return side[0] + side[1] * 1.01 < 0 ? side : scale(side, -1)
}

function diagramOf({ runs, pixelsPerLb }: Placed): Stroke[] {
  const side = tensionSideOf(runs)
  const stations = runs.flatMap(({ from, to, lb: [a, b] }) => [
    { at: from, lb: a },
    ...(a * b < 0 ? [{ at: lerp(from, to, a / (a - b)), lb: 0 }] : []),
    { at: to, lb: b },
  ])
  return [1, -1].map((sign) => {
    const outline = stations.map(({ at, lb }) => add(at, scale(side, lb * sign > 0 ? lb * pixelsPerLb : 0)))
    const paths = [[runs[0].from, ...outline, runs[runs.length - 1].to]]
    return { look: sign > 0 ? 'tension' : 'compression', paths, isArea: true }
  })
}

function twistOf({ at, sense }: Placed): Stroke[] {
  const curve = arc(at, TWIST_PX, 90 - 130 * sense, 90 + 130 * sense)
  return [
    { look: 'line', paths: [curve, arrowLines({ from: curve[curve.length - 2], to: curve[curve.length - 1] })[1]] },
  ]
}

function pushOf({ at, runs }: Pick<Placed, 'at' | 'runs'>, gap: number): Point[][] {
  const [from, to] = [ARROW_PX + gap, gap].map((px) => add(at, scale(directionOf(runs[0]), -px)))
  return arrowLines({ from, to })
}

export const SYMBOLS: Record<ForceKind, (force: Placed) => Stroke[]> = {
  collector: diagramOf,
  chord: ({ runs }) => [{ look: 'chord', paths: runs.map(lineOf) }],
  splice: ({ at }) => [{ look: 'filled', paths: [arc(at, 6, 0, 360, 4)], isArea: true }],
  shear: ({ at }) => [{ look: 'hollow', paths: [arc(at, 7, 45, 405, 4)], isArea: true }],
  blocked: ({ rings }) => [{ look: 'blocked', paths: rings, isArea: true }],
  tie: ({ runs }) => [{ look: 'line', paths: runs.flatMap((run) => [lineOf(run), ...ticksOf(run, 4)]) }],
  strap: ({ runs }) => [{ look: 'strap', paths: runs.map(lineOf) }],
  plate: ({ runs }) => [{ look: 'plate', paths: runs.map((run) => band(run, 14)), isArea: true }],
  mass: ({ at }) => [
    { look: 'hollow', paths: [arc(at, 7)], isArea: true },
    { look: 'filled', paths: [0, 180].map((from) => [at, ...arc(at, 7, from, from + 90, 6)]), isArea: true },
  ],
  rigidity: ({ at }) => [
    { look: 'line', paths: [arc(at, 7, 45, 405, 4), ...[0, 90].map((from) => arc(at, 10, from, from + 180, 1))] },
  ],
  twist: twistOf,
  share: ({ at, runs }) => {
    const middle = add(at, scale(normalOf(runs[0]), BESIDE_PX))
    const [from, to] = [-0.5, 0.5].map((part) => add(middle, scale(directionOf(runs[0]), part * ARROW_PX)))
    return [{ look: 'line', paths: arrowLines({ from, to }) }]
  },
  front: ({ runs }) => [{ look: 'front', paths: runs.map(lineOf) }],
  drift: ({ at, runs }) => [
    { look: 'line', paths: arrowLines({ from: at, to: add(at, scale(directionOf(runs[0]), ARROW_PX)) }) },
    { look: 'hollow', paths: [arc(at, 4)], isArea: true },
  ],
  carried: ({ at }) => [
    { look: 'line', paths: [arc(at, 10)] },
    { look: 'filled', paths: [arc(at, 4)], isArea: true },
  ],
  ledger: ({ runs }) => [{ look: 'ledger', paths: runs.map(lineOf) }],
  pull: ({ at, runs }) => [
    { look: 'line', paths: arrowLines({ from: at, to: add(at, scale(directionOf(runs[0]), ARROW_PX)) }) },
    { look: 'filled', paths: [arc(at, 3)], isArea: true },
  ],
  brace: ({ runs }) => [{ look: 'filled', paths: runs.map((run) => [run.from, ...ticksOf(run, 5)[1]]), isArea: true }],
  base: ({ at }) => [{ look: 'line', paths: [arc(at, 9)] }],
  sliding: (force) => [
    { look: 'heavy', paths: [...pushOf(force, 0), ticksOf({ from: force.runs[0].from, to: force.at }, 8)[1]] },
  ],
  overturning: ({ runs: [edge] }) => [{ look: 'edge', paths: [lineOf(edge), ...ticksOf(edge, 6)] }],
  top: ({ runs }) => [{ look: 'line', paths: runs.flatMap((run) => pushOf({ at: run.from, runs: [run] }, 0)) }],
  retaining: (force) => [{ look: 'heavy', paths: pushOf(force, 0) }],
  lifted: ({ runs }) => [{ look: 'lifted', paths: runs.map((run) => band(run, 14)), isArea: true }],
  irregularity: ({ at }) => [{ look: 'irregular', paths: [arc(at, 9, 0, 360, 6)], isArea: true }],
  source: ({ at }) => [{ look: 'filled', paths: [arc(at, 4)], isArea: true }],
}

/** Each symbol as it is drawn in the key, 40 by 20 pixels. */
export function sampleOf(kind: ForceKind): Stroke[] {
  const at: Point = [
    { pull: 4, drift: 5, sliding: 37, retaining: 37 }[kind as string] ?? 20,
    kind === 'share' ? 10 - BESIDE_PX : 10,
  ]
  const line: Run = { from: [kind === 'top' ? 36 : 3, 10], to: [37, 10], lb: [8, -8] }
  const strokes = SYMBOLS[kind]({ at, runs: [line], rings: [band(line, 16)], sense: 1, pixelsPerLb: 1 })
  const shrink = (path: Point[]): Point[] => path.map((point) => lerp(at, point, 9 / TWIST_PX))
  return kind === 'twist' ? strokes.map((stroke) => ({ ...stroke, paths: stroke.paths.map(shrink) })) : strokes
}
