/** The nails that hold roof sheathing against suction: in withdrawal from the framing, and their heads in the panel. */
import { roofValues } from '@shared/house/kinds/roof'
import { isBoards } from '@shared/materials/diaphragms'
import type { WoodSection } from '@shared/materials/types'
import { listOf } from '@shared/text'
import { nailPullLb } from '../../codes/mechanics/lateral'
import { durationOf } from '../../codes/nds/duration'
import { nailPullCapacity, specificGravityOf } from '../../codes/nds/fasteners'
import type { RoofMember } from '../../framing/members'
import { loadAlone } from '../../loads/combinations'
import type { Suction } from '../../loads/wind/roof'
import { allPass, type CheckCase } from '../check-case'
import type { DesignContext, MemberChecks } from '../context'

const SPACINGS_IN = [12, 6, 4, 3]
const DENSE_PANELS = 'OSB or Structural I plywood'
const OF_BOARDS = 'Its boards, their nails and rake outlookers are not checked under suction.'
const NO_PANEL = 'It has no listed panel, so the heads of its nails are not checked for pulling through.'

export function checkNails(
  roof: RoofMember,
  rafter: WoodSection | undefined,
  panelIn: number | undefined,
  suctions: Suction[],
  context: DesignContext,
): MemberChecks {
  if (isBoards(roof.element.sheathing)) return { cases: [], notChecked: [OF_BOARDS] }
  const wind = loadAlone(context.settings, 'W')
  const [factor, duration] = [wind.factors.W ?? 0, durationOf(wind, context.rules)]
  const zones = suctions.map(({ where, psf }) => {
    const caseAt = (spacingIn: number, isLightPlywood = false): CheckCase => ({
      name: 'sheathingNails',
      combination: wind.name,
      where,
      run: (calc) => ({
        demand: nailPullLb(calc, { factor, psf }, roofValues(roof.element).spacingIn, spacingIn),
        capacity: nailPullCapacity(calc, specificGravityOf(rafter), panelIn, duration, isLightPlywood),
        unit: 'lb',
      }),
    })
    const spacingIn = SPACINGS_IN.find((each) => allPass([caseAt(each)])) ?? Math.min(...SPACINGS_IN)
    const lightIn = SPACINGS_IN.find((each) => each <= spacingIn && allPass([caseAt(each, true)]))
    const inLight =
      lightIn === spacingIn ? [] : [lightIn ? `they must be at ${lightIn} in ${where}` : `no spacing holds it ${where}`]
    return { checkCase: caseAt(spacingIn), where, spacingIn, inLight }
  })
  const text = `8d common nails along every support, at most 6 in apart on panel edges, and at ${zones.map(({ spacingIn, where }) => `${spacingIn} in ${where}`).join(', ')}`
  const spacings = zones.map(({ where, spacingIn }) => ({ where, spacingIn }))
  const inLight = panelIn === undefined ? [] : zones.flatMap((zone) => zone.inLight)
  const light = `Its sheathing nails are for ${DENSE_PANELS}. Their heads pull through other plywood sooner. There, ${listOf(inLight)}`
  return {
    cases: zones.map(({ checkCase }) => checkCase),
    details: [
      { kind: 'sheathing nails', text, zones: spacings, ...(inLight.length > 0 && { panels: DENSE_PANELS }) },
      ...(inLight.length ? [{ kind: 'note' as const, text: light }] : []),
    ],
    notChecked: [
      'Its panels in bending under wind, and rake outlookers are not checked.',
      ...(panelIn === undefined ? [NO_PANEL] : []),
    ],
  }
}
