import { DEPARTURES, STANDARD_RULES, type DesignRules } from '@shared/house/design-defaults'
import { floorValues } from '@shared/house/kinds/floor'
import type { LoadType } from '@shared/loads'
import { formatPounds } from '@shared/units'
import type { SheetMember } from '../../framing/members'
import { durationOf } from '../duration'
import type { Concentrated } from './flexure'

/** Table 1.4 of PDH course S203. */
export function concentratedOn(sheet: SheetMember, rules: DesignRules): Concentrated | undefined {
  const { wheelLb } = rules
  const load = (lb: number, type: LoadType, departure?: string): Concentrated => ({
    lb,
    duration: durationOf({ name: `D + ${formatPounds(lb)}`, factors: { D: 1, [type]: 1 } }, rules),
    departure,
  })
  if (sheet.kind === 'roof') return load(250, 'Lr')
  const { use } = floorValues(sheet.element)
  if (use !== 'garage') return load(use === 'attic' || use === 'ceiling' ? 250 : 300, 'L')
  const departure = wheelLb === STANDARD_RULES.wheelLb ? undefined : DEPARTURES.wheel(wheelLb)
  return wheelLb ? load(wheelLb, 'L', departure) : undefined
}
