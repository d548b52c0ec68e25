/** The groups that several kinds of part share. */
import { renamePart } from '@shared/house/edits/ids'
import { appendAt, removeAt } from '@shared/house/edits/paths'
import type { SpecKey } from '@shared/house/edits/section'
import { namedParts } from '@shared/house/lookup'
import type { Element, House, Opening } from '@shared/house/schema'
import type { Shape } from '@shared/results/model'
import type { MemberResult } from '@shared/results/results'
import type { Path } from '@shared/schema/paths'
import { INCHES } from '../ui/codecs'
import { fieldsAt, optionsOf, withInput, type Field, type Group, type Option } from '../ui/form/form'

/** Where a part is in the house, and its results and shape. Some defaults are known only from those. */
export interface Context<S = Shape> {
  house: House
  base: Path
  result?: MemberResult
  shape?: S
  /** The field that says what it is made of, where that is not `member`. */
  spec?: SpecKey
}

export const levelOptions = (house: House): Option[] => optionsOf(house.levels.map(({ id }) => id).reverse())

export function placeFields({ house, base }: Context): Field[] {
  const f = fieldsAt(house, base)
  return [f.choice('level', 'Level', levelOptions(house)), f.feet('offset', 'Height offset', 0)]
}

export function identityGroup(part: Element | Opening, { house, base }: Context): Group {
  const f = fieldsAt(house, base)
  const id = withInput(f.text('id', 'Id'), { write: (draft, next) => renamePart(draft, part.id, String(next)) })
  if (!('level' in part)) return { title: 'Identity', fields: [id] }
  return { title: 'Identity', fields: [id, ...placeFields({ house, base })] }
}

export function bearsOnGroup({ id, bearsOn = [] }: Element | Opening, { house, base }: Context): Group {
  const path = [...base, 'bearsOn']
  const free = namedParts(house)
    .map((part) => part.id)
    .filter((other) => other !== id && !bearsOn.includes(other))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
  const f = fieldsAt(house, path)
  const set = bearsOn.map((support, i): Field => ({
    ...f.choice(i, `Support ${i + 1}`, optionsOf([support, ...free])),
    actions: [{ label: `Remove support ${i + 1}`, icon: 'remove', change: (draft) => removeAt(draft, [...path, i]) }],
  }))
  const another = f.choice(set.length, 'Add a support', optionsOf(free), set.length ? 'Choose' : 'From the geometry')
  return {
    title: 'Bears on',
    note: set.length ? 'These take the place of the supports that the geometry gives.' : undefined,
    fields: [...set, withInput(another, { write: (draft, support) => appendAt(draft, path, support) })],
  }
}

/** Gives the default of a field as if only that field were cleared, since a default may depend on other fields. */
export const defaultsOf =
  <Part, Values>(part: Part, values: (part: Part) => Values) =>
  <Key extends keyof Values>(key: Key): Values[Key] =>
    values({ ...part, [key]: undefined })[key]

/** The size that the engine would choose is known only while the field is empty. */
export const sizedText = (given: number | undefined, inches: number | undefined): string =>
  given === undefined && inches !== undefined ? `${INCHES.show(inches)} (sized)` : 'Sized'
