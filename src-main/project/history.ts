/** A project's saves as plain data: adding one, thinning the old ones, and getting a house back. */
import { VERSION } from '@shared/about'
import { sum } from '@shared/collections'
import type { House } from '@shared/house/schema'
import type { EarlierSave } from '@shared/recovery'
import { hashOf, MAX_FILE_BYTES } from './disk'
import { damagedFile } from './errors'
import { joinHouse, piecesIn, splitHouse, type Pieces } from './pieces'

export interface Save extends EarlierSave {
  program: string
  house: string
  checksum: string
}

export interface History {
  /** The oldest first. */
  saves: Save[]
  pieces: Pieces
}

export const emptyHistory = (): History => ({ saves: [], pieces: new Map() })

const KEPT = {
  latest: 50,
  /** Of the older ones, the last of each day is kept, up to this many in all. */
  inAll: 200,
  /** The most that earlier saves may add to the file, including the pieces that only they need. */
  bytes: 40 * 2 ** 20,
}

const dayOf = (save?: Save): string => new Date(save?.savedAt ?? NaN).toDateString()

function thinned({ saves, pieces }: History): Save[] {
  const wanted = saves.toReversed().filter((save, i, all) => i < KEPT.latest || dayOf(save) !== dayOf(all[i - 1]))
  const counted = new Set<string>()
  const sizeOf = ({ house }: Save): number => {
    const added = [...new Set(piecesIn(house))].filter((hash) => !counted.has(hash))
    for (const hash of added) counted.add(hash)
    return house.length + sum(added, (hash) => pieces.get(hash)?.length ?? 0)
  }
  const [latest, ...earlier] = wanted.slice(0, KEPT.inAll)
  let room = Math.min(KEPT.bytes, 0.9 * MAX_FILE_BYTES - sizeOf(latest))
  return [latest, ...earlier.filter((save) => (room -= sizeOf(save)) >= 0)].reverse()
}

/** A house that is the same as the last one saved adds nothing. */
export function withSave(history: History, house: House, now = new Date()): History {
  const { json, pieces: own } = splitHouse(house)
  const pieces = new Map([...history.pieces, ...own])
  const last = history.saves.at(-1)
  const checksum = hashOf(json)
  if (last?.house === json && last.checksum === checksum) return { saves: history.saves, pieces }
  const save = { id: (last?.id ?? 0) + 1, savedAt: now.toISOString(), program: VERSION, house: json, checksum }
  return { saves: thinned({ saves: [...history.saves, save], pieces }), pieces }
}

/** A corrupted digit would still parse as a house, so each save is verified against its checksum. */
export function houseOf({ pieces }: History, save: Save | undefined, name: string): House {
  if (!save || hashOf(save.house) !== save.checksum) throw damagedFile(name)
  return joinHouse(save.house, pieces, name)
}
