/** Brings the levels up to date with a new import. */
import { elementsOn } from '../edits/places'
import { levelIndex } from '../lookup'
import type { House } from '../schema'
import { mergeFields, wordFor } from './fields'
import { remark, type Job } from './job'
import { matchLevels } from './match'

/** Renames all at once, since two levels may trade names. One that has no match takes none of the `taken` names. */
function rename(house: House, names: Map<string, string>, taken: Set<string>): void {
  for (const { id } of house.levels) {
    if (names.has(id)) continue
    let name = id
    for (let count = 2; taken.has(name); count++) name = `${id} ${count}`
    names.set(id, name)
    taken.add(name)
  }
  const named = (id: string): string => names.get(id) ?? id
  for (const level of house.levels) level.id = named(level.id)
  for (const element of house.elements) {
    element.level = named(element.level)
    if ('baseLevel' in element && element.baseLevel) element.baseLevel = named(element.baseLevel)
  }
}

/** Gives both imports the user's names for their levels, and the house the levels that are new. */
export function mergeLevels(job: Job): void {
  const { last, next, house } = job
  const taken = new Set(house.levels.map(({ id }) => id))
  rename(last, matchLevels(last, house), taken)
  rename(next, matchLevels(next, last), taken)
  let below = -1
  for (const level of next.levels) {
    const [was, at] = [last.levels[levelIndex(last, level.id)], levelIndex(house, level.id)]
    if (at >= 0 && was) {
      const { taken, contested } = mergeFields(was, level, house.levels[at], ['id'])
      for (const key of taken) remark(job.changes, `The ${wordFor(key)} of the level “${level.id}” changed`)
      for (const key of contested)
        remark(job.conflicts, `You and the file both changed the ${wordFor(key)} of “${level.id}”. Yours is kept.`)
    } else if (at < 0) {
      // One that the user has deleted comes back too, and goes again if nothing is added to it.
      house.levels.splice(below + 1, 0, { ...level })
    }
    below = levelIndex(house, level.id)
  }
}

/** `had` are the user's levels. A level goes if it is empty, and either the user or the file has dropped it. */
export function dropLevels(job: Job, had: string[]): void {
  const { last, next, house } = job
  for (const { id, underlay } of house.levels) {
    const [wasImported, isImported] = [last, next].map((each) => levelIndex(each, id) >= 0)
    const isUsed =
      elementsOn(house, id).length > 0 || house.elements.some((e) => 'baseLevel' in e && e.baseLevel === id)
    const isDropped = wasImported && (!isImported || !had.includes(id))
    if (isDropped && !isUsed && !underlay) {
      house.levels = house.levels.filter((each) => each.id !== id)
      if (had.includes(id)) remark(job.changes, `The level “${id}” removed`)
    } else if (!had.includes(id)) remark(job.changes, `The level “${id}” added`)
    else if (isDropped)
      remark(job.conflicts, `The file no longer has the level “${id}”. It is kept, for what is on it.`)
  }
}
