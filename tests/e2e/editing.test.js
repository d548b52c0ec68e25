import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { deck } from './support/deck.js'
import { sketching } from './support/sketching.js'
import { openWindow } from './window-driver.js'

let app, page, draw
beforeAll(async () => {
  app = await openWindow({ house: deck(), viewport: { width: 1500, height: 900 } })
  page = app.page
  draw = sketching(app)
  await app.settled()
  await draw.tool('Select')
  await draw.press('-', '-')
})
afterEach(async () => {
  await draw.press('Escape', 'Escape', 'Escape', 'PageDown')
  while (await undo().isEnabled()) await undo().click()
  await app.settled()
  expect(app.complaints).toEqual([])
})
afterAll(() => app?.close())

const undo = () => app.button(/^Undo/)
const tag = (id) => expect.poll(() => draw.plan.locator(`[data-tag="${id}"]`).allTextContents().then(String))
const dimension = (name) => draw.plan.getByRole('button', { name })
const alert = () => draw.plan.getByRole('alert').innerText()

it('moves loads and colors while a wall is dragged, and makes one undo step of it', async () => {
  const color = () => draw.plan.locator('[data-id=Deck], [data-id=P1]').last().getAttribute('color')
  await draw.hold([6, 0], [6, -2])
  // The floor's edge goes along: 50 x 20 x 14 / 4.
  await tag('F-P1').toContain('3,500 lb')
  await draw.point([6, -4])
  await tag('F-P1').toContain('4,000 lb')
  expect(await undo().isEnabled()).toBe(false)
  await page.mouse.up()
  await undo().click()
  await tag('F-P1').toContain('3,000 lb')
  expect(await undo().isEnabled()).toBe(false)

  const before = await color()
  await draw.hold([20, 12], [15, 12])
  // 6,000 lb at 10 ft, on posts 15 ft apart.
  await tag('F-P2').toContain('4,000 lb')
  expect(await color()).not.toBe(before)
  await draw.press('Escape')
  await page.mouse.up()
  await tag('F-P2').toContain('3,000 lb')
  expect(await undo().isEnabled()).toBe(false)
})

it('edits a dimension by typing on it, nudges, and stretches by a handle', async () => {
  await draw.click([6, 0])
  await dimension(`Distance to B: 12'-0"`).click()
  await draw.enter('14 6')
  expect(await alert()).toContain('ambiguous')
  expect(await app.seriousViolations()).toEqual([])
  await draw.press('ControlOrMeta+A')
  await draw.enter(`14'6`)
  await tag('F-P1').toContain('3,625 lb')
  await draw.press('ArrowUp', 'Shift+ArrowUp')
  await dimension(`Distance to B: 13'-5"`).waitFor()
  await draw.press('ControlOrMeta+Z', 'ControlOrMeta+Z', 'ControlOrMeta+Z')
  await draw.drag([20, 0], [23, 0])
  await dimension(`Length: 23'-0"`).waitFor()
})

it('selects by box, and copies to the level above, in an array and in a mirror', async () => {
  await draw.drag([-3, 15], [3, 9])
  await draw.press('a')
  await draw.enter('5 < 0')
  expect(await draw.idsOf('post')).toEqual(['P1', 'P2', 'P3', 'P4'])
  await draw.press('Shift+M')
  await draw.click([10, 0], [10, 6])
  expect(await draw.idsOf('footing')).toEqual(['F-P1', 'F-P2', 'F-W', 'F1', 'F2', 'F3'])
  await draw.press('Escape')
  await draw.click([6, 0])
  await draw.press('ControlOrMeta+C', 'PageUp', 'ControlOrMeta+V')
  expect(await draw.idsOf('wall')).toEqual(['W1'])
})

it('draws, loads and measures from the keyboard alone', async () => {
  await draw.press('p', 'x')
  await draw.enter('9, 12')
  await draw.press('ControlOrMeta+Z', 'ArrowRight')
  await draw.plan.locator('[data-snap]').waitFor()
  await draw.press('ArrowLeft', 'Enter', 'l', 'Enter')
  await draw.plan.getByText('D 500 lb', { exact: true }).waitFor()

  await draw.press('w')
  await draw.enter('0, -3', '12,5')
  expect(await alert()).toContain('ambiguous')
  expect(await app.seriousViolations()).toEqual([])
  await draw.press('Escape', 'ArrowRight')
  await draw.enter('12.5', '3 < 270')
  expect(await draw.idsOf('wall')).toEqual(['W', 'W1', 'W2'])
  await draw.press('Backspace')
  expect(await draw.idsOf('wall')).toEqual(['W', 'W1'])

  await draw.press('t')
  await draw.enter('0, 0', '@3, 4')
  await draw.plan.getByText(`5'-0" total`).waitFor()

  await draw.press('v', ']', 'm')
  await draw.enter('@2, 0')
  await dimension(`Distance to P1: 11'-0"`).waitFor()
})

it('brings up the plan for a tool, and shows a drag in 3D beside it', async () => {
  await app.tab('Graph')
  await draw.tool('Beam')
  await draw.plan.getByText('Click where the beam starts').waitFor()
  await draw.tool('Select')
  await app.button('Two views side by side').click()
  await app.settled()
  await draw.plan.getByRole('button', { name: 'Fit to view' }).click()
  await draw.hold([20, 12], [15, 12])
  await page
    .locator('[data-view="3D"]')
    .getByRole('button', { name: /P2: 4,000 lb/ })
    .first()
    .waitFor()
  await page.mouse.up()
})
