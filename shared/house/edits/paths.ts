/** Reading and writing a house by path. Like all edits, these change a draft in place and do not validate it. */
import type { Path } from '../../schema/paths'
import { openingsOf } from '../lookup'
import type { House } from '../schema'

type Node = Record<string | number, unknown>

export const valueAt = (house: House, path: Path): unknown =>
  path.reduce<unknown>((node, key) => (node as Node | undefined)?.[key], house)

export function setAt(house: House, path: Path, value: unknown): void {
  if (value === undefined) return removeAt(house, path)
  const parent = path.slice(0, -1).reduce((node, key) => (node[key] ??= {}) as Node, house as Node)
  parent[path[path.length - 1]] = value
}

export const appendAt = (house: House, path: Path, item: unknown): void =>
  setAt(house, path, [...((valueAt(house, path) as unknown[] | undefined) ?? []), item])

/** A list or an object that this leaves empty is removed too, so that its default applies again. */
export function removeAt(house: House, path: Path): void {
  const [above, key] = [path.slice(0, -1), path[path.length - 1]]
  const parent = valueAt(house, above) as Node | undefined
  if (parent?.[key] === undefined) return
  if (Array.isArray(parent)) parent.splice(Number(key), 1)
  else delete parent[key]
  if (!Object.keys(parent).length && parent !== (house.elements as unknown)) removeAt(house, above)
}

/** The path of the element or opening with that id. */
export function pathOf(house: House, id: string): Path | undefined {
  for (const [i, element] of house.elements.entries()) {
    if (element.id === id) return ['elements', i]
    const j = openingsOf(element).findIndex((opening) => opening.id === id)
    if (j >= 0) return ['elements', i, 'openings', j]
  }
  return undefined
}
