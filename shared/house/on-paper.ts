import type { House } from './schema'

/** The parts of a house that only its drawings read. */
const ON_PAPER: (keyof House)[] = ['sections', 'sheets', 'attachments']

/** Two such houses have the same results. Their parts are compared by identity, as an edit leaves them. */
export function differOnlyOnPaper(a: House, b: House): boolean {
  const changed = (Object.keys({ ...a, ...b }) as (keyof House)[]).filter((key) => a[key] !== b[key])
  return changed.length > 0 && changed.every((key) => ON_PAPER.includes(key))
}
