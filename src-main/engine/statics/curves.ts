/** Shear, moment and deflection of one load case, in closed form between load points. */
import { isPoint, plfAt, poundsOf, type Piece } from './piece'
import type { Polynomial } from './polynomial'
import { zeros } from './zeros'

/**
 * Eight values at the start of each interval between nodes, from which its polynomials follow. Positive moment puts the bottom
 * in tension. Deflection is positive downward: times EI (lb-ft³) from bending, and times GA from shear.
 */
export type Curves = number[]

const PLF = 0
const RISE = 1
const V = 2
const M = 3
const SAG = 4
const SAG_SLOPE = 5
const SLIP = 6
const SLIP_SLOPE = 7
const FIGURES = 8

/** The quantity to draw or search, as a multiplier on each of the four curves. */
export type Quantity = Record<'shear' | 'moment' | 'sag' | 'slip', number>

export const SHEAR: Quantity = { shear: 1, moment: 0, sag: 0, slip: 0 }
export const MOMENT: Quantity = { shear: 0, moment: 1, sag: 0, slip: 0 }

/** Times EI, in lb-ft³. `flex` is EI / GA in sq ft, and 0 for bending alone. */
export const deflectionWith = (flex: number): Quantity => ({ shear: 0, moment: 0, sag: 1, slip: flex })

/** The quantity over one interval, in feet from the interval's start. */
export function writeCurve(p: Polynomial, curves: Curves, interval: number, quantity: Quantity): Polynomial {
  const { shear, moment, sag, slip } = quantity
  const at = interval * FIGURES
  const w = curves[at + PLF]
  const k = curves[at + RISE]
  const v = curves[at + V]
  const m = curves[at + M]
  p[0] = shear * v + moment * m + sag * curves[at + SAG] + slip * curves[at + SLIP]
  p[1] = moment * v - shear * w + sag * curves[at + SAG_SLOPE] + slip * curves[at + SLIP_SLOPE]
  p[2] = -(shear * k + (moment + slip) * w + sag * m) / 2
  p[3] = -((moment + slip) * k + sag * v) / 6
  p[4] = (sag * w) / 24
  p[5] = (sag * k) / 120
  return p
}

function shearAt(curves: Curves, interval: number, x: number): number {
  const at = interval * FIGURES
  return curves[at + V] - x * (curves[at + PLF] + (x * curves[at + RISE]) / 2)
}

/** The shear just right (`side` 1) or left (-1) of a node. It is positive where it bears down on a support there. */
export const shearBeside = (curves: Curves, nodes: number[], node: number, way: number): number =>
  way > 0 ? shearAt(curves, node, 0) : -shearAt(curves, node - 1, nodes[node] - nodes[node - 1])

export function nearestNode(nodes: number[], station: number): number {
  let low = 0
  let high = nodes.length - 1
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (nodes[middle] > station) high = middle
    else low = middle
  }
  return station - nodes[low] <= nodes[high] - station ? low : high
}

/** Adds to each span the straight line that makes its deflection zero at its supports. An overhang follows its backspan. */
function restOnSupports(curves: Curves, figure: typeof SAG | typeof SLIP, nodes: number[], held: number[]): void {
  for (let span = 1; span < held.length; span++) {
    const left = held[span - 1]
    const right = held[span]
    const start = curves[left * FIGURES + figure]
    const slope = (curves[right * FIGURES + figure] - start) / (nodes[right] - nodes[left])
    const end = span === held.length - 1 ? nodes.length : right
    for (let i = span === 1 ? 0 : left; i < end; i++) {
      curves[i * FIGURES + figure] -= start + slope * (nodes[i] - nodes[left])
      curves[i * FIGURES + figure + 1] -= slope
    }
  }
}

/**
 * `nodes` holds, in order, both ends of the beam, every support and both ends of every load. `supportNodes` are the supports'
 * indices in it.
 */
export function curvesOf(nodes: number[], held: number[], loads: readonly Piece[], reactions: number[]): Curves {
  const curves = zeros(nodes.length * FIGURES)
  for (let i = 0; i < held.length; i++) curves[held[i] * FIGURES + V] += reactions[i]
  for (const load of loads) {
    const first = nearestNode(nodes, load.from)
    const last = nearestNode(nodes, load.to)
    if (isPoint(load) || first === last) {
      curves[first * FIGURES + V] -= poundsOf(load)
      continue
    }
    const rise = (2 * (load.endLb - load.startLb)) / (load.to - load.from) ** 2
    for (let i = first; i < last; i++) {
      curves[i * FIGURES + PLF] += plfAt(load, nodes[i])
      curves[i * FIGURES + RISE] += rise
    }
  }

  for (let i = 0, at = 0; i < nodes.length - 1; i++, at += FIGURES) {
    const x = nodes[i + 1] - nodes[i]
    const w = curves[at + PLF]
    const k = curves[at + RISE]
    const v = curves[at + V]
    const m = curves[at + M]
    const slope = curves[at + SAG_SLOPE]
    const next = at + FIGURES
    curves[at + SLIP_SLOPE] = v
    curves[next + V] += v - x * (w + (x * k) / 2)
    curves[next + SLIP] = curves[next + M] = m + x * (v - x * (w / 2 + (x * k) / 6))
    curves[next + SAG_SLOPE] = slope - x * (m + x * (v / 2 - x * (w / 6 + (x * k) / 24)))
    curves[next + SAG] = curves[at + SAG] + x * (slope - x * (m / 2 + x * (v / 6 - x * (w / 24 + (x * k) / 120))))
  }
  restOnSupports(curves, SAG, nodes, held)
  restOnSupports(curves, SLIP, nodes, held)
  return curves
}
