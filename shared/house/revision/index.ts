/** Updates a house from a revised IFC file: a three-way merge of the last import, the new one and the user's house. */
import { Refusal } from '../../refusal'
import { idsIn, namedParts } from '../lookup'
import { FORMAT, type House } from '../schema'
import { sentenceOf, validateHouse } from '../validate'
import { alignWith, mergeElements, removeElements } from './elements'
import { copyOf, isSame } from './fields'
import type { Job, Remark } from './job'
import { dropLevels, mergeLevels } from './levels'
import { matchEdited, matchImported } from './match'
import { mergeOpenings, ownOpenings } from './openings'

export interface Revised {
  /** The house that was given, itself, if the file has nothing new. */
  house: House
  changes: Remark[]
  conflicts: Remark[]
  /** The house's id for each part of the new import, by its id there. */
  ids: Map<string, string>
}

const recordOf = ({ levels, elements }: House) => copyOf({ levels, elements })

/** A newly imported house, with the copy of itself that a revised file will be compared with. */
export const withRecord = (house: House): House =>
  house.imported ? { ...house, imported: { ...house.imported, last: recordOf(house) } } : house

function lastImportOf({ imported, materials, assemblies }: House): House | undefined {
  if (!imported?.last) return undefined
  const checked = validateHouse({ format: FORMAT, materials, assemblies, ...imported.last })
  if ('house' in checked) return copyOf(checked.house)
  throw new Refusal(`The house’s record of its last import is damaged: ${sentenceOf(checked.problems[0])}`)
}

/** The GlobalIds that the house was made from. */
export const sourcesOf = (house: House): string[] => [
  ...new Set(namedParts(house).flatMap(({ source = [] }) => source)),
]

/** Gives the new import the house's ids, and the parts that were added their supports by those ids. */
function renameParts({ next, house, ids }: Job, had: Set<string>): void {
  const has = idsIn(house)
  for (const part of namedParts(next)) {
    part.id = ids.get(part.id) ?? part.id
    part.bearsOn &&= part.bearsOn.map((id) => ids.get(id) ?? id)
  }
  for (const part of namedParts(house)) {
    if (had.has(part.id) || !part.bearsOn) continue
    part.bearsOn = part.bearsOn.map((id) => ids.get(id) ?? id).filter((id) => has.has(id))
    if (!part.bearsOn.length) delete part.bearsOn
  }
}

/** Null if the file is no revision of the one that the house came from. Neither house is changed. */
export function revise(given: House, imported: House): Revised | null {
  const known = new Set(sourcesOf(given))
  // A file that Loadpath wrote comes back as a house that has been worked on since its record was made.
  const isModel = isSame(imported.imported?.last, recordOf(imported))
  const last = isModel && sourcesOf(imported).some((id) => known.has(id)) ? lastImportOf(given) : undefined
  if (!last || !given.imported) return null
  const { levels, elements, joints, sheets } = given
  const house = { ...given, ...copyOf({ levels, elements, joints, sheets }) }
  const had = idsIn(given)
  const next = copyOf(imported)
  const job: Job = {
    last,
    next,
    house,
    ids: new Map(),
    taken: new Set([...had, ...idsIn(last)]),
    changes: [],
    conflicts: [],
  }

  mergeLevels(job)
  const matches = { next: matchImported(last.elements, next.elements), own: matchEdited(last.elements, house.elements) }
  for (const [was, now] of matches.next) alignWith(was, now)
  const openings = ownOpenings(job)
  const going = mergeElements(job, matches)
  mergeOpenings(job, openings, going)
  removeElements(job, going)
  dropLevels(
    job,
    levels.map(({ id }) => id),
  )
  renameParts(job, had)

  const { changes, conflicts, ids } = job
  if (!changes.length && !conflicts.length && isSame(elements, house.elements))
    return { house: given, changes, conflicts, ids }
  house.imported = { ...given.imported, last: recordOf(next) }
  const checked = validateHouse(house)
  if ('problems' in checked) throw new Refusal(`The revision cannot be merged: ${sentenceOf(checked.problems[0])}`)
  return { house, changes, conflicts, ids }
}
