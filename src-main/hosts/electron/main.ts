/** Electron's entry. */
import { app, Menu, protocol, session, type WebContents } from 'electron'
import { mkdtempSync, rmSync } from 'node:fs'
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
import { PAGE, SCHEME } from './messages'
import { selfTest } from './self-test'
import { openWindow } from './window'

/** The self-test leaves the user's settings and recent files alone. */
const selfTestFolder = process.argv.includes('--self-test') && mkdtempSync(join(tmpdir(), 'loadpath-'))
if (selfTestFolder) process.env.LOADPATH_HOME = selfTestFolder

// A Linux desktop may name a file by its URL.
let firstFile = process.argv
  .slice(1)
  .filter((word) => !word.startsWith('-'))
  .map((word) => (word.startsWith('file:///') ? fileURLToPath(word) : word))
  .find(isHousePath)
let page: Promise<WebContents> | undefined

app.setName('Loadpath')
// There is no menu until the page sends its own. Electron's default menu has Reload, which would lose unsaved work.
Menu.setApplicationMenu(null)
protocol.registerSchemesAsPrivileged([
  { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
])

// macOS names a file by this event, perhaps before the app is ready or the page listens.
app.on('open-file', (event, path) => {
  event.preventDefault()
  if (page) void page.then((contents) => contents.send(CHANNELS.openFile, path))
  else firstFile = path
})
app.on('web-contents-created', (_, contents) => guardContents(contents))
app.on('window-all-closed', () => app.quit())

void app.whenReady().then(async () => {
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
  const { webContents } = window
  page = loading.catch(console.error).then(() => webContents)
  if (!selfTestFolder) return
  const status = await selfTest(webContents, loading, selfTestFolder)
  stop()
  rmSync(selfTestFolder, { recursive: true, force: true, maxRetries: 3 })
  app.exit(status)
})
