// The window in a real browser, through the browser host.
import { launchBrowser } from '../e2e/support/browser.js'
import { staysStill, watchWebGL } from '../e2e/support/webgl.js'
import { openWindow } from '../e2e/window-driver.js'
import { scratchFolder, startHost } from '../support/command.js'
import { timeDrag } from './drags.js'
import { inTurn, medianOf } from './timing.js'

const [WARM_EDITS, EDITS] = [10, 50]

/** From starting the command, with the browser already running, to the end of the first frame of the house. */
async function firstPictureMs(browser, file) {
  const [folder, page] = [scratchFolder(), await browser.newPage({ reducedMotion: 'reduce' })]
  await page.addInitScript(watchWebGL)
  const started = performance.timeOrigin + performance.now()
  const host = await startHost([file, '--browser', '--no-open'], { folder: folder.path })
  try {
    await page.goto(host.address)
    await page.waitForFunction(() => window.seen.framedAt, null, { polling: 250 })
    return (await page.evaluate(() => window.seen.framedAt)) - started
  } finally {
    await Promise.all([page.close(), host.stop()])
    folder.remove()
  }
}

/** Undoes and redoes the last edit, with the 3D view open. */
async function countDrawing(app) {
  const { page } = app
  await page.evaluate(watchWebGL)
  await app.tab('3D')
  async function countsAfter(edits) {
    for (let edit = 0; edit < edits; edit++) {
      await page.keyboard.press(edit % 2 ? 'ControlOrMeta+Shift+Z' : 'ControlOrMeta+Z')
      await app.settled()
    }
    // Where drawing is slow, the picture of the last edit may come a second late.
    while (!(await page.evaluate(staysStill, 90)));
    return page.evaluate(() => window.seen)
  }
  const [first, last] = [await countsAfter(WARM_EDITS), await countsAfter(EDITS)]
  await page.evaluate(staysStill, 120)
  const idleFrames = (await page.evaluate(() => window.seen.frames)) - last.frames
  return { calls: last.mostCalls, idleFrames, buffersGained: last.buffers - first.buffers }
}

export async function* measure(examples) {
  const browser = await launchBrowser()
  const openingMs = ({ file }) => medianOf(3, () => firstPictureMs(browser, file))
  const values = await inTurn(examples, openingMs).finally(() => browser.close())
  yield { name: 'Opening, to the first picture (ms)', goal: 2000, values }

  let drawing
  const drags = await inTurn(examples, async ({ file, house }) => {
    const app = await openWindow({ file })
    try {
      const drag = await timeDrag(app, house)
      drawing ??= await countDrawing(app)
      return drag
    } finally {
      await app.close()
    }
  })
  yield { name: 'A dragged wall, to its drawing (ms)', values: drags.map(({ drawnMs }) => drawnMs) }
  yield { name: 'A dragged wall, to current numbers (ms)', values: drags.map(({ currentMs }) => currentMs) }
  yield { name: 'Draw calls in a 3D frame', goal: 49, values: [drawing.calls] }
  yield { name: '3D frames drawn while idle and paused', goal: 0, values: [drawing.idleFrames] }
  yield { name: `GPU buffers gained over ${EDITS} edits`, goal: 0, values: [drawing.buffersGained] }
}
