/** GlobalIds, made from names so that they are the same from one export to the next. */
import { namedParts } from '@shared/house/lookup'
import type { House } from '@shared/house/schema'
import { createHash } from 'node:crypto'

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$'

/** 128 bits as 22 digits, of which the first holds two bits. */
export function globalId(...names: string[]): string {
  const bytes = createHash('sha256').update(JSON.stringify(names)).digest().subarray(0, 22)
  return Array.from(bytes, (byte, i) => DIGITS[byte % (i ? 64 : 4)]).join('')
}

/** A roof, a stair or an opening may have come from a product of another class than the one that is written for it. */
const KEEPS_ITS_CLASS = ['wall', 'beam', 'post', 'footing', 'floor', 'slab']

/** The imported GlobalId of each element that is the whole of one product, and the only element made of it. */
export function importedIdsOf(house: House): Map<string, string> {
  const users = Map.groupBy(
    namedParts(house).flatMap(({ source }) => source ?? []),
    (id) => id,
  )
  const isOwn = (ids: string[]): boolean =>
    ids.length === 1 && /^[0-3][\w$]{21}$/.test(ids[0]) && users.get(ids[0])?.length === 1
  return new Map(
    house.elements.flatMap(({ id, kind, source = [] }) =>
      KEEPS_ITS_CLASS.includes(kind) && isOwn(source) ? [[id, source[0]] as const] : [],
    ),
  )
}
