/** A house while it is being framed, with the account of what was guessed. */
import { roundOff } from '@shared/geometry/point'
import { addElement, type NewElement } from '@shared/house/edits/add'
import { removePart } from '@shared/house/edits/ids'
import type { Element, House } from '@shared/house/schema'
import { validateHouse } from '@shared/house/validate'
import type { Guess } from '@shared/imports'
import type { Diagnostic } from '@shared/results/results'

export interface Job {
  house: House
  /** An architect's model: its joist directions and bearing flags are nobody's choice. */
  isModel: boolean
  /** The elements that came with the house. */
  given: ReadonlySet<string>
  /** The elements whose load already reaches the ground without fault. They are left alone. */
  sound: Set<string>
  /** The problems that those came with, by `keyOf`. They are the user's to settle. */
  known: ReadonlySet<string>
  guessed: Guess[]
}

export const keyOf = ({ code, elements }: Diagnostic): string => `${code} ${elements[0]}`

/** Guesses with the same text become one. */
export function note({ guessed }: Pick<Job, 'guessed'>, text: string, ...ids: string[]): void {
  const same = guessed.find((each) => each.text === text)
  if (same) same.ids = [...new Set([...same.ids, ...ids])]
  else if (ids.length) guessed.push({ text, ids })
}

export function add(job: Job, why: string, fields: NewElement): Element {
  note(job, why, addElement(job.house, fields))
  return job.house.elements[job.house.elements.length - 1]
}

/** Runs an edit from elsewhere, and accounts for whatever it adds. */
export function noting(job: Job, why: string, edit: () => void): void {
  const had = new Set(job.house.elements.map(({ id }) => id))
  edit()
  note(job, why, ...job.house.elements.flatMap(({ id }) => (had.has(id) ? [] : id)))
}

/** Takes out any new element that a house may not have, such as a roof with too many corners. False if that is not enough. */
export function makeValid(job: Job): boolean {
  const { house, given } = job
  const checked = validateHouse({ ...house, baselines: undefined, attachments: undefined })
  if ('house' in checked) return true
  const faulty = checked.problems.flatMap(
    ({ path: [list, index] }) => (list === 'elements' && house.elements[Number(index)]?.id) || [],
  )
  const own = faulty.filter((id) => !given.has(id))
  for (const id of own) removePart(house, id)
  return own.length > 0 && makeValid(job)
}

export const isLinkedTo = ({ elements }: House, id: string): boolean =>
  elements.some(
    (each) =>
      each.bearsOn?.includes(id) ||
      (each.kind === 'wall' && each.openings?.some(({ bearsOn }) => bearsOn?.includes(id))),
  )

/** The `offset` field, which is not written when it is 0. */
export const offsetBy = (feet = 0): { offset?: number } => (Math.abs(feet) < 0.01 ? {} : { offset: roundOff(feet) })

/** A copy that can be changed. Baselines and attachments are large, and no step changes them. */
export function copyOf(house: House): House {
  const { baselines, attachments } = house
  const copy = structuredClone({
    ...house,
    ...(baselines && { baselines: [] }),
    ...(attachments && { attachments: [] }),
  })
  return { ...copy, ...(baselines && { baselines }), ...(attachments && { attachments }) }
}
