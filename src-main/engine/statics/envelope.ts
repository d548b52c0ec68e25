/** Envelopes over every pattern of live load, as polynomials for each combination. */
import { cutsBetween } from '@shared/geometry/point'
import type { Combination, LoadKey } from '@shared/loads'
import type { Curve } from '@shared/results/inspection'
import { curvesOf, nearestNode, type Curves, type Quantity } from './curves'
import { factorsOf } from './factors'
import type { Side } from './peaks'
import { poundsOf, type Piece } from './piece'
import { turningPoints, valueAt, type Polynomial } from './polynomial'
import { patternsOf, reactionsOf, supportUnder, type BeamLine } from './reactions'
import { overStretches } from './stretch'

export interface TypedPiece extends Piece {
  type: LoadKey
}

export interface LoadedBeam extends BeamLine {
  /** Its two ends; supports and loads lie between them. */
  from: number
  to: number
  loads: TypedPiece[]
  /** Its last support is a ridge board, whose share comes back down the rafter, as thrust, to the support before. */
  leans?: boolean
  combinations: Combination[]
}

/** All of one steady type of load, or one pattern of live load. */
export interface LoadCase {
  type: LoadKey
  patterned: boolean
  pieces: Piece[]
  curves: Curves
  /** With the loads that stand on a support, which `pieces` and `curves` leave out. */
  reactions: number[]
}

export interface Solution {
  nodes: number[]
  supports: number[]
  cases: LoadCase[]
}

export function byTypeOf<T extends { type: LoadKey }>(loads: readonly T[]): T[][] {
  const lists: T[][] = []
  for (const load of loads) {
    let i = 0
    while (i < lists.length && lists[i][0].type !== load.type) i++
    if (i < lists.length) lists[i].push(load)
    else lists.push([load])
  }
  return lists
}

function caseOf(beam: LoadedBeam, nodes: number[], held: number[], type: LoadKey, all: Piece[]): LoadCase {
  const stands = (load: Piece): boolean => supportUnder(beam.supports, load) >= 0
  const pieces = all.some(stands) ? all.filter((load) => !stands(load)) : all
  const reactions = reactionsOf(beam, pieces)
  const curves = curvesOf(nodes, held, pieces, reactions)
  if (pieces !== all)
    for (const load of all.filter(stands)) reactions[supportUnder(beam.supports, load)] += poundsOf(load)
  return { type, patterned: type === 'L', pieces, curves, reactions }
}

export function solve(beam: LoadedBeam): Solution {
  const { supports, loads } = beam
  const ends = supports.slice()
  for (const load of loads) if (supportUnder(supports, load) < 0) ends.push(load.from, load.to)
  const nodes = cutsBetween(beam.from, beam.to, ends)
  const held = supports.map((at) => nearestNode(nodes, at))
  const cases: LoadCase[] = []
  for (const alike of byTypeOf(loads)) {
    const { type } = alike[0]
    if (type !== 'L') cases.push(caseOf(beam, nodes, held, type, alike))
    else for (const pattern of patternsOf(supports, alike)) cases.push(caseOf(beam, nodes, held, type, pattern))
  }
  return { nodes, supports, cases }
}

const SAMPLES = 80

/** The envelope as points to draw, its true peaks among them, with values times `factor` and stations from the start. */
export function envelopeCurve(
  solution: Solution,
  combinations: Combination[],
  quantity: Quantity,
  factor: number,
): Curve {
  const [start, end] = [solution.nodes[0], solution.nodes[solution.nodes.length - 1]]
  const curve: Curve = { x: [], max: [], min: [] }
  overStretches(solution, factorsOf(combinations), quantity, (stretch) => {
    const { origin, low, high } = stretch
    const curvesOn = (side: Side): Polynomial[] => combinations.map((_, set) => stretch.curve(set, side).slice())
    const [upper, lower] = [curvesOn(1), curvesOn(-1)]
    const steps = Math.ceil(((high - low) / (end - start)) * SAMPLES)
    const even = Array.from({ length: steps }, (_, i) => low + ((high - low) * i) / steps)
    const peaks = [...upper, ...lower].flatMap((p) => turningPoints(p, low, high))
    for (const x of cutsBetween(low, high, [...even, ...peaks])) {
      curve.x.push(origin + x - start)
      curve.max.push(factor * Math.max(...upper.map((p) => valueAt(p, x))))
      curve.min.push(factor * Math.min(...lower.map((p) => valueAt(p, x))))
    }
  })
  return curve
}
