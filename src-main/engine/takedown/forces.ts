/** The envelopes of a beam, header or joist, as figures and as curves. Shear and deflection are square to its slope. */
import type { Diagram } from '@shared/results/inspection'
import type { Forces } from '@shared/results/results'
import { flexOf, inchesPer, sagsWith } from '../design/flexure/deflection'
import { deflectionWith, MOMENT, SHEAR } from '../statics/curves'
import { envelopeCurve } from '../statics/envelope'
import type { Bent } from './solved'

function deflectionOf({ flexure: { setting }, section, strength }: Bent) {
  if (!section || !strength) return undefined
  return {
    quantity: deflectionWith(flexOf(section, setting.slope)),
    inches: inchesPer(section, strength.stiffnessFactor, setting.slope),
  }
}

export function forcesOf(bent: Bent[]): Forces {
  let sagging = 0
  let hogging = 0
  let shear = 0
  let deflectionIn = 0
  for (const { flexure, section, strength } of bent) {
    const { actions, setting } = flexure
    sagging = Math.max(sagging, actions.moments.largest(1))
    hogging = Math.max(hogging, actions.moments.largest(-1))
    shear = Math.max(shear, actions.shears().highest() / setting.slope)
    if (!section || !strength) continue
    const inches = inchesPer(section, strength.stiffnessFactor, setting.slope)
    deflectionIn = Math.max(deflectionIn, sagsWith(flexure, section, strength).largest * inches)
  }
  const forces: Forces = { momentMax: sagging, momentMin: 0 - hogging, shear }
  if (bent[0].strength) forces.deflectionIn = deflectionIn
  return forces
}

export function curvesOf(bent: Bent): Pick<Diagram, 'shear' | 'moment' | 'deflection'> {
  const { actions, setting } = bent.flexure
  const { solution, combinations } = actions
  const deflection = deflectionOf(bent)
  return {
    shear: envelopeCurve(solution, combinations, SHEAR, 1 / setting.slope),
    moment: envelopeCurve(solution, combinations, MOMENT, 1),
    ...(deflection && { deflection: envelopeCurve(solution, combinations, deflection.quantity, deflection.inches) }),
  }
}
