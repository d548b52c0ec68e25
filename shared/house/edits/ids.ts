/** Edits that must keep the references between parts valid. */
import { isDraft, original } from 'immer'
import { memoize } from '../../collections'
import { dormerOf, idsIn, namedParts } from '../lookup'
import type { House } from '../schema'
import { dropLocksOf, renameInLocks } from './joints'
import { pathOf, removeAt, valueAt } from './paths'
import { renameLevelOnSheets, renamePartOnSheets } from './sheets'

const textOf = memoize((baseline: object) => JSON.stringify(baseline))

/** A baseline has not been validated, so it is searched as text. */
function latestBaselineText({ baselines }: House): string {
  const last = baselines?.at(-1) ?? {}
  return textOf((isDraft(last) && original(last)) || last)
}

/** The ids that the edits which led to a house have removed. They last as long as its history, and are not saved. */
const retiredIds = new WeakMap<House, string[]>()

/** Records that `after` was made from `before`, so that no new part takes the id of one that is gone. */
export function retireIds(before: House, after: House): void {
  const left = idsIn(after)
  retiredIds.set(
    after,
    [...(retiredIds.get(before) ?? []), ...idsIn(before)].filter((id) => !left.has(id)),
  )
}

/**
 * The first free id of `H1`, `H2` and so on. It skips the ids of deleted parts and those in the latest baseline, which
 * Compare would match.
 */
export function freshId(house: House, prefix: string): string {
  const before = (isDraft(house) && original(house)) || house
  const taken = new Set([...idsIn(house), ...idsIn(before), ...(retiredIds.get(before) ?? [])])
  const kept = latestBaselineText(house)
  const isKept = (id: string): boolean => kept.includes(`"id":${JSON.stringify(id)}`)
  let count = 1
  while (taken.has(`${prefix}${count}`) || isKept(`${prefix}${count}`)) count++
  return `${prefix}${count}`
}

export function freshDormerName(house: House): string {
  const taken = new Set(house.elements.map(dormerOf))
  let count = 1
  while (taken.has(`Dormer ${count}`)) count++
  return `Dormer ${count}`
}

export function renamePart(house: House, id: string, next: string): void {
  renameInLocks(house, id, next)
  renamePartOnSheets(house, id, next)
  for (const part of namedParts(house)) {
    if (part.id === id) part.id = next
    if (part.bearsOn?.includes(id)) part.bearsOn = part.bearsOn.map((support) => (support === id ? next : support))
  }
}

export function renameLevel(house: House, id: string, next: string): void {
  renameLevelOnSheets(house, id, next)
  for (const level of house.levels) if (level.id === id) level.id = next
  for (const element of house.elements) {
    if (element.level === id) element.level = next
    if ('baseLevel' in element && element.baseLevel === id) element.baseLevel = next
  }
}

/** Removing a wall removes its openings too. Removed ids are dropped from every `bearsOn`, and their joints' locks go with them. */
export function removePart(house: House, id: string): void {
  const path = pathOf(house, id)
  if (!path) return
  const had = house.joints ? [...idsIn(house)] : []
  removeAt(house, path)
  const left = idsIn(house)
  dropLocksOf(
    house,
    had.filter((each) => !left.has(each)),
  )
  for (const part of namedParts(house)) {
    const kept = part.bearsOn?.filter((support) => left.has(support))
    if (kept?.length === part.bearsOn?.length) continue
    if (kept?.length) part.bearsOn = kept
    else delete part.bearsOn
  }
}

/** What the part called `id` in one version of a house is called in the next; null if it was removed. */
export function successorOf(id: string, before: House, after: House): string | null {
  const path = pathOf(before, id)
  if (!path || pathOf(after, id)) return id
  const inItsPlace = valueAt(after, [...path, 'id'])
  return typeof inItsPlace === 'string' && !pathOf(before, inItsPlace) ? inItsPlace : null
}
