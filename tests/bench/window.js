// The window in a real browser, through the browser host.
import { launchBrowser } from '../e2e/support/browser.js'
import { staysStill, watchWebGL } from '../e2e/support/webgl.js'
import { openWindow } from '../e2e/window-driver.js'
import { scratchFolder, startHost } from '../support/command.js'
import { dragCosts } from './drags.js'
import { TYPICAL_FILE } from './houses.js'
import { medianOf } from './timing.js'

/** From starting the command, with the browser already running, to the end of the first frame of the house. */
async function firstPictureMs(browser) {
  const [folder, page] = [scratchFolder(), await browser.newPage({ reducedMotion: 'reduce' })]
  await page.addInitScript(watchWebGL)
  const started = performance.timeOrigin + performance.now()
  const host = await startHost([TYPICAL_FILE, '--browser', '--no-open'], { folder: folder.path })
  await page.goto(host.address)
  await page.waitForFunction(() => window.seen.framedAt, null, { polling: 250 })
  const ms = (await page.evaluate(() => window.seen.framedAt)) - started
  await Promise.all([page.close(), host.stop()])
  folder.remove()
  return ms
}

/** Undoes and redoes the drag, with the 3D view open. */
async function* sceneCosts(app) {
  const { page } = app
  await page.evaluate(watchWebGL)
  await app.tab('3D')
  const session = await page.context().newCDPSession(page)
  async function after(edits) {
    for (let edit = 0; edit < edits; edit++) {
      await page.keyboard.press(edit % 2 ? 'ControlOrMeta+Shift+Z' : 'ControlOrMeta+Z')
      await app.settled()
    }
    // Where drawing is slow, the picture of the last edit may wait a second for the next.
    while (!(await page.evaluate(staysStill, 90)));
    await session.send('HeapProfiler.collectGarbage')
    return { ...(await page.evaluate(() => window.seen)), ...(await session.send('Runtime.getHeapUsage')) }
  }
  const [first, last] = [await after(40), await after(500)]
  await page.evaluate(staysStill, 120)
  const idle = (await page.evaluate(() => window.seen.frames)) - last.frames
  yield { name: 'Draw calls in a frame of the 3D view', goal: 49, unit: '', value: last.mostCalls }
  yield { name: 'Frames drawn while idle and paused', goal: 0, unit: '', value: idle }
  yield { name: 'GPU buffers gained over 500 edits', goal: 0, unit: '', value: last.buffers - first.buffers }
  yield { name: 'Heap gained over them', unit: 'MB', value: (last.usedSize - first.usedSize) / 1e6 }
}

export async function* measure() {
  const browser = await launchBrowser()
  const value = await medianOf(5, () => firstPictureMs(browser)).finally(() => browser.close())
  yield { name: 'Opening the typical house, to the first picture', goal: 2000, value }

  const app = await openWindow({ file: TYPICAL_FILE })
  try {
    yield* dragCosts(app)
    yield* sceneCosts(app)
  } finally {
    await app.close()
  }
}
