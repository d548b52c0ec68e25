/** The framing stage: from the elements of a house to members that know what they bear on. */
import { withAssembly } from '@shared/house/assemblies'
import { criteriaValues, stackLevels } from '@shared/house/defaults'
import type { House } from '@shared/house/schema'
import { bearingsOfBeams } from './beam-bearings'
import { Framing } from './framing'
import { kindOf, place, restsOn } from './kinds'
import { byId, complete, risesToRoof, type Member } from './members'
import { plateOfRoof, raiseToRoof } from './roofs/heights'
import { standOnRoofs } from './roofs/overframing'
import { generateRoofBeams } from './roofs/roof-beams'

/** Floors go first, since walls and posts on them need their joists. Headers go last, since they use their wall's supports. */
const orderOf = ({ kind }: Member): number => (kind === 'floor' ? 0 : kind === 'header' ? 2 : 1)

export function frameHouse(house: House): Framing {
  const levels = stackLevels(house.levels)
  const drawn = house.elements.flatMap((element) => place(withAssembly(element, house), levels))
  const roofs = drawn.filter((member) => member.kind === 'roof').sort(byId)
  const ids = new Set(drawn.map(({ id }) => id))
  const framing = new Framing(levels, [...drawn, ...roofs.flatMap((roof) => generateRoofBeams(roof, drawn, ids))])
  const { members } = framing
  for (const roof of roofs) complete(roof, { plate: plateOfRoof(roof, framing) })
  for (const member of members.filter(risesToRoof)) raiseToRoof(member, framing)
  for (const member of members.toSorted((a, b) => orderOf(a) - orderOf(b)))
    complete(member, kindOf(member).bear(member, framing))
  standOnRoofs(roofs, framing)
  const byTributary = criteriaValues(house).distribution === 'tributary'
  for (const [beam, bearings] of bearingsOfBeams(framing)) {
    complete(beam, { bearings, byTributary: byTributary && !!beam.role?.startsWith('hip') })
    for (const post of restsOn(beam)) if (post.kind === 'post') complete(post, { beams: post.beams + 1 })
  }
  return framing
}
