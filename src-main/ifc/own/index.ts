/** One of our own files comes back as the house that it carries, after its shapes are compared with those written. */
import { add, roundPoint, type Point } from '@shared/geometry/point'
import { removePart } from '@shared/house/edits/ids'
import { transformElement } from '@shared/house/kinds'
import { elementOf, findById, idsIn } from '@shared/house/lookup'
import type { House } from '@shared/house/schema'
import { validateHouse } from '@shared/house/validate'
import type { Guess, Imported, LeftOut } from '@shared/imports'
import { moved } from '@shared/picture/pieces'
import type { Point3 } from '@shared/results/model'
import { countOf, listOf } from '@shared/text'
import { formatLength } from '@shared/units'
import { counted } from '../house/account'
import type { Product } from '../read/model'
import { STEM_DIGITS, type Carried } from './carried'
import { outlineOf, SAME_FT, shiftBetween } from './outline'

/** A member as the file now has it. It has no `shift` where it is gone, or has another shape. */
interface Found {
  id: string
  products: Product[]
  shift?: Point3
}

const isNone = (shift: Point3): boolean => Math.hypot(...shift) < SAME_FT
const areSame = (a?: Point3, b?: Point3): boolean => !!a && !!b && isNone(moved(a, b, -1))
const idsOf = (members: Found[]): string[] => members.map(({ id }) => id)

const MOST_NAMED = 12

function namesOf(members: Found[]): string {
  const more = members.length - MOST_NAMED
  return listOf([...idsOf(members.slice(0, MOST_NAMED)), ...(more > 0 ? [`${more} more`] : [])])
}

function membersIn({ members }: Carried, products: Product[]): { found: Found[]; added: Product[] } {
  const byId = new Map(members.map((member) => [member.globalId, member]))
  const byStem = new Map(members.map((member) => [member.stem, member]))
  const owned = Map.groupBy(products, ({ id }) => byId.get(id) ?? byStem.get(id.slice(0, STEM_DIGITS)))
  const found = members.map((member) => {
    const own = owned.get(member) ?? []
    const now = outlineOf(own.map(({ id, triangles }) => ({ id, corners: triangles.flat() })))
    return { id: member.id, products: own, shift: own.length ? shiftBetween(member, now) : undefined }
  })
  return { found, added: owned.get(undefined) ?? [] }
}

/** Makes the changes that can be read from shapes alone: an element that is gone, or has moved in plan. */
function take(house: House, changed: Found[], mayDelete: boolean): { deleted: Found[]; shifted: Found[] } {
  const elements = changed.filter(({ id }) => elementOf(house, id))
  const deleted = elements.filter(({ products }) => mayDelete && !products.length)
  const shifted = elements.filter(({ shift }) => shift && Math.abs(shift[2]) < SAME_FT)
  for (const { id } of deleted) removePart(house, id)
  for (const { id, shift = [0, 0] } of shifted) {
    const by = shift.slice(0, 2).map((feet) => Math.round(feet * 192) / 192) as Point
    const element = elementOf(house, id)
    if (element) transformElement(element, (point) => roundPoint(add(point, by)))
  }
  return { deleted, shifted }
}

function whatBecameOf({ products, shift }: Found): string {
  if (!products.length) return 'deleted'
  return shift ? 'moved' : 'reshaped or turned, or pieces were moved or deleted'
}

const addedAsLeftOut = (added: Product[]): LeftOut[] =>
  [...Map.groupBy(added, ({ type }) => type)].map(([type, group]) => ({
    what: counted(type, group.length),
    why: 'Added by another program after Loadpath wrote the file. Draw it if it carries or adds load.',
    sources: group.map(({ id }) => id),
  }))

export function ownHouseOf(carried: Carried, products: Product[]): Omit<Imported, 'ghost'> {
  const { found, added } = membersIn(carried, products)
  const isAllMoved = found.length > 1 && found.every(({ shift }) => areSame(shift, found[0].shift))
  const changed = isAllMoved ? [] : found.filter(({ shift }) => !shift || !isNone(shift))
  // A program that gives out new GlobalIds, or saves one storey, has not deleted the rest of the house.
  const isMostlyGone = changed.filter((each) => !each.products.length).length > found.length / 2

  const edited = structuredClone(carried.house)
  const taken = take(edited, changed, !isMostlyGone)
  const checked = validateHouse(edited)
  const { house, deleted, shifted } =
    'house' in checked ? { ...checked, ...taken } : { house: carried.house, deleted: [], shifted: [] }

  const followsItsWall = ({ id, shift }: Found): boolean => {
    const part = findById(carried.house, id)
    if (part?.kind !== 'opening') return false
    const isWall = (each: Found): boolean => each.id === part.wall.id
    return deleted.some(isWall) || areSame(shift, shifted.find(isWall)?.shift)
  }
  const notTaken = changed.filter((each) => !deleted.includes(each) && !shifted.includes(each) && !followsItsWall(each))

  const known = idsIn(house)
  const guessed: Guess[] = []
  const say = (text: string, members: Found[] = []): void =>
    void guessed.push({ text, ids: idsOf(members).filter((id) => known.has(id)) })
  say(
    `Loadpath wrote this file, so the house that it carries was read, with its criteria, loads and locks. ${changed.length || added.length ? 'Another program has changed the model since.' : 'Every member has the shape that it was written with.'} Names and properties that were edited elsewhere are not read.`,
  )
  if (isAllMoved && !isNone(found[0].shift!))
    say('The whole model was moved in the file. The house stays where it was.')
  if (isMostlyGone)
    say('Most members are missing from the file, or have new GlobalIds. None was deleted from the house.')
  if (deleted.length) say(`Deleted, as in the file: ${namesOf(deleted)}.`)
  for (const member of shifted) {
    const distance = formatLength(Math.hypot(...member.shift!))
    say(`${member.id} was moved ${distance} in plan, as in the file. Check what it carries and bears on.`, [member])
  }
  if (carried.notCarried.length) say(`The house had ${listOf(carried.notCarried)}, which an IFC file does not carry.`)

  const unread = [...Map.groupBy(notTaken, whatBecameOf)].map(([how, members]) => ({
    what: `The change to ${countOf(members.length, 'member')}`,
    why: `In the file: ${how}. The house has ${namesOf(members)} as before. Make the change by hand if it is meant.`,
    sources: members.flatMap((member) => member.products.map(({ id }) => id)),
  }))
  return { house, guessed, leftOut: [...unread, ...addedAsLeftOut(added)] }
}
