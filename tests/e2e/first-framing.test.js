import { afterAll, beforeAll, expect, it } from 'vitest'
import { houseOf, rectangle, wall } from '../support/houses.js'
import { sketching } from './support/sketching.js'
import { openWindow } from './window-driver.js'

let app
beforeAll(async () => {
  const corners = rectangle(0, 0, 40, 24)
  const walls = corners.map((from, i) => wall(`W${i + 1}`, from, corners[(i + 1) % 4], { deadPsf: 10 }))
  app = await openWindow({ house: houseOf(walls, { levels: [{ id: 'main', height: 8 }] }) })
})
afterAll(() => app?.close())

it('frames bare walls in one step, says what it guessed, and has nothing to add a second time', async () => {
  const { page } = app
  const draw = sketching(app)
  const dialog = page.getByRole('dialog', { name: 'Frame this house' })
  await page.getByRole('menuitem', { name: 'View', exact: true }).click()
  await page.getByRole('menuitemcheckbox', { name: /Problems/ }).click()
  await page.getByRole('region', { name: 'Problems' }).getByRole('button', { name: 'Frame this house' }).click()
  await dialog.getByText('All of the load reaches the ground').waitFor()
  expect(await dialog.getByRole('list').innerText()).toMatch(/trussed gable roof[^]*F1, F2, F3 and F4/)
  expect(await app.seriousViolations()).toEqual([])
  await dialog.getByRole('button', { name: 'Keep it' }).click()
  expect(await draw.idsOf('footing')).toHaveLength(4)

  await page.getByRole('menuitem', { name: 'Draw', exact: true }).click()
  await page.getByRole('menuitem', { name: 'Frame this house' }).click()
  await dialog.getByText('found nothing to add').waitFor()
  await dialog.getByRole('button', { name: 'Close' }).click()
  await draw.press('Control+z')
  await expect.poll(() => draw.idsOf('footing')).toEqual([])
  expect(app.complaints).toEqual([])
})
