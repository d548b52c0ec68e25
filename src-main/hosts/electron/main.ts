/** Electron's entry. */
import { isIfcName } from '@shared/imports'
import { app, Menu, protocol, session, type BrowserWindow } from 'electron'
import { mkdtempSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isHousePath } from '../../project/files'
import { startEngine } from '../../service/engine-thread'
import { createService } from '../../service/service'
import { assetsIn } from '../assets'
import { BUILT } from '../built'
import { CHANNELS } from './channels'
import { guardContents, guardSession } from './guards'
import { becomeOnlyInstance } from './instance'
import { PAGE, SCHEME } from './messages'
import { selfTest } from './self-test'
import { openWindow } from './window'

/** The self-test has settings, a profile and a lock of its own, so it can run beside the user's Loadpath. */
const selfTestFolder = process.argv.includes('--self-test') && mkdtempSync(join(tmpdir(), 'loadpath-'))
if (selfTestFolder) process.env.LOADPATH_HOME = selfTestFolder

// A Linux desktop may name a file by its URL.
let firstFile = process.argv
  .slice(1)
  .filter((word) => !word.startsWith('-'))
  .map((word) => (word.startsWith('file:///') ? fileURLToPath(word) : word))
  .find((word) => isHousePath(word) || isIfcName(word))
let loaded: Promise<BrowserWindow> | undefined

app.setName('Loadpath')
// There is no menu until the page sends its own. Electron's default menu has Reload, which would lose unsaved work.
Menu.setApplicationMenu(null)
protocol.registerSchemesAsPrivileged([
  { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
])

/** A file may be named before the app is ready, or the page listens. */
function bringForward(path?: string): void {
  if (!loaded) firstFile = path ?? firstFile
  void loaded?.then((window) => {
    if (window.isDestroyed()) return
    if (window.isMinimized()) window.restore()
    window.focus()
    if (path) window.webContents.send(CHANNELS.openFile, path)
  })
}

// macOS names a file by this event.
app.on('open-file', (event, path) => {
  event.preventDefault()
  bringForward(path)
})
app.on('web-contents-created', (_, contents) => guardContents(contents))
app.on('window-all-closed', () => app.quit())

async function start(): Promise<void> {
  const asset = assetsIn(BUILT.renderer)
  protocol.handle(SCHEME, ({ url }) => asset(new URL(url).pathname))
  guardSession(session.defaultSession)
  const engine = startEngine(BUILT.worker)
  const service = createService({ engine, firstFile })
  function stop(): void {
    service.close()
    engine.stop()
  }
  app.on('will-quit', stop)

  const window = openWindow(service)
  const loading = window.loadURL(PAGE)
  loaded = loading.catch(console.error).then(() => window)
  if (!selfTestFolder) return
  const status = await selfTest(window.webContents, loading, selfTestFolder)
  stop()
  // Windows cannot remove the files of a profile that is in use.
  await rm(selfTestFolder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined)
  app.exit(status)
}

if (becomeOnlyInstance(firstFile, bringForward)) void app.whenReady().then(start)
else {
  console.error('Loadpath is already running, so its window is used.')
  app.quit()
}
