import { afterAll, beforeAll, expect, test } from 'vitest'
import { openApp } from './support/app.js'
import { linesOf, platform, seriousViolations, showView } from './support/drawing.js'

let app, page, plan
const member = (id) => plan.locator(`[data-id="${id}"]`)
const selected = (id) => plan.locator(`[data-id="${id}"].selected`).waitFor({ state: 'attached' })

async function middleOf(id) {
  const { x, y, width, height } = await member(id).boundingBox()
  return [Math.round(x + width / 2), Math.round(y + height / 2)]
}

beforeAll(async () => {
  app = await openApp({ house: platform() })
  page = app.page
  plan = await showView(app, 'Plan')
})
afterAll(() => app?.close())

test('footings are tagged with their load, and a strip with its load per foot', async () => {
  expect(await plan.locator('[data-tag="F-P1"] text').evaluateAll(linesOf)).toEqual(['F-P1 · 18x18x8', '3,000 lb'])
  expect(await plan.locator('[data-tag="F-W"] text').evaluateAll(linesOf)).toEqual(['F-W', '6,000 lb', '300 plf avg'])
})

test('a second click on a post reaches its footing, whose trace shades a quarter of the floor', async () => {
  const at = await middleOf('P1')
  await page.mouse.click(...at)
  await selected('P1')
  await page.mouse.click(...at)
  await selected('F-P1')
  await plan.getByRole('button', { name: 'Deck 60 sq ft' }).waitFor()
  const faded = await plan.locator('[data-id].faded').evaluateAll((all) => all.map(({ dataset }) => dataset.id))
  expect(faded.sort()).toEqual(['F-P2', 'F-W', 'H', 'P2', 'W'])
  expect(await seriousViolations(page, 'Plan')).toEqual([])
})

test('the wheel zooms at the pointer, an edit leaves the camera alone, and the keys pan and fit', async () => {
  const [start, other] = [await middleOf('P1'), await middleOf('P2')]
  await page.mouse.move(...start)
  await page.mouse.wheel(0, 100)
  await expect.poll(async () => (await middleOf('P2'))[0]).toBeLessThan(other[0] - 20)
  const zoomed = await middleOf('P1')
  expect(Math.hypot(zoomed[0] - start[0], zoomed[1] - start[1])).toBeLessThan(2)

  await plan.locator('[data-tag="F-W"]').click()
  await selected('F-W')
  await page.keyboard.press('Delete')
  await member('F-W').waitFor({ state: 'detached' })
  expect(await middleOf('P1')).toEqual(zoomed)
  await page.keyboard.press('ControlOrMeta+Z')
  await member('F-W').waitFor()

  await page.keyboard.press('ArrowRight')
  await expect.poll(async () => (await middleOf('P1'))[0]).toBeLessThan(zoomed[0] - 20)
  await page.keyboard.press('0')
  await expect.poll(() => middleOf('P2')).toEqual(other)
})

test('the level above shows its added load and its problem', async () => {
  await plan.getByRole('button', { name: 'Level above' }).click()
  await plan.getByText('D 900 lb').waitFor()
  expect(await plan.locator('[data-mark=error]').count()).toBe(1)
  expect(await member('B').count()).toBe(0)
  expect(app.complaints).toEqual([])
})
