import type { CriteriaValues } from '@shared/house/defaults'
import { isSheet, type Member, type SheetMember } from '../framing/members'
import { along, type Load } from '../loads/load'
import { carryAlong } from './carry-line'
import { carryOnSheet } from './carry-sheet'
import type { Sharing } from './strip-load'
import type { Emit } from './transfer'

export const sharingOf = (sheet: SheetMember, settings: CriteriaValues): Sharing => ({
  continuous: sheet.continuous,
  byHand: settings.distribution === 'tributary',
})

/** Hands on what lands on any member, and adds nothing of the member's own. It is linear, so any part may be sent alone. */
export function carry(member: Member, loads: readonly Load[], settings: CriteriaValues, emit: Emit): void {
  if (member.kind === 'slab') for (const load of loads) emit('ground', load)
  else if (isSheet(member)) for (const load of loads) carryOnSheet(member, load, sharingOf(member, settings), emit)
  else carryAlong(member, along(member, loads), emit)
}
