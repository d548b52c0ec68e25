/** The nails that hold roof sheathing against suction. */
import { roofValues } from '@shared/house/kinds/roof'
import type { WoodSection } from '@shared/materials/types'
import type { Context } from '../../design/context'
import { durationOf, giveDuration } from '../../design/duration'
import { allPass, type Trial } from '../../design/trial'
import { formula } from '../../design/working'
import type { RoofMember } from '../../framing/members'
import { windFactorOf } from '../wind/keys'
import type { Wind } from '../wind/pressures'
import { sheathingSuctions } from '../wind/roof'
import type { Addition } from './addition'
import { gravityOf } from './wood'

const PULL = formula('T = fW * p * s * sn / 144', 'lb', 'Pull on one nail', '')
const WITHDRAWAL = formula('W = 1380 * G^2.5 * D', 'lb/in', 'Withdrawal value', 'NDS Equation 12.2-3')
const ALLOWABLE = formula("W' = W * lp * CD", 'lb', 'Allowable pull', 'NDS Table 11.3.1')
const SPACINGS_IN = [12, 6, 4, 3]

export function designNails(roof: RoofMember, rafter: WoodSection | undefined, wind: Wind, context: Context): Addition {
  const factor = windFactorOf(context.settings.combinations)
  const zones = sheathingSuctions(roof, wind).map(({ where, psf }) => {
    const trialAt = (spacingIn: number): Trial => ({
      name: 'sheathingNails',
      combination: factor === 1 ? 'W' : '0.6 W',
      where,
      run(working) {
        working.given('fW', factor, '', "The combination's factor on wind")
        working.given('p', psf, 'psf', 'Suction on the sheathing')
        working.given('s', roofValues(roof.element).spacingIn, 'in', 'Spacing of the framing')
        working.given('sn', spacingIn, 'in', 'Spacing of the nails along it')
        working.find(PULL)
        working.given('G', gravityOf(rafter), '', 'Specific gravity of the framing')
        working.given('D', 0.131, 'in', 'Diameter of an 8d common nail')
        working.find(WITHDRAWAL)
        working.given('lp', 1.875, 'in', 'Penetration, through a panel of up to 5/8 in')
        giveDuration(working, durationOf({ name: 'W', factors: { W: 1 } }, context.rules))
        working.find(ALLOWABLE)
        return working.compare('T', "W'", 'lb')
      },
    })
    const spacingIn = SPACINGS_IN.find((each) => allPass([trialAt(each)])) ?? Math.min(...SPACINGS_IN)
    return { trial: trialAt(spacingIn), words: `${spacingIn} in ${where}` }
  })
  const text = `8d common nails along every support, at most 6 in apart on panel edges, and at ${zones.map(({ words }) => words).join(', ')}`
  return {
    trials: zones.map(({ trial }) => trial),
    details: [{ kind: 'sheathing nails', text }],
    notChecked: ['Its strength as a diaphragm, its panels in bending under wind, and rake outlookers are not checked.'],
  }
}
