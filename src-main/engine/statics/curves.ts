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
const BENDING = 4
const BENDING_SLOPE = 5
const SHEARING = 6
const SHEARING_SLOPE = 7
const STRIDE = 8

/** The quantity to draw or search, as a multiplier on each of the four curves. */
export type Quantity = Record<'shear' | 'moment' | 'bending' | 'shearing', number>

export const SHEAR: Quantity = { shear: 1, moment: 0, bending: 0, shearing: 0 }
export const MOMENT: Quantity = { shear: 0, moment: 1, bending: 0, shearing: 0 }

/** Times EI, in lb-ft³. `flex` is EI / GA in sq ft, and 0 for bending alone. */
export const deflectionWith = (flex: number): Quantity => ({ shear: 0, moment: 0, bending: 1, shearing: flex })

/** The quantity over one interval, in feet from the interval's start. */
export function writeCurve(p: Polynomial, curves: Curves, interval: number, quantity: Quantity): Polynomial {
  const { shear, moment, bending, shearing } = quantity
  const at = interval * STRIDE
  const w = curves[at + PLF]
  const k = curves[at + RISE]
  const v = curves[at + V]
  const m = curves[at + M]
  p[0] = shear * v + moment * m + bending * curves[at + BENDING] + shearing * curves[at + SHEARING]
  p[1] = moment * v - shear * w + bending * curves[at + BENDING_SLOPE] + shearing * curves[at + SHEARING_SLOPE]
  p[2] = -(shear * k + (moment + shearing) * w + bending * m) / 2
  p[3] = -((moment + shearing) * k + bending * v) / 6
  p[4] = (bending * w) / 24
  p[5] = (bending * k) / 120
  return p
}

function shearAt(curves: Curves, interval: number, x: number): number {
  const at = interval * STRIDE
  return curves[at + V] - x * (curves[at + PLF] + (x * curves[at + RISE]) / 2)
}

/** The shear just right (`side` 1) or left (-1) of a node. It is positive where it bears down on a support there. */
export const shearBeside = (curves: Curves, nodes: number[], node: number, side: number): number =>
  side > 0 ? shearAt(curves, node, 0) : -shearAt(curves, node - 1, nodes[node] - nodes[node - 1])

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
function zeroAtPins(curves: Curves, field: typeof BENDING | typeof SHEARING, nodes: number[], pins: number[]): void {
  for (let span = 1; span < pins.length; span++) {
    const left = pins[span - 1]
    const right = pins[span]
    const start = curves[left * STRIDE + field]
    const slope = (curves[right * STRIDE + field] - start) / (nodes[right] - nodes[left])
    const end = span === pins.length - 1 ? nodes.length : right
    for (let i = span === 1 ? 0 : left; i < end; i++) {
      curves[i * STRIDE + field] -= start + slope * (nodes[i] - nodes[left])
      curves[i * STRIDE + field + 1] -= slope
    }
  }
}

/** `nodes` holds, in order, the ends of the beam and of every load, and every support. `pins` are the supports' indices in it. */
export function curvesOf(nodes: number[], pins: number[], loads: readonly Piece[], reactions: number[]): Curves {
  const curves = zeros(nodes.length * STRIDE)
  for (let i = 0; i < pins.length; i++) curves[pins[i] * STRIDE + V] += reactions[i]
  for (const load of loads) {
    const first = nearestNode(nodes, load.from)
    const last = nearestNode(nodes, load.to)
    if (isPoint(load) || first === last) {
      curves[first * STRIDE + V] -= poundsOf(load)
      continue
    }
    const rise = (2 * (load.endLb - load.startLb)) / (load.to - load.from) ** 2
    for (let i = first; i < last; i++) {
      curves[i * STRIDE + PLF] += plfAt(load, nodes[i])
      curves[i * STRIDE + RISE] += rise
    }
  }

  for (let i = 0, at = 0; i < nodes.length - 1; i++, at += STRIDE) {
    const x = nodes[i + 1] - nodes[i]
    const w = curves[at + PLF]
    const k = curves[at + RISE]
    const v = curves[at + V]
    const m = curves[at + M]
    const slope = curves[at + BENDING_SLOPE]
    const next = at + STRIDE
    curves[at + SHEARING_SLOPE] = v
    curves[next + V] += v - x * (w + (x * k) / 2)
    curves[next + SHEARING] = curves[next + M] = m + x * (v - x * (w / 2 + (x * k) / 6))
    curves[next + BENDING_SLOPE] = slope - x * (m + x * (v / 2 - x * (w / 6 + (x * k) / 24)))
    curves[next + BENDING] =
      curves[at + BENDING] + x * (slope - x * (m / 2 + x * (v / 6 - x * (w / 24 + (x * k) / 120))))
  }
  zeroAtPins(curves, BENDING, nodes, pins)
  zeroAtPins(curves, SHEARING, nodes, pins)
  return curves
}
