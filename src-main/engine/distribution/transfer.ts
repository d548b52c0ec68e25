import type { HeaderMember, Member } from '../framing/members'
import { scaled, type Load } from '../loads/load'

export type Destination = Member | 'ground' | 'unresolved'

/** Load leaving a member. */
export interface Transfer {
  readonly from: Member
  readonly to: Destination
  readonly load: Load
}

export type Emit = (to: Destination, load: Load) => void

/** Supports that tie share equally. With none, the load is unresolved. */
export function shareAmong(supports: readonly Member[], load: Load, emit: Emit): void {
  if (!supports.length) emit('unresolved', load)
  for (let i = 0; i < supports.length; i++) emit(supports[i], scaled(load, 1 / supports.length))
}

export const isHeader = (to: Destination): to is HeaderMember => typeof to !== 'string' && to.kind === 'header'
