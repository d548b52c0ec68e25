import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { fixture } from '../support/command.js'
import { sketching } from './support/sketching.js'
import { openWindow } from './window-driver.js'

let app, draw
beforeAll(async () => {
  const house = JSON.parse(readFileSync(fixture('typical-house.json'), 'utf8'))
  app = await openWindow({ house, viewport: { width: 1440, height: 900 } })
  draw = sketching(app)
})
afterAll(() => app?.close())

const boxesOf = (selector) =>
  draw.plan
    .locator(selector)
    .evaluateAll((all) => all.map((each) => ({ text: each.textContent, ...each.getBoundingClientRect().toJSON() })))
const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom

async function expectClear() {
  await app.settled()
  const [figures, tags] = [await boxesOf('.dimensions button'), await boxesOf('.label > g')]
  expect(figures.length).toBeGreaterThanOrEqual(3)
  expect(tags.filter((tag) => figures.some((figure) => meet(figure, tag))).map(({ text }) => text)).toEqual([])
  for (const id of ['P28', 'F-P28']) expect(await boxesOf(`[data-tag="${id}"]`)).toHaveLength(1)
}

it('the legend keeps a combination on one line', async () => {
  await app.settled()
  const name = draw.plan.locator('.load-legend').getByText('D + 0.75 L + 0.75 S (drift)', { exact: true })
  expect((await name.boundingBox()).height).toBeLessThan(22)
})

it('a post’s dimensions cover no tag, at rest, in a drag, or in half of the window', async () => {
  await app.select('P28', 'Trace')
  await expectClear()
  await draw.hold([28, 14], [25, 14])
  await expectClear()
  await draw.press('Escape')
  await app.page.mouse.up()
  await app.button(/side by side/i).click()
  await app.page.getByRole('tab', { name: 'Schedule', exact: true }).last().click()
  await expectClear()
  expect(app.complaints).toEqual([])
})
