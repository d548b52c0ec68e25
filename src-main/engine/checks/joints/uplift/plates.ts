/** The bending of a sill between its bolts, and of top plates between their ties. */
import { plateMoment } from '../../../codes/mechanics/sill'
import { bendingStress, bendingValue, type Bending, type Use } from '../../../codes/nds/beam'
import { durationOf, governingDemands } from '../../../codes/nds/duration'
import type { CheckCase } from '../../../design/check-case'
import { pieceOf } from '../../../design/lateral/diaphragm/splices'
import type { WallMember } from '../../../framing/members'
import type { LineLift } from '../../../takedown/line-lifts'
import type { Takedown } from '../../../takedown/solved'

/** Two top plates share the load, and each bends by itself. */
const PIECES = { sillBending: 1, plateBending: 2 }

export function plateBending(
  name: keyof typeof PIECES,
  wall: WallMember,
  lifts: readonly LineLift[],
  spacingIn: number,
  takedown: Takedown,
): CheckCase[] {
  const { wood, service } = pieceOf(wall, takedown)
  const use: Use = { service, rules: takedown.rules, role: 'single' }
  const bending: Bending = { negative: false, unbracedIn: 0, loading: 'other', spanFt: spacingIn / 12 }
  const demands = lifts.map(({ up, combination }) => ({
    amount: up,
    duration: durationOf(combination, takedown.rules),
  }))
  return governingDemands(demands).map(({ amount, duration }) => ({
    name,
    combination: duration.combination,
    run(calc) {
      const demand = bendingStress(calc, plateMoment(calc, amount, spacingIn, PIECES[name]), wood)
      return { demand, capacity: bendingValue(calc, wood, use, bending, duration).allowablePsi, unit: 'psi' }
    },
  }))
}
