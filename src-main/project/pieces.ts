/** The large entries of a house's lists, such as drawings and baselines, are kept once however many saves hold them. */
import { isDeepStrictEqual } from 'node:util'
import type { House } from '@shared/house/schema'
import { sentenceOf } from '@shared/house/validate'
import { hashOf } from './disk'
import { damagedFile } from './errors'
import { houseToJson } from './json'
import { validHouse } from './valid'

/** The JSON of each piece, by its hash. */
export type Pieces = Map<string, string>

const MIN_PIECE_LENGTH = 2000

/** The pieces of the last house, so that megabytes are not serialized and hashed again after each edit. */
let known: { entry: unknown; json: string; hash: string }[] = []

const mapEntries = (house: object, change: (entry: unknown) => unknown): object =>
  Object.fromEntries(
    Object.entries(house).map(([key, value]) => [
      key,
      Array.isArray(value) && key !== 'elements' ? value.map(change) : value,
    ]),
  )

/** The house's JSON, with `{ "piece": hash }` in place of each large entry. */
export function splitHouse(house: House): { json: string; pieces: Pieces } {
  const found: typeof known = []
  const frame = mapEntries(house, (entry) => {
    const same = known.find((piece) => isDeepStrictEqual(piece.entry, entry))
    const json = same?.json ?? JSON.stringify(entry)
    if (json.length < MIN_PIECE_LENGTH) return entry
    const piece = same ?? { entry: JSON.parse(json), json, hash: hashOf(json) }
    found.push(piece)
    return { piece: piece.hash }
  })
  known = found
  return { json: houseToJson(frame), pieces: new Map(found.map(({ hash, json }) => [hash, json])) }
}

export const piecesIn = (json: string): string[] => json.match(/(?<=\{"piece":")[0-9a-f]{64}(?="\})/g) ?? []

export function joinHouse(json: string, pieces: Pieces, name: string): House {
  let data: unknown
  try {
    data = mapEntries(JSON.parse(json), (entry) => {
      const { piece } = entry as { piece?: string }
      return piece === undefined ? entry : JSON.parse(pieces.get(piece) ?? '')
    })
  } catch {
    throw damagedFile(name)
  }
  const advice = 'If a newer Loadpath saved it, update this one.'
  return validHouse(data, ([first]) => `${name} cannot be read: ${sentenceOf(first)} ${advice}`)
}
