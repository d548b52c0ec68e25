/** File paths as text. The main process may be on Windows, so either slash separates. */

export function splitPath(path: string): { folder: string; name: string } {
  const cut = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1
  return { folder: path.slice(0, cut), name: path.slice(cut) }
}

/** What was typed, taken from `folder` unless it starts at a root or at the home folder. */
export function resolvePath(folder: string, typed: string): string {
  if (/^([/\\]|~([/\\]|$)|[a-z]:[/\\])/i.test(typed)) return typed
  return /[/\\]$/.test(folder) ? folder + typed : `${folder}${folder.includes('/') ? '/' : '\\'}${typed}`
}

export const withExtension = (name: string, extension = 'loadpath'): string =>
  name.toLowerCase().endsWith(`.${extension}`) ? name : `${name.replace(/\.json$/i, '')}.${extension}`

/** A file name from a house's name, without the characters that some file systems refuse. */
export const fileNameFor = (houseName: string, extension?: string): string =>
  withExtension(
    houseName
      .replace(/[\\/:*?"<>|\s]+/g, ' ')
      .replace(/^[ .]+|[ .]+$/g, '')
      .slice(0, 80) || 'House',
    extension,
  )
