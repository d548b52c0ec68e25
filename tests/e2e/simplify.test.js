import { expect, onTestFinished, test } from 'vitest'
import { houseOf, strip, wall } from '../support/houses.js'
import { openWindow } from './window-driver.js'

test('the switch widens a strip under its jack studs, and tells what that costs', async () => {
  const loads = [
    { type: 'D', plf: 600 },
    { type: 'L', plf: 1100 },
  ]
  const house = houseOf([
    wall('A', [0, 0], [30, 0], { loads, openings: [{ id: 'H', start: 6, width: 8 }] }),
    strip('F', [0, 0], [30, 0]),
  ])
  const app = await openWindow({ house, viewport: { width: 1500, height: 900 } })
  onTestFinished(app.close)
  await app.settled()
  await app.page.getByText('Sizing', { exact: true }).click()
  await app.page.getByLabel('Simple to build').selectOption({ label: 'Yes' })
  await app.page.getByText(/changes the size of 1 member, which adds no wood and saves [\d.]+ cu yd/).waitFor()
  await app.select('F', 'Checks')
  const notes = app.page.getByText(/^Widen it to 36 in for a length of 36 in/)
  await notes.first().waitFor()
  expect(await notes.count()).toBe(2)
})
