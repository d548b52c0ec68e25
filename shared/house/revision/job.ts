/** A revision while it is being made, and the account that it gives of itself. */
import { listOf, sentence } from '../../text'
import { freshId } from '../edits/ids'
import { KINDS } from '../kinds'
import { kindOfPart, openingsOf } from '../lookup'
import type { Element, House, Opening } from '../schema'
import { wordFor, type Merged } from './fields'

export interface Remark {
  text: string
  /** The parts that it concerns. One that was removed is in the house as it was before. */
  ids: string[]
}

export interface Job {
  /** The last import, the new one and the user's house. All three are copies, and name their levels alike. */
  last: House
  next: House
  house: House
  /** The house's id for each part of the new import, by its id there. */
  ids: Map<string, string>
  /** Every id that a new part may not have. */
  taken: Set<string>
  changes: Remark[]
  conflicts: Remark[]
}

/** Remarks with the same text become one. */
export function remark(list: Remark[], text: string, id?: string): void {
  let same = list.find((each) => each.text === text)
  if (!same) list.push((same = { text, ids: [] }))
  if (id !== undefined && !same.ids.includes(id)) same.ids.push(id)
}

export const nounOf = (part: Element | Opening): string => ('kind' in part ? part.kind : 'opening')

export function newIdFor({ house, taken }: Job, part: Element | Opening): string {
  const prefix = KINDS[kindOfPart(part)].idPrefix
  let count = Number(freshId(house, prefix).slice(prefix.length))
  while (taken.has(`${prefix}${count}`)) count++
  taken.add(`${prefix}${count}`)
  return `${prefix}${count}`
}

export function noteMerged(job: Job, part: Element | Opening, { taken, contested }: Merged): void {
  const noun = nounOf(part)
  for (const key of taken) {
    const word = wordFor(key)
    remark(
      job.changes,
      word === 'place' ? sentence(`${noun}s moved or reshaped`) : sentence(`${noun}s with a change of ${word}`),
      part.id,
    )
  }
  if (!contested.length) return
  const what = listOf(contested.map(wordFor))
  remark(job.conflicts, `You and the file both changed this ${noun}’s ${what}. Yours is kept: check it.`, part.id)
}

export function noteRemoved(job: Job, part: Element | Opening, isEdited: boolean): void {
  const noun = nounOf(part)
  const isLoaded = [part, ...('kind' in part ? openingsOf(part) : [])].some(
    (each) => 'loads' in each && each.loads?.length,
  )
  remark(job.changes, sentence(`${noun}s removed`), part.id)
  if (!isEdited && !isLoaded) return
  const lost = isLoaded ? 'with the loads that were added to it' : 'with your changes'
  remark(job.conflicts, `The file no longer has this ${noun}. It is removed, ${lost}.`, part.id)
}

export const noteDeleted = (job: Job, part: Element | Opening): void =>
  remark(job.conflicts, `The file changes ${nounOf(part)} ${part.id}, which you have deleted. It stays deleted.`)
