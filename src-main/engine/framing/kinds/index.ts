/** The framing of each kind of member, reached through one table. */
import type { Element } from '@shared/house/schema'
import type { Framing } from '../framing'
import { MEET_FT } from '../meeting'
import type { Member, Members } from '../members'
import { BEAM, placeBeam } from './beam'
import { FLOOR, placeFloor } from './floor'
import { FOOTING, placeFooting, placeSlab, SLAB } from './foundation'
import { HEADER } from './header'
import type { FramingKind, Placement } from './kind'
import { placePost, POST } from './post'
import { placeRoof, ROOF } from './roof'
import { placeWall, WALL } from './wall'

const KINDS: { [Kind in keyof Members]: FramingKind<Members[Kind]> } = {
  wall: WALL,
  header: HEADER,
  beam: BEAM,
  post: POST,
  floor: FLOOR,
  roof: ROOF,
  footing: FOOTING,
  slab: SLAB,
}

const PLACE: { [Each in Element as Each['kind']]: (element: Each, placement: Placement) => Member[] } = {
  wall: placeWall,
  beam: placeBeam,
  post: placePost,
  floor: placeFloor,
  roof: placeRoof,
  footing: placeFooting,
  slab: placeSlab,
}

export const kindOf = (member: Member): FramingKind<Member> => KINDS[member.kind]

/** The members that an element makes, each at its height and not yet bearing on anything. */
export function place(element: Element, levels: Framing['levels']): Member[] {
  const indexOf = (name: string): number => levels.findIndex(({ id }) => id === name)
  const level = indexOf(element.level)
  const base = 'baseLevel' in element && element.baseLevel !== undefined ? indexOf(element.baseLevel) : level
  const offset = element.offset ?? 0
  const plate = levels[level].elevation + levels[level].height + offset
  return (PLACE[element.kind] as (element: Element, placement: Placement) => Member[])(element, {
    placed: { id: element.id, level, base, reach: MEET_FT },
    bottom: levels[base].elevation + offset,
    plate,
    deck: plate + levels[level].floorDepth,
  })
}

/** The members that it passes load to. */
export const supportsOf = (member: Member): Member[] => [...new Set(kindOf(member).supports(member))]

/** The members that it rests on, even where it is unstable and passes them no load. */
export const restsOn = (member: Member): Member[] => [
  ...new Set(kindOf(member).restsOn?.(member) ?? supportsOf(member)),
]
