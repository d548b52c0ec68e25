/** What is wrong with a value in a house file, and where it is. */
import type { Path } from './paths'

export interface Fault {
  path: Path
  message: string
  /** For a misspelled key, the path of the key that was probably meant. */
  meant?: Path
}

export const fault = (message: string, ...path: Path): Fault => ({ path, message })

/** The same faults, with `path` put in front of each one's path. */
export const nestFaults = (faults: Iterable<Fault>, ...path: Path): Fault[] =>
  [...faults].map((found) => ({ ...found, path: [...path, ...found.path] }))
