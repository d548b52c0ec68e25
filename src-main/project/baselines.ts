/** Reading a baseline, which is validated only when it is compared. */
import type { House } from '@shared/house/schema'
import type { Problem } from '@shared/house/validate'
import { InputError } from './errors'
import { validHouse } from './valid'

let last: { text: string; house: House } | undefined

const unreadable = ([{ message }]: Problem[]): string =>
  `The baseline cannot be read: ${message}. Fix it in the file, or delete it and keep another.`

/** Returns the same object for the same data, so that a comparison can reuse its analysis. */
export function validBaseline(data: unknown): House {
  const text = JSON.stringify(data)
  if (last?.text !== text) last = { text, house: validHouse(data, unreadable) }
  return last.house
}

/** The baseline of that name, or the latest if no name is given. */
export function readBaseline({ baselines = [] }: House, name?: string): { name: string; house: House } {
  const found = name === undefined ? baselines.at(-1) : baselines.find((each) => each.name === name)
  if (found) return { name: found.name, house: validBaseline(found.house) }
  if (!baselines.length)
    throw new InputError('The house has no baseline. Keep one from the What if menu, or compare two files.')
  throw new InputError(
    `The house has no baseline "${name}". It has ${baselines.map((each) => `"${each.name}"`).join(', ')}.`,
  )
}
