import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { deck } from './support/deck.js'
import { holdBack, opacityOf } from './support/fading.js'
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

it('a dragged post is drawn at once, and every number is faded until its analysis comes', async () => {
  await page.getByRole('tab', { name: 'Graph', exact: true }).last().click()
  await app.select('P2', 'Trace')
  await app.settled()
  const release = await holdBack(page, 'analyze')
  await draw.hold([20, 12], [16, 12])
  await expect.poll(() => draw.centerOf('P2')).toEqual([16, 12])

  const numbers = [
    draw.plan.locator('[data-tag=P2]'),
    draw.plan.locator('.load-legend .ticks'),
    page.locator('[data-view=Graph]').getByRole('application'),
    inspector().getByLabel('Load carried', { exact: true }),
    inspector().getByRole('tabpanel'),
  ]
  for (const each of numbers) await expect.poll(() => opacityOf(each)).toBe(0.35)
  expect(await numbers[0].textContent()).toContain('3,000 lb')
  expect(await opacityOf(draw.plan.locator('[data-id=P2]'))).toBe(1)

  await release()
  await app.settled()
  expect(await numbers[0].textContent()).toContain('3,750 lb')
  for (const each of numbers) expect(await opacityOf(each)).toBe(1)
})

it('the graph never mixes the pounds of a drag with those of the trace before it', async () => {
  await holdBeside('Graph', 'Trace')
  const graph = page.locator('[data-view=Graph]').getByRole('application')
  await expect.poll(() => graph.textContent()).toContain('3,750')
  expect(await graph.textContent()).not.toContain('3,000')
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

it('tags that tell of a change stay faded until the comparison of the same step comes', async () => {
  await draw.plan.getByRole('button', { name: /by change$/ }).click()
  await holdBeside('Schedule', 'Results')
  await app.settled()
  const tag = draw.plan.locator('[data-tag=P2]')
  await expect.poll(() => tag.textContent()).toContain('+25%')
  const release = await holdBack(page, 'compare')
  await draw.point([12, 12])
  await expect.poll(() => opacityOf(tag)).toBe(0.35)
  await release()
  // 5,000 lb, from 3,000.
  await expect.poll(() => tag.textContent()).toContain('+67%')
  await expect.poll(() => opacityOf(tag)).toBe(1)
})
