import { readdir, stat } from 'node:fs/promises'
import { homedir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import type { FolderListing } from '@shared/api'
import { documentKindOf, type DocumentKind } from '@shared/report'
import { compareNames } from '@shared/text'
import { fileError } from '../project/errors'
import { isHousePath } from '../project/files'

/** An absolute path, with `~` for the home folder. */
export const fullPath = (path: string): string => resolve(path.replace(/^~(?=$|[/\\])/, () => homedir()))

export async function listFolder(path: string, wanted?: DocumentKind): Promise<FolderListing> {
  const found = await readdir(path, { withFileTypes: true }).catch((error: unknown) => {
    throw fileError('list', path, error)
  })
  const all = await Promise.all(
    found.map(async (entry) => {
      const inside = join(path, entry.name)
      const kind = entry.isSymbolicLink() ? await stat(inside).catch(() => entry) : entry
      return { name: entry.name, path: inside, isFolder: kind.isDirectory() }
    }),
  )
  const entries = all
    .filter(({ name, isFolder }) =>
      isFolder
        ? !name.startsWith('.')
        : wanted
          ? documentKindOf(name) === wanted
          : isHousePath(name) || documentKindOf(name) === 'ifc',
    )
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compareNames(a.name, b.name))
  return { path, parent: dirname(path) === path ? null : dirname(path), entries }
}
