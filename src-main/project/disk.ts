/** Reading a whole file, and replacing one atomically. */
import { createHash, randomBytes } from 'node:crypto'
import { constants, createReadStream } from 'node:fs'
import { access, open, readdir, readFile, realpath, rename, rm, stat } from 'node:fs/promises'
import { hostname } from 'node:os'
import { dirname, join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { setTimeout as pause } from 'node:timers/promises'
import { LIMITS } from '@shared/schema/limits'
import { fileError, tooLarge } from './errors'

export const MAX_FILE_BYTES = LIMITS.fileMb * 2 ** 20

export const hashOf = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('hex')

export async function readWhole(path: string, maxMb: number = LIMITS.fileMb): Promise<Buffer> {
  const maxBytes = maxMb * 2 ** 20
  try {
    const found = await stat(path)
    if (found.size > maxBytes) throw tooLarge(path, maxMb, 'MB')
    // A pipe has no size, and may have no end.
    const bytes = await (found.isFile() ? readFile(path) : buffer(createReadStream(path, { end: maxBytes })))
    if (bytes.length > maxBytes) throw tooLarge(path, maxMb, 'MB')
    return bytes
  } catch (error) {
    throw fileError('read', path, error)
  }
}

/** A temporary file is named for its machine and process, since a synced folder shows those of other machines. */
const TEMP_PREFIX = `.loadpath-${hashOf(hostname()).slice(0, 6)}-`

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}

/** Removes the temporary files of interrupted saves, and syncs the folder so the rename survives a power failure. */
async function cleanAndSync(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (name.startsWith(TEMP_PREFIX) && name.endsWith('.tmp') && hasEnded(parseInt(name.slice(TEMP_PREFIX.length))))
      await rm(join(folder, name), { force: true })
  }
  const handle = await open(folder)
  await handle.sync().finally(() => handle.close())
}

/** On Windows a virus scanner or a sync client holds a file for a moment. */
async function renameWithRetries(
  from: string,
  to: string,
  tries = process.platform === 'win32' ? 10 : 1,
): Promise<void> {
  try {
    await rename(from, to)
  } catch (error) {
    if (tries <= 1) throw error
    await pause(100)
    await renameWithRetries(from, to, tries - 1)
  }
}

/**
 * Writes a temporary file and renames it over the target, so that a crash leaves either the old file or the new one.
 * `stillWanted` is called just before the rename. If it returns false, nothing is replaced and this returns false.
 */
export async function replaceWhole(
  path: string,
  content: Uint8Array | string,
  stillWanted?: () => Promise<boolean>,
): Promise<boolean> {
  const target = await realpath(path).catch(() => path)
  const temporary = join(dirname(target), `${TEMP_PREFIX}${process.pid}-${randomBytes(4).toString('hex')}.tmp`)
  try {
    const old = await stat(target).catch(() => null)
    if (old && !old.isFile() && !old.isDirectory()) throw new Error('it is a device or a pipe. Name a file')
    // A rename would go through even over a file that its owner made read-only.
    if (old) await access(target, constants.W_OK)
    const file = await open(temporary, 'wx', old?.mode)
    try {
      // Some network drives do not support file modes.
      if (old) await file.chmod(old.mode).catch(() => undefined)
      await file.writeFile(content)
      await file.sync()
    } finally {
      await file.close()
    }
    if (stillWanted && !(await stillWanted())) return false
    await renameWithRetries(temporary, target)
  } catch (error) {
    throw fileError('write', path, error)
  } finally {
    await rm(temporary, { force: true }).catch(() => undefined)
  }
  // The file is saved, whether or not its folder can be listed and synced.
  await cleanAndSync(dirname(target)).catch(() => undefined)
  return true
}
