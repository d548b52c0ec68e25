/** The nails that hold roof sheathing against suction. */
import { roofValues } from '@shared/house/kinds/roof'
import type { WoodSection } from '@shared/materials/types'
import { nailPullLb } from '../../codes/mechanics/lateral'
import { durationOf } from '../../codes/nds/duration'
import { nailWithdrawal, specificGravityOf } from '../../codes/nds/fasteners'
import type { RoofMember } from '../../framing/members'
import { windFactorOf } from '../../loads/wind/keys'
import type { Suction } from '../../loads/wind/roof'
import { allPass, type CheckCase } from '../check-case'
import type { DesignContext, MemberChecks } from '../context'

const SPACINGS_IN = [12, 6, 4, 3]

export function checkNails(
  roof: RoofMember,
  rafter: WoodSection | undefined,
  suctions: Suction[],
  context: DesignContext,
): MemberChecks {
  const factor = windFactorOf(context.settings.combinations)
  const duration = durationOf({ name: 'W', factors: { W: 1 } }, context.rules)
  const zones = suctions.map(({ where, psf }) => {
    const caseAt = (spacingIn: number): CheckCase => ({
      name: 'sheathingNails',
      combination: factor === 1 ? 'W' : '0.6 W',
      where,
      run: (calc) => ({
        demand: nailPullLb(calc, { factor, psf }, roofValues(roof.element).spacingIn, spacingIn),
        capacity: nailWithdrawal(calc, specificGravityOf(rafter), duration),
        unit: 'lb',
      }),
    })
    const spacingIn = SPACINGS_IN.find((each) => allPass([caseAt(each)])) ?? Math.min(...SPACINGS_IN)
    return { checkCase: caseAt(spacingIn), words: `${spacingIn} in ${where}` }
  })
  const text = `8d common nails along every support, at most 6 in apart on panel edges, and at ${zones.map(({ words }) => words).join(', ')}`
  return {
    cases: zones.map(({ checkCase }) => checkCase),
    details: [{ kind: 'sheathing nails', text }],
    notChecked: ['Its strength as a diaphragm, its panels in bending under wind, and rake outlookers are not checked.'],
  }
}
