/** From the elements of a house to members that know what they bear on. */
import { withAssembly } from '@shared/house/assemblies'
import { criteriaValues, stackLevels } from '@shared/house/defaults'
import type { House } from '@shared/house/schema'
import { addNew } from '@shared/lists'
import { bearBeams } from './beam-bearings'
import { frameFloor } from './floor'
import { bearHeader } from './headers'
import { footOf, forcedFoot, landPoint, stretchesOn } from './landing'
import { byId, risesToRoof, type Member } from './members'
import { place } from './place'
import { generateCarriers } from './roofs/carriers'
import { frameRoof } from './roofs/frame'
import { raiseToRoof, springRoof } from './roofs/heights'
import { standOnRoofs } from './roofs/overframing'
import { Site } from './site'

function bear(member: Member, site: Site): void {
  if (member.kind === 'roof') frameRoof(member, site)
  else if (member.kind === 'post') {
    member.foot = footOf(member, site)
    member.on = landPoint(member.foot, member.from, member.bottom)
  } else if (member.kind === 'wall') {
    member.foot = footOf(member, site)
    member.stretches = stretchesOn(member, member.foot, member.bottom)
    for (const header of member.headers) bearHeader(header, site)
  } else if (member.kind === 'footing') {
    const named = site.named(member)
    member.foot = named && forcedFoot(named, member.reach)
    if (member.foot && !member.isPad) member.stretches = stretchesOn(member, member.foot, member.top)
  }
}

export function frameHouse(house: House): Site {
  const levels = stackLevels(house.levels)
  const drawn = house.elements.flatMap((element) => place(withAssembly(element, house), levels))
  const roofs = drawn.filter((member) => member.kind === 'roof').sort(byId)
  const ids = new Set(drawn.map(({ id }) => id))
  const site = new Site(levels, [...drawn, ...roofs.flatMap((roof) => generateCarriers(roof, drawn, ids))])
  for (const roof of roofs) springRoof(roof, site)
  for (const member of site.members.filter(risesToRoof)) raiseToRoof(member, site)
  // Floors come first: what stands on one needs to know where its joists are.
  for (const member of site.members) if (member.kind === 'floor') frameFloor(member, site)
  for (const member of site.members) bear(member, site)
  standOnRoofs(roofs, site)
  const beams = site.members.filter((member) => member.kind === 'beam')
  const byHand = criteriaValues(house).distribution === 'tributary'
  for (const beam of beams) beam.byHand = byHand && !!beam.role?.startsWith('hip')
  bearBeams(beams, site)
  for (const beam of beams) {
    const under: Member[] = []
    for (const { on } of beam.bearings) addNew(under, on)
    for (const post of under) if (post.kind === 'post') post.beams++
  }
  return site
}
