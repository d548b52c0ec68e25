import { expect, it, onTestFinished } from 'vitest'
import { holdBack, opacityOf } from './support/fading.js'
import { sketching } from './support/sketching.js'
import { openWindow } from './window-driver.js'

it('a wall of the start-up house moves with the pointer, and its numbers are faded until they are current', async () => {
  const app = await openWindow()
  onTestFinished(() => app.close())
  const draw = sketching(app)
  const total = app.page.getByRole('status', { name: 'Balance' }).getByRole('button')
  await app.select('Garage E', 'Results')
  await app.settled()
  const before = await total.innerText()
  const [wall, joined] = [await draw.centerOf('Garage E'), await draw.centerOf('Garage S')]

  const release = await holdBack(app.page, 'analyze')
  await draw.hold([62, 5], [65, 5])
  await expect.poll(() => draw.centerOf('Garage E')).toEqual([wall[0] + 3, wall[1]])
  expect(await draw.centerOf('Garage S')).toEqual([joined[0] + 1.5, joined[1]])
  await expect.poll(() => opacityOf(total)).toBe(0.35)
  await expect.poll(() => opacityOf(draw.plan.locator('[data-tag="Garage E"]'))).toBe(0.35)
  expect(await total.innerText()).toBe(before)

  await release()
  await app.settled()
  expect(await total.innerText()).not.toBe(before)
  expect(await opacityOf(total)).toBe(1)
  expect(await draw.centerOf('Garage E')).toEqual([wall[0] + 3, wall[1]])
  expect(app.complaints).toEqual([])
})
