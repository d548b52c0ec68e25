// A drag of the first story's center bearing wall, in the plan.
import { sketching } from '../e2e/support/sketching.js'
import { median } from './timing.js'

const WALL = 'Center 1'
const [WARM_STEPS, STEPS] = [6, 11]

/**
 * Runs in the page. For the next move of the pointer, `window.step` resolves to the time until the wall is in its new
 * place, and the time until no number in the window is faded.
 */
function timeNextStep(id) {
  const pathOfWall = () => document.querySelector(`[data-view=Plan] [data-id="${id}"] path`).getAttribute('d')
  const before = pathOfWall()
  let movedAt, drawnMs
  // It has the time of the move, as `pointermove` does, but is never held back for a frame.
  addEventListener('pointerrawupdate', ({ timeStamp }) => (movedAt = timeStamp), { capture: true, once: true })
  window.step = new Promise((resolve, reject) => {
    setTimeout(reject, 30_000, new Error('The drag was not answered.'))
    new MutationObserver((_, observer) => {
      if (pathOfWall() === before) return
      drawnMs ??= performance.now() - movedAt
      if (document.querySelector('[aria-busy=true]')) return
      observer.disconnect()
      resolve({ drawnMs, currentMs: performance.now() - movedAt })
    }).observe(document.body, { subtree: true, attributeFilter: ['d', 'aria-busy'] })
  })
}

/** Moves the wall back and forth by a foot, and drops it. Each move waits for the numbers of the one before. */
export async function timeDrag(app, house) {
  const [{ page }, draw] = [app, sketching(app)]
  const [, y] = house.elements.find(({ id }) => id === WALL).from
  await app.select(WALL, 'Results')
  await app.settled()
  await draw.hold([4, y], [4, y + 1])
  await app.settled()
  const steps = []
  while (steps.length < WARM_STEPS + STEPS) {
    // The last step is painted first, because painting in software takes one of the cores.
    await page.waitForTimeout(100)
    await page.evaluate(timeNextStep, WALL)
    await draw.point([4, y + 2 - (steps.length % 2)])
    steps.push(await page.evaluate(() => window.step))
  }
  await page.mouse.up()
  const medianStep = (key) => median(steps.slice(WARM_STEPS).map((step) => step[key]))
  return { drawnMs: medianStep('drawnMs'), currentMs: medianStep('currentMs') }
}
