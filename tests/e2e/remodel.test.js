import { afterAll, beforeAll, expect, test } from 'vitest'
import { openWindow } from './window-driver.js'

let app, page
const offer = () => page.getByRole('region', { name: 'Is this house already built?' })

async function remove(id) {
  await app.select(id, 'Trace')
  await app.button(`Delete ${id}`).click()
  await app.settled()
}

beforeAll(async () => {
  app = await openWindow()
  page = app.page
})
afterAll(() => app?.close())

test('a strip names the header whose jack stud loads it', async () => {
  await app.select('F8', 'Trace')
  // The wall is 8 ft high, and the load spreads at 45° each way.
  expect(await app.inspector.getByText(/from H11, spread over 16 ft$/).innerText()).toMatch(/^[\d,]+ lb/)
})

test('a beam lists its loads added together, and says what its deflection holds', async () => {
  await app.select('Girder', 'Results')
  await app.button(/^List \d+ loads/).click()
  const list = await app.inspector.getByRole('list', { name: 'Loads added together' }).innerText()
  // 14 ft of each floor, at 40 and 30 psf.
  expect(list).toMatch(/21'-0" to 24'-0"\s+L 980 plf/)
  expect(await app.inspector.getByText(/This deflection is immediate/).count()).toBe(1)
})

test('beside another view, the graph can be read, and a fit still shows all of it', async () => {
  await app.button('Two views side by side').click()
  await page.getByRole('tab', { name: 'Graph' }).last().click()
  const graph = page.getByRole('tabpanel', { name: 'Graph' })
  const typeSize = () =>
    graph
      .locator('[data-id=Girder] text')
      .first()
      .evaluate((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a)
  const outOfSight = () =>
    graph.evaluate((view) => {
      const { left, right } = view.getBoundingClientRect()
      const cards = [...view.querySelectorAll('.card')].map((card) => card.getBoundingClientRect())
      return cards.filter((card) => card.left < left || card.right > right).length
    })
  await app.select('F2', 'Trace')
  await graph.getByText('Only the pounds that pass through F2').waitFor()
  await expect.poll(typeSize).toBeGreaterThan(8.5)
  expect(await outOfSight()).toBe(0)

  await graph.getByRole('application').press('Escape')
  await graph.getByText(/Drag to see the rest/).waitFor()
  await expect.poll(typeSize).toBeGreaterThan(8.5)
  await graph.getByRole('button', { name: 'Fit to view' }).click()
  await expect.poll(outOfSight).toBe(0)
})

test('taking out a post leads to a comparison with the house that had it', async () => {
  expect(await offer().count()).toBe(0)
  await remove('P3')
  expect(await offer().innerText()).toContain('You took out P3.')
  expect(await app.seriousViolations()).toEqual([])
  await page.getByRole('menuitem', { name: 'What if', exact: true }).click()
  await page.getByRole('menuitem', { name: 'Keep as a baseline…' }).click()
  await page.getByText('This baseline will not include P3').waitFor()
  await app.button('Cancel').click()
  await app.button('See what has to be added…').click()
  expect(await page.getByRole('radio', { name: 'As it was opened' }).isChecked()).toBe(true)
  await app.button('Keep').click()
  expect(await page.locator('[data-change=Girder]').innerText()).toContain('Now fails')
  expect(await offer().count()).toBe(0)
})

test('no line of a problem ends inside the name of a combination, at any width', async () => {
  await app.button(/^Problems/).click()
  const message = page.getByRole('region', { name: 'Problems' }).locator('.message', { hasText: 'D + L' }).first()
  const broken = await message.evaluate((element) => {
    const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT)
    while (texts.nextNode() && !texts.currentNode.data.includes('D + L'));
    const [range, start] = [new Range(), texts.currentNode.data.indexOf('D + L')]
    range.setStart(texts.currentNode, start)
    range.setEnd(texts.currentNode, start + 'D + L'.length)
    return Array.from({ length: 100 }, (_, i) => 150 + 4 * i).filter((width) => {
      element.style.width = `${width}px`
      return range.getClientRects().length > 1
    })
  })
  expect(broken).toEqual([])
})

test('members that lost load only leaves in doubt are counted, and not listed', async () => {
  await remove('Center 1')
  await page.getByText(/Not checked until then, and not listed: \d+ members/).waitFor()
  const listed = (id) => page.locator(`[data-change="${id}"]`).count()
  expect(await Promise.all(['Deck beam', 'F14', 'Trimmer E', 'F8'].map(listed))).toEqual([0, 0, 1, 1])
  expect(app.complaints).toEqual([])
})
