import { wallValues } from '@shared/house/kinds/wall'
import type { WoodSection } from '@shared/materials/types'
import type { WallMember } from '../../framing/members'
import type { Buckling } from '../strength/wood-column'

/** That many of one stud, nailed together. */
export function packOf(stud: WoodSection, count: number): WoodSection {
  const size = stud.name.replace(/^\d+-/, '')
  return {
    ...stud,
    name: count > 1 ? `${count}-${size}` : size,
    plies: count,
    widthIn: (stud.widthIn / stud.plies) * count,
  }
}

/** Sheathing holds a stud sideways. Without it, blocking does so at its spacing. */
export function studBuckling({ element }: WallMember, height: number): Buckling {
  const weak = wallValues(element).sheathed ? 0 : Math.min(height, element.blocking ?? Infinity)
  return { strongIn: height * 12, weakIn: weak * 12 }
}
