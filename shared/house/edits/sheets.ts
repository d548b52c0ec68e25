/** Changes to what the user adds to the drawing set. */
import { roundOff, roundPoint, type Point } from '../../geometry/point'
import { noteTagOf } from '../../sheets'
import type { House } from '../schema'
import type { SheetNote } from '../sheets-schema'
import type { Attachment } from '../underlay-schema'
import { appendAt, removeAt, setAt } from './paths'
import { dropUnusedFiles } from './underlay'

/** Replaces, adds or removes one entry of a list. An `index` of -1 is that of an entry that is not there. */
function put(house: House, list: 'moves' | 'grid' | 'notes', index: number, entry?: object): void {
  if (index >= 0) setAt(house, ['sheets', list, index], entry)
  else if (entry) appendAt(house, ['sheets', list], entry)
}

/** Without `by`, the tag finds its own place again. */
export function moveTag(house: House, drawing: string, tag: string, by?: Point): void {
  const index = house.sheets?.moves?.findIndex((move) => move.drawing === drawing && move.tag === tag) ?? -1
  put(house, 'moves', index, by && { drawing, tag, by: roundPoint(by) })
}

export function moveGridLine(house: House, line: string, feet: number): void {
  const [index, by] = [house.sheets?.grid?.findIndex((move) => move.line === line) ?? -1, roundOff(feet)]
  put(house, 'grid', index, by ? { line, by } : undefined)
}

export function resetMoves(house: House): void {
  for (const list of ['moves', 'grid']) removeAt(house, ['sheets', list])
}

export function freshNoteId({ sheets }: House): string {
  for (let count = 1; ; count++) if (!sheets?.notes?.some(({ id }) => id === `N${count}`)) return `N${count}`
}

const indexOfNote = ({ sheets }: House, id: string): number => sheets?.notes?.findIndex((note) => note.id === id) ?? -1

/** Adds the note, or replaces the one with its id. */
export const setNote = (house: House, note: SheetNote): void => put(house, 'notes', indexOfNote(house, note.id), note)

export function removeNote(house: House, id: string): void {
  for (const { drawing, tag } of [...(house.sheets?.moves ?? [])])
    if (tag === noteTagOf(id)) moveTag(house, drawing, tag)
  put(house, 'notes', indexOfNote(house, id))
}

/** Without a file, the logo is removed. */
export function setLogo(house: House, file?: Attachment): void {
  setAt(house, ['sheets', 'logo'], file?.id)
  if (file) appendAt(house, ['attachments'], file)
  dropUnusedFiles(house)
}

/** A key is words, among which a member's id or a level's stands whole, or in quotes. */
function renamedIn(key: string, id: string, next: string): string {
  const [quoted, padded] = [JSON.stringify(id), ` ${key} `]
  if (key.includes(quoted)) return key.replaceAll(quoted, () => JSON.stringify(next))
  const at = Math.max(padded.lastIndexOf(` ${id} `), padded.lastIndexOf(` ${id}, part `))
  return at < 0 ? key : key.slice(0, at) + next + key.slice(at + id.length)
}

/** Keeps the moves of a member's tags, and of the grid lines on it, when it is renamed. */
export function renamePartOnSheets({ sheets }: House, id: string, next: string): void {
  for (const move of sheets?.grid ?? [])
    if (move.line.slice(move.line.indexOf(' ') + 1) === id) move.line = renamedIn(move.line, id, next)
  const notes = new Set(sheets?.notes?.map((note) => noteTagOf(note.id)))
  // Keys hold counts too, which an id that is only a number cannot be told from.
  if (/^\d+$/.test(id)) return
  for (const move of sheets?.moves ?? []) if (!notes.has(move.tag)) move.tag = renamedIn(move.tag, id, next)
}

const PLAN_OF_LEVEL = /^(?:dormers of )?(?:framing|lateral|roof over) (.*?)(?:, part \d+)?$/s

/** Keeps the notes and moves on a level's plans when it is renamed. */
export function renameLevelOnSheets({ sheets }: House, id: string, next: string): void {
  for (const each of [...(sheets?.notes ?? []), ...(sheets?.moves ?? [])])
    if (each.drawing?.match(PLAN_OF_LEVEL)?.[1] === id) each.drawing = renamedIn(each.drawing, id, next)
  for (const move of sheets?.moves ?? [])
    if (move.tag.endsWith(` at ${id}`)) move.tag = move.tag.slice(0, -id.length) + next
}

/** Keeps the notes and moves on a section, and the moves of its marks on the plans, when it is renamed. */
export function renameSectionOnSheets({ sheets }: House, name: string, next: string): void {
  const [was, key] = [`section ${name}`, `section ${next}`]
  for (const each of [...(sheets?.notes ?? []), ...(sheets?.moves ?? [])]) if (each.drawing === was) each.drawing = key
  for (const move of sheets?.moves ?? []) if (move.tag === was) move.tag = key
}
