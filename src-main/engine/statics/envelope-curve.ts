import { adjacentPairs, cutsBetween } from '@shared/geometry/stations'
import type { Combination } from '@shared/loads'
import type { Curve } from '@shared/results/inspection'
import type { Quantity } from './curves'
import type { Solution } from './envelope'
import { factorsOf } from './factors'
import type { Side } from './peaks'
import { findTurns, roots, valueAt, type Polynomial } from './polynomial'
import { Subintervals } from './subintervals'

const SAMPLES = 80

/** The envelope as points to draw, its true peaks among them, with values times `factor` and stations from the start. */
export function envelopeCurve(
  solution: Solution,
  combinations: Combination[],
  quantity: Quantity,
  factor: number,
): Curve {
  const { nodes } = solution
  const [start, end] = [nodes[0], nodes[nodes.length - 1]]
  const curve: Curve = { x: [], max: [], min: [] }
  const subintervals = new Subintervals(solution, factorsOf(combinations), quantity)
  nodes.slice(0, -1).forEach((origin, interval) => {
    subintervals.enter(interval)
    adjacentPairs(subintervals.cuts).forEach(([low, high], subinterval) => {
      const curvesOn = (side: Side): Polynomial[] =>
        combinations.map((_, c) => subintervals.curve(subinterval, c, side).slice())
      const [upper, lower] = [curvesOn(1), curvesOn(-1)]
      const steps = Math.ceil(((high - low) / (end - start)) * SAMPLES)
      const even = Array.from({ length: steps }, (_, i) => low + ((high - low) * i) / steps)
      const peaks = [...upper, ...lower].flatMap((p) => roots.slice(0, findTurns(p, low, high)))
      for (const x of cutsBetween(low, high, [...even, ...peaks])) {
        curve.x.push(origin + x - start)
        curve.max.push(factor * Math.max(...upper.map((p) => valueAt(p, x))))
        curve.min.push(factor * Math.min(...lower.map((p) => valueAt(p, x))))
      }
    })
  })
  return curve
}
