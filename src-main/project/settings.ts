/** The user's settings file. Nothing that goes wrong with it may stop the app. */
import { settingsSchema, type Settings } from '@shared/settings'
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'

export function settingsFolder(): string {
  const { LOADPATH_HOME, APPDATA, XDG_CONFIG_HOME } = process.env
  if (LOADPATH_HOME) return LOADPATH_HOME
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Loadpath')
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Loadpath')
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Loadpath')
}

const settingsFile = (): string => join(settingsFolder(), 'settings.json')

export function readSettings(): Settings {
  try {
    return settingsSchema.parse(JSON.parse(readFileSync(settingsFile(), 'utf8')))
  } catch {
    return { recent: [] }
  }
}

/** Merges into the file, which another window may have changed. It is synchronous, so that it finishes on quit. */
export function changeSettings(change: Partial<Settings>): void {
  const temporary = `${settingsFile()}.${process.pid}.tmp`
  try {
    mkdirSync(settingsFolder(), { recursive: true })
    writeFileSync(temporary, JSON.stringify({ ...readSettings(), ...change }, null, 2))
    renameSync(temporary, settingsFile())
  } catch {
    // The app still works if its settings cannot be saved.
  }
}
