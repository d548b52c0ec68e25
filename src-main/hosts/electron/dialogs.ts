import { dialog, type BrowserWindow } from 'electron'
import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import type { UnsavedAnswer } from '@shared/api'
import { DOCUMENT_KINDS, documentKindOf } from '@shared/report'
import { readSettings } from '../../project/settings'

/** The first that is still there of the project's folder, the last one used, and those of the recent files. */
export function startingFolder(project: string | null, lastUsed: string | undefined): string {
  const folders = [project && dirname(project), lastUsed, ...readSettings().recent.map((path) => dirname(path))]
  return folders.find((folder) => folder && existsSync(folder)) ?? homedir()
}

/** A dialog that is given no absolute path opens in Downloads. */
export async function chooseFileToOpen(window: BrowserWindow, folder: string): Promise<string | null> {
  const filters = [{ name: 'Loadpath houses and IFC models', extensions: ['loadpath', 'json', 'ifc'] }]
  const { filePaths } = await dialog.showOpenDialog(window, { defaultPath: folder, properties: ['openFile'], filters })
  return filePaths[0] ?? null
}

function confirmReplace(window: BrowserWindow, path: string): boolean {
  const [message, buttons] = [`${basename(path)} exists. Replace it?`, ['Replace', 'Cancel']]
  return dialog.showMessageBoxSync(window, { type: 'warning', message, buttons, defaultId: 1, cancelId: 1 }) === 0
}

/** Asks where to save a project, or a document if `name` has a document's extension. */
export async function chooseFileToSave(window: BrowserWindow, folder: string, name: string): Promise<string | null> {
  const kind = documentKindOf(name)
  const extension = kind ?? 'loadpath'
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(folder, basename(name)),
    filters: [{ name: kind ? DOCUMENT_KINDS[kind] : 'Loadpath project', extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled || !filePath) return null
  if (filePath.toLowerCase().endsWith(`.${extension}`)) return filePath
  // The dialog asked about the name as typed, and not about this one.
  const path = `${filePath}.${extension}`
  return !existsSync(path) || confirmReplace(window, path) ? path : null
}

export function askToSave(window: BrowserWindow, houseName = 'this house'): UnsavedAnswer {
  const chosen = dialog.showMessageBoxSync(window, {
    type: 'warning',
    message: `Save your changes to ${houseName}?`,
    detail: 'If you don’t, they will be lost.',
    buttons: ['Save', "Don't Save", 'Cancel'],
    defaultId: 0,
    cancelId: 2,
    noLink: true,
  })
  return (['save', 'discard', 'cancel'] as const)[chosen]
}

/** It asks, so that a page that cannot start is not loaded again forever. */
export async function askToReload(window: BrowserWindow, reason: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The window has stopped.',
    detail: `Any unsaved work will be offered when it opens again. The reason given was "${reason}".`,
    buttons: ['Reopen', 'Quit'],
    defaultId: 0,
    cancelId: 1,
    noLink: true,
  })
  return response === 0
}
