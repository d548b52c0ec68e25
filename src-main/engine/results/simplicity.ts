/** The widenings of a strip, and what `sizing.simplify` costs. */
import { sum } from '@shared/collections'
import type { Simplicity, Widening } from '@shared/results/simplicity'
import type { Design } from '../design'
import { cubicFeetOf, footingName } from '../design/concrete/footing'
import { addedBy, checkWidening } from '../design/concrete/widening'
import { feetOf } from '../design/sizing/palette'
import type { SolvedMember, Takedown } from '../takedown/solved'

export const wideningsOf = (design: Design, takedown: Takedown): Widening[] | undefined =>
  design.type === 'footing'
    ? design.widenings?.map((each) => checkWidening(each, design.size, takedown).result)
    : undefined

function changeIn({ member, design }: SolvedMember): Partial<Simplicity> | undefined {
  if (design.type !== 'footing') {
    const { section, alone } = design
    return section && alone && { woodLb: feetOf(member) * (section.weightPlf - alone.weightPlf) }
  }
  const { footing, size, sizeAlone = size } = design
  const added = footing.element.widenings?.length ? undefined : design.widenings
  if (!added && footingName(footing, size) === footingName(footing, sizeAlone)) return undefined
  return { concreteCubicFeet: cubicFeetOf(size) + addedBy(added, size) - cubicFeetOf(sizeAlone) }
}

export function simplicityOf({ solved }: Takedown): Simplicity {
  const changes = [...solved.values()].flatMap((each) => changeIn(each) ?? [])
  return {
    members: changes.length,
    woodLb: sum(changes, ({ woodLb = 0 }) => woodLb),
    concreteCubicFeet: sum(changes, ({ concreteCubicFeet = 0 }) => concreteCubicFeet),
  }
}
