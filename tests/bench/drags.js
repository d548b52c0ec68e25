// Drags in the plan of the typical house.
import { setTimeout as sleep } from 'node:timers/promises'
import { sketching } from '../e2e/support/sketching.js'
import { percentile } from './timing.js'

/**
 * Runs in the page. `steps.plan` gets the time from each move of the pointer to the first tag with a new load or ratio,
 * and `steps.whole` the time to the inspector's design load, which comes with the results of the whole house.
 */
function timeSteps() {
  // Not all of its text, since a tag may shorten to make way for a dimension before there is any answer.
  const figureIn = (tag) =>
    [...tag.children].find(({ textContent }) => / lb$|^\d\.\d\d$/.test(textContent))?.textContent
  const tags = () =>
    [...document.querySelectorAll('[data-tag]')].map((tag) => [tag.dataset.tag, figureIn(tag)]).filter(([, it]) => it)
  const inspector = document.querySelector('[aria-label=Inspector]')
  const design = () => [['selected', inspector.querySelector('[aria-label="Design load"]').textContent]]
  window.steps = { plan: [], whole: [] }
  if (window.isTiming) return
  window.isTiming = true
  function watch(name, root, read) {
    let moved, before
    // It has the time of the move, as `pointermove` does, but is never held back for a frame.
    addEventListener('pointerrawupdate', ({ timeStamp }) => ([moved, before] = [timeStamp, new Map(read())]), true)
    new MutationObserver(() => {
      if (!moved || !read().some(([id, text]) => before.has(id) && before.get(id) !== text)) return
      window.steps[name].push(performance.now() - moved)
      moved = 0
    }).observe(root, { subtree: true, childList: true, characterData: true })
  }
  watch('plan', document.querySelector('[data-view=Plan]'), tags)
  watch('whole', inspector, design)
}

const [WARM_STEPS, STEPS] = [40, 60]

async function hold(app, id, from, to) {
  await app.select(id, 'Results')
  await app.settled()
  await sketching(app).hold(from, to)
  await app.page.waitForTimeout(2000)
}

/** Moves what is held to each of two places in turn, slowly enough for the whole house to follow each step. */
async function stepBetween(app, places) {
  const [{ page }, draw] = [app, sketching(app)]
  await page.evaluate(timeSteps)
  for (let step = 1; step <= WARM_STEPS + STEPS; step++) {
    await draw.point(places[step % 2])
    // Asking the page at once would take one of the two cores that the step needs.
    await page.waitForTimeout(200)
    await page.waitForFunction((count) => window.steps.plan.length >= count, step, { polling: 20, timeout: 10_000 })
  }
  const { plan, whole } = await page.evaluate(() => window.steps)
  return { plan: plan.slice(WARM_STEPS), whole: whole.slice(-STEPS) }
}

/** Runs in the page. `waits` gets the time from each move until a wall and its figures are drawn there, or farther on. */
function timeSweep(id) {
  const sheet = document.querySelector('[data-zoom]')
  const [top, zoom] = [sheet.getScreenCTM().f, Number(sheet.dataset.zoom)]
  const wall = sheet.querySelector(`[data-id=${id}] path`)
  const moves = []
  window.waits = []
  function moved(event) {
    for (const { timeStamp, clientY } of event.getCoalescedEvents())
      moves.push({ timeStamp, y: Math.round((top - clientY) / zoom) })
  }
  addEventListener('pointerrawupdate', moved, true)
  new MutationObserver(() => {
    const drawnAt = Math.round(-wall.getAttribute('d').match(/-?[\d.]+/g)[1] / zoom)
    const answered = moves.splice(0, moves.findIndex(({ y }) => y === drawnAt) + 1)
    window.waits.push(...answered.map(({ timeStamp }) => performance.now() - timeStamp))
  }).observe(wall, { attributeFilter: ['d'] })
}

/** Moves a held wall north a foot at a time, again and again, without waiting for any answer. */
async function sweep(app, stepsPerSecond) {
  const [{ page }, draw] = [app, sketching(app)]
  const ys = [16, 17, 18, 19, 20, 21, 22, 15]
  const pixels = await Promise.all(ys.map((y) => draw.pixelOf([4, y])))
  const [started, sent] = [performance.now(), []]
  for (let step = 0; step < 12 * ys.length; step++) {
    await sleep(Math.max(0, started + (1000 * step) / stepsPerSecond - performance.now()))
    sent.push(page.mouse.move(...pixels[step % ys.length]))
  }
  await Promise.all([...sent, sleep(1000)])
  return page.evaluate(() => window.waits.splice(0))
}

const row = (name, times, goal) => ({ name: `${name}, 95th percentile`, goal, value: percentile(times, 0.95) })
const alongX = (y, ...xs) => xs.map((x) => [x, y])
const alongY = (x, ...ys) => ys.map((y) => [x, y])

export async function* dragCosts(app) {
  const { page } = app
  const colourBy = (name) => app.button(`Colour by ${name}`).click()

  await hold(app, 'P28', [28, 14], [26, 14])
  const post = await stepBetween(app, alongX(14, 26, 23))
  await page.mouse.up()
  yield row('A step of a post to new numbers in the plan', post.plan, 50)

  await hold(app, 'C1', [4, 14], [4, 15])
  const wall = await stepBetween(app, alongY(4, 15, 16))
  yield row('The same, of a bearing wall', wall.plan, 50)
  yield { name: 'Its median', value: percentile(wall.plan, 0.5) }
  yield row("Its step to the whole house's numbers", wall.whole)
  await page.evaluate(timeSweep, 'C1')
  for (const pace of [10, 20]) yield row(`Its step at ${pace} a second, without a pause`, await sweep(app, pace), 50)
  // These come faster than an analysis is meant to take, so each waits for the one before.
  yield row('Its step at 60 a second', await sweep(app, 60))
  await page.keyboard.press('Escape')
  await page.mouse.up()

  await colourBy('ratio')
  await hold(app, 'C1', [4, 14], [4, 15])
  const rated = await stepBetween(app, alongY(4, 15, 16))
  await page.mouse.up()
  await colourBy('load')
  yield row('Its step to new ratios in the plan', rated.plan, 50)
}
