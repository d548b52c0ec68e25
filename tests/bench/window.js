// The window in a real browser, through the browser host.
import { launchBrowser } from '../e2e/support/browser.js'
import { sketching } from '../e2e/support/sketching.js'
import { staysStill, watchWebGL } from '../e2e/support/webgl.js'
import { openWindow } from '../e2e/window-driver.js'
import { scratchFolder, startHost } from '../support/command.js'
import { TYPICAL_FILE } from './houses.js'
import { medianOf, percentile } from './timing.js'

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

/** Runs in the page. `window.steps` gets the time from each move of the pointer to the first tag with new pounds. */
function timeSteps() {
  // Not all of its text, since a tag may shorten to make way for a dimension before there is any answer.
  const poundsIn = (tag) => [...tag.children].find(({ textContent }) => / lb$/.test(textContent))?.textContent
  const tags = () =>
    [...document.querySelectorAll('[data-tag]')].map((tag) => [tag.dataset.tag, poundsIn(tag)]).filter(([, lb]) => lb)
  let moved, before
  window.steps = []
  if (window.isTiming) return
  window.isTiming = true
  addEventListener('pointermove', ({ timeStamp }) => ([moved, before] = [timeStamp, new Map(tags())]), true)
  new MutationObserver(() => {
    if (!moved || !tags().some(([id, text]) => before.has(id) && before.get(id) !== text)) return
    window.steps.push(performance.now() - moved)
    moved = 0
  }).observe(document.querySelector('[data-view=Plan]'), { subtree: true, childList: true, characterData: true })
}

const [WARM_STEPS, STEPS] = [40, 60]

/** Drags a member from where it is to each of two places in turn. */
async function dragSteps(app, id, from, places) {
  const [{ page }, draw] = [app, sketching(app)]
  await app.select(id, 'Results')
  await app.settled()
  await draw.hold(from, places[0])
  await page.waitForTimeout(2000)
  await page.evaluate(timeSteps)
  for (let step = 1; step <= WARM_STEPS + STEPS; step++) {
    await draw.point(places[step % 2])
    // Asking the page at once would take one of the two cores that the step needs.
    await page.waitForTimeout(80)
    await page.waitForFunction((count) => window.steps.length >= count, step, { polling: 20, timeout: 10_000 })
  }
  await page.mouse.up()
  return (await page.evaluate(() => window.steps)).slice(WARM_STEPS)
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
    const post = await dragSteps(
      app,
      'P28',
      [28, 14],
      [
        [26, 14],
        [23, 14],
      ],
    )
    yield { name: 'A drag step of a post to new numbers in the plan, median', value: percentile(post, 0.5) }
    yield { name: 'The same, at the 95th percentile', goal: 50, value: percentile(post, 0.95) }
    const wall = await dragSteps(
      app,
      'C1',
      [4, 14],
      [
        [4, 15],
        [4, 16],
      ],
    )
    yield { name: 'A drag step of a bearing wall, at the 95th percentile', goal: 50, value: percentile(wall, 0.95) }
    yield* sceneCosts(app)
  } finally {
    await app.close()
  }
}
