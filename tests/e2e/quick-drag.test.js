import { expect, it, onTestFinished } from 'vitest'
import { deck } from './support/deck.js'
import { sketching } from './support/sketching.js'
import { openWindow } from './window-driver.js'

it('a quick drag keeps the plan and the load carried current, and fades the rest until it pauses', async () => {
  const app = await openWindow({ house: deck() })
  onTestFinished(() => app.close())
  const [{ page }, draw] = [app, sketching(app)]
  /** Its text, and whether it is faded. */
  const read = (locator) => locator.evaluate((node) => [node.textContent, !!node.closest('[aria-busy=true]')])
  const output = (name) => read(page.locator(`output[aria-label="${name}"]`))

  // P2, at x ft along the beam, takes 6,000 x 10 / x lb.
  await app.select('P2', 'Results')
  await app.settled()
  await draw.hold([20, 12], [16, 12])
  await expect.poll(() => output('Design load')).toEqual(['3,750 lb', false])
  await app.settled()

  // With the clock stopped, each step after the first follows the last at once.
  await page.clock.install({ time: 0 })
  await page.clock.pauseAt(60_000)
  await draw.point([15, 12])
  await expect.poll(() => output('Load carried')).toEqual(['4,000 lb', false])
  await page.clock.runFor(40)
  await expect.poll(() => output('Design load')).toEqual(['4,000 lb', false])
  await draw.point([12, 12])
  await expect.poll(() => output('Load carried')).toEqual(['5,000 lb', false])
  await page.locator('output[aria-label="Design load"]').evaluate((output) => {
    const line = output.closest('.results')
    new MutationObserver(() => (window.firstOpacity ??= getComputedStyle(line).opacity)).observe(line, {
      attributeFilter: ['aria-busy'],
    })
  })
  await draw.point([19, 12])
  await expect.poll(() => output('Load carried')).toEqual(['3,158 lb', false])
  expect(await read(draw.plan.locator('[data-tag=P2]'))).toEqual([expect.stringContaining('3,158 lb'), false])
  expect(await output('Design load')).toEqual(['4,000 lb', true])
  expect(await page.evaluate(() => window.firstOpacity)).toBe('0.35')
  expect((await output('Status'))[1]).toBe(true)
  expect((await read(page.locator('.load-legend .ticks')))[1]).toBe(true)

  await page.clock.resume()
  await expect.poll(() => output('Design load')).toEqual(['3,158 lb', false])
  expect(app.complaints).toEqual([])
})
