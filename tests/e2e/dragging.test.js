import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { deck } from './support/deck.js'
import { sketching } from './support/sketching.js'
import { openWindow } from './window-driver.js'

let app, page, draw
beforeAll(async () => {
  const house = { ...deck(), baselines: [{ name: 'Before', house: deck() }] }
  app = await openWindow({ house, viewport: { width: 1600, height: 900 } })
  page = app.page
  draw = sketching(app)
  await app.button(/side by side/i).click()
})
afterEach(async () => {
  await draw.press('Escape')
  await page.mouse.up()
  await app.settled()
  expect(app.complaints).toEqual([])
})
afterAll(() => app?.close())

const inspector = () => page.getByRole('complementary', { name: 'Inspector' })

/** With P2 moved from the beam's end to 16 ft, it takes 6,000 x 10 / 16 = 3,750 lb, where it took 3,000. */
async function holdBeside(view, inspectorTab) {
  await page.getByRole('tab', { name: view, exact: true }).last().click()
  await app.select('P2', inspectorTab)
  await app.settled()
  await draw.hold([20, 12], [16, 12])
}

it('the graph never mixes the pounds of a drag with those of the trace before it', async () => {
  await page.route('**/api/inspect', async (route) => {
    const isDragged = route
      .request()
      .postDataJSON()[0]
      .elements.some(({ id, at }) => id === 'P2' && at[0] < 20)
    if (!isDragged) await route.continue()
    else setTimeout(() => route.continue(), 1500)
  })
  await holdBeside('Graph', 'Trace')
  const graph = page.locator('[data-view=Graph]').getByRole('application')
  await expect.poll(() => graph.textContent()).toContain('3,750')
  expect(await graph.textContent()).not.toContain('3,000')
  await app.settled()
  await page.unrouteAll({ behavior: 'wait' })
})

it('the trace is faded from the moment that newer pounds stand over it', async () => {
  await holdBeside('Schedule', 'Trace')
  await expect.poll(() => inspector().innerText()).toContain('3,750')
  await app.settled()
  await inspector().evaluate((panel) => {
    const design = panel.querySelector('[aria-label="Design load"]')
    new MutationObserver(() => {
      window.traceOpacity ??= getComputedStyle(panel.querySelector('[role=tabpanel]:not([hidden])')).opacity
    }).observe(design, { subtree: true, childList: true, characterData: true })
  })
  await draw.point([15, 12])
  await expect.poll(() => page.evaluate(() => window.traceOpacity)).toBe('0.35')
})

it('the Edit tab gives the place that is held', async () => {
  await holdBeside('Schedule', 'Edit')
  await expect.poll(() => app.field('At x').inputValue()).toBe(`16'-0"`)
})

it('the sizes are rated once the pointer rests', async () => {
  await holdBeside('Schedule', 'Sizes')
  await expect.poll(() => inspector().innerText()).toContain('3,750')
  await app.settled()
  expect(await inspector().innerText()).not.toContain('…')
})

it('the comparison follows', async () => {
  await holdBeside('Compare', 'Results')
  await expect
    .poll(() => page.locator('[data-change=P2]').allInnerTexts().then(String))
    .toMatch(/3,000\s+3,750\s+\+25%/)
})

it('a step is still answered when the socket closes under it', async () => {
  await holdBeside('Schedule', 'Results')
  await expect.poll(() => inspector().innerText()).toContain('3,750')
  await page.evaluate(() => {
    WebSocket.prototype.send = function () {
      window.wasCut = true
      this.close()
    }
  })
  // 6,000 x 10 / 15, and then 6,000 x 10 / 12.
  await draw.point([15, 12])
  await expect.poll(() => inspector().innerText()).toContain('4,000')
  expect(await page.evaluate(() => window.wasCut)).toBe(true)
  await draw.point([12, 12])
  await expect.poll(() => inspector().innerText()).toContain('5,000')
})

it('a step starts without waiting for a frame, unless one has just started', async () => {
  await holdBeside('Schedule', 'Results')
  /** A move as the browser reports it between frames, that long into the page's life. */
  const report = async (at, timeStamp) =>
    draw.plan.getByRole('application').evaluate(
      (canvas, [[clientX, clientY], value]) => {
        const event = new PointerEvent('pointerrawupdate', { clientX, clientY, isPrimary: true, buttons: 1 })
        canvas.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value }))
      },
      [await draw.pixelOf(at), timeStamp],
    )
  await report([15, 12], 1e7)
  await report([12, 12], 1e7 + 5)
  expect(await draw.plan.first().innerText()).toContain(`Moved 5'-0"`)
  await report([12, 12], 1e7 + 20)
  expect(await draw.plan.first().innerText()).toContain(`Moved 8'-0"`)
  // 6,000 x 10 / 12.
  await expect.poll(() => inspector().innerText()).toContain('5,000')
})
