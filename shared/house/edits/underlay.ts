/** Adding, changing and removing the drawing under a level. */
import type { House } from '../schema'
import type { Attachment, Underlay } from '../underlay-schema'

export const underlayOn = (house: House, level: string): Underlay | undefined =>
  house.levels.find(({ id }) => id === level)?.underlay

export const fileOf = (house: House, underlay?: Underlay): Attachment | undefined =>
  house.attachments?.find(({ id }) => id === underlay?.file)

export function dropUnusedFiles(house: House): void {
  const used = house.attachments?.filter(
    ({ id }) => house.sheets?.logo === id || house.levels.some(({ underlay }) => underlay?.file === id),
  )
  if (!used?.length) delete house.attachments
  else if (used.length !== house.attachments?.length) house.attachments = used
}

/** Replaces the level's underlay, or removes it if none is given. */
export function setUnderlay(house: House, level: string, underlay?: Underlay, file?: Attachment): void {
  const own = house.levels.find(({ id }) => id === level)
  if (!own) return
  if (underlay) own.underlay = underlay
  else delete own.underlay
  if (file && !fileOf(house, underlay)) house.attachments = [...(house.attachments ?? []), file]
  dropUnusedFiles(house)
}

/** A field that is given as undefined is removed. */
export function changeUnderlay(house: House, level: string, change: Partial<Underlay>): void {
  const underlay = underlayOn(house, level)
  if (!underlay) return
  Object.assign(underlay, change)
  for (const key of Object.keys(change) as (keyof Underlay)[]) if (change[key] === undefined) delete underlay[key]
}
