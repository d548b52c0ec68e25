/** Project and JSON files. The format is detected from the contents on reading, and from the extension on writing. */
import { stat } from 'node:fs/promises'
import { extname } from 'node:path'
import { decodeText } from '@shared/encoding'
import type { House } from '@shared/house/schema'
import type { EarlierSave } from '@shared/recovery'
import { LIMITS } from '@shared/schema/limits'
import { messageOf } from '@shared/text'
import { hashOf, MAX_FILE_BYTES, readWhole, replaceWhole } from './disk'
import { InputError, NoSqliteError } from './errors'
import { emptyHistory, houseOf, withSave, type History } from './history'
import { houseFromJson, houseToJson } from './json'
import { serialQueue } from './queue'

const SQLITE = 'SQLite format 3\0'

const extensionOf = (path: string): string => extname(path).toLowerCase()
export const isProjectPath = (path: string): boolean => extensionOf(path) === '.loadpath'
export const isHousePath = (path: string): boolean => isProjectPath(path) || extensionOf(path) === '.json'

const isDatabase = (bytes: Buffer): boolean => bytes.toString('latin1', 0, SQLITE.length) === SQLITE

/** SQLite is loaded only for a file that needs it. */
const historyIn = async (bytes: Buffer | null, path: string): Promise<History> =>
  bytes && isDatabase(bytes) ? (await import('./sqlite')).historyFromProject(bytes, path) : emptyHistory()

/** Receives a warning about a file that was read. */
type Warn = (sentence: string) => void

export async function houseFromBytes(bytes: Buffer, path: string, warn?: Warn): Promise<House> {
  if (isDatabase(bytes)) {
    const history = await historyIn(bytes, path)
    return houseOf(history, history.saves.at(-1), path)
  }
  const { text, caveat } = decodeText(bytes)
  const isJson = /^\s*[{/]/.test(text)
  if (isProjectPath(path) && !isJson) {
    throw new InputError(`${path} is not a Loadpath project, or is damaged. Open a backup or an earlier copy of it.`)
  }
  const warning = isJson && caveat && `${path} ${caveat}. If that is wrong, save the file as UTF-8 and open it again.`
  try {
    const house = houseFromJson(text, path)
    if (warning) warn?.(warning)
    return house
  } catch (error) {
    // A wrong encoding can itself cause the error: part of a character reads as a backslash, or two ids read alike.
    throw warning && error instanceof InputError ? new InputError(`${error.message}\n${warning}`) : error
  }
}

/** This is for the command line, so a warning goes to standard error. */
export const readHouse = async (path: string): Promise<House> =>
  houseFromBytes(await readWhole(path), path, console.warn)

export async function readStamped(path: string, warn?: Warn): Promise<{ house: House; stamp: string }> {
  const bytes = await readWhole(path)
  return { house: await houseFromBytes(bytes, path, warn), stamp: hashOf(bytes) }
}

export async function earlierSaves(path: string): Promise<EarlierSave[]> {
  const { saves } = await historyIn(await readWhole(path), path)
  return saves.map(({ id, savedAt }) => ({ id, savedAt })).reverse()
}

export async function earlierHouse(path: string, id: number): Promise<House> {
  const history = await historyIn(await readWhole(path), path)
  const save = history.saves.find((each) => each.id === id)
  if (!save) throw new InputError(`${path} no longer holds that save. Choose another.`)
  return houseOf(history, save, `That save of ${path}`)
}

/** A value that changes whenever the file does. It is empty if there is no file. */
const stateOf = (path: string): Promise<string> =>
  stat(path, { bigint: true }).then(
    ({ ino, size, mtimeNs }) => `${ino} ${size} ${mtimeNs}`,
    () => '',
  )

async function projectOver(old: Buffer | null, path: string, house: House): Promise<Buffer> {
  const history = await historyIn(old, path).catch((error: unknown) => {
    if (error instanceof NoSqliteError) throw error
    throw new InputError(
      `${messageOf(error).replace(/\. [^.]*\.$/, '.')} It is left as it is: save under another name.`,
    )
  })
  return (await import('./sqlite')).historyToProject(withSave(history, house))
}

async function write(path: string, house: House, stamp?: string): Promise<string | null> {
  const state = await stateOf(path)
  const old = state && isProjectPath(path) ? await readWhole(path) : null
  if (old && stamp && hashOf(old) !== stamp) return null
  const content = isProjectPath(path) ? await projectOver(old, path, house) : houseToJson(house)
  if (content.length > MAX_FILE_BYTES)
    throw new InputError(`Cannot write ${path}: it would be over ${LIMITS.fileMb} MB. Remove an underlay.`)
  const isWritten = await replaceWhole(path, content, async () => (await stateOf(path)) === state)
  return isWritten ? hashOf(content) : write(path, house, stamp)
}

export function checkHousePath(path: string): void {
  if (!isHousePath(path)) throw new InputError(`Cannot write ${path}: end its name with .loadpath or .json.`)
}

const enqueue = serialQueue()

/**
 * Returns the file's new stamp. If the file has changed since `stamp`, it writes nothing and returns null. An existing
 * project keeps its earlier saves, so what is replaced can be restored.
 */
export async function writeHouse(path: string, house: House, stamp?: string): Promise<string | null> {
  checkHousePath(path)
  return enqueue(() => write(path, house, stamp))
}
