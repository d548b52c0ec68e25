/** The three-way merge of one part's fields. */
import { fieldLabel } from '../../schema/labels'

/** Two imports of one model agree to within this, in any unit. */
const SLACK = 0.005

/** The fields that say where an element is in plan. A roof's gables and edges count the corners of its outline. */
export const PLACE = ['from', 'to', 'at', 'outline', 'gables', 'edges', 'form', 'turn', 'upperRun']

/** Fields that are valid only together, and so are taken from one side. */
const GROUPS = [PLACE, ['headHeight', 'sillHeight'], ['deadPsf', 'assembly'], ['level', 'baseLevel']]

type Fields = Record<string, unknown>

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null

export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= SLACK
  if (!isObject(a) || !isObject(b)) return a === b
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]))
}

export const agreeOn = (keys: string[], a: object, b: object): boolean =>
  keys.every((key) => isSame((a as Fields)[key], (b as Fields)[key]))

export const agreeBesides = (keys: string[], a: object, b: object): boolean =>
  agreeOn(
    Object.keys({ ...a, ...b }).filter((key) => !keys.includes(key)),
    a,
    b,
  )

export const copyOf = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T

export interface Merged {
  /** The first key of each group that was taken from the new import. */
  taken: string[]
  /** The same, where the user had changed it too, and to something else. The user's value stays. */
  contested: string[]
}

/** Gives `own` each field that differs from `last` in `next` alone, apart from those in `kept`. */
export function mergeFields<T extends object>(last: T, next: T, own: T, kept: string[]): Merged {
  const keys = Object.keys({ ...last, ...next }).filter((key) => !kept.includes(key))
  const merged: Merged = { taken: [], contested: [] }
  for (const group of new Set(keys.map((key) => GROUPS.find((each) => each.includes(key)) ?? [key]))) {
    if (agreeOn(group, last, next) || agreeOn(group, own, next)) continue
    const isContested = !agreeOn(group, last, own)
    merged[isContested ? 'contested' : 'taken'].push(group[0])
    for (const key of isContested ? [] : group) {
      const value = (next as Fields)[key]
      if (value === undefined) delete (own as Fields)[key]
      else (own as Fields)[key] = copyOf(value)
    }
  }
  return merged
}

const WORDS: Record<string, string | undefined> = {
  from: 'place',
  start: 'place',
  headHeight: 'head or sill',
  member: 'size',
}

export const wordFor = (key: string): string => WORDS[key] ?? fieldLabel(key).toLowerCase()
