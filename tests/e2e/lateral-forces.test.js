import { afterAll, beforeAll, expect, it } from 'vitest'
import { bracedGarage } from '../support/braced-garage.js'
import { draggedBox } from '../support/dragged-box.js'
import { openWindow } from './window-driver.js'

let app
beforeAll(async () => {
  app = await openWindow({ house: draggedBox() })
})
afterAll(() => app?.close())

it('draws a collector on request, and leads from it to its calculation and its trace', async () => {
  const { page, inspector } = app
  const drawn = () => page.locator('[data-force]').evaluateAll((all) => all.map(({ dataset }) => dataset.force))
  await app.chooseCase('Seismic from south')
  expect(await drawn()).toEqual([])

  await page.getByLabel('Show forces').selectOption('Collectors')
  expect(await drawn()).toEqual(['collector E'])
  expect(await page.locator('[data-tag] text').allTextContents()).toEqual(['T 672 lb'])
  await app.button('Key to the plan').click()
  await page.getByText('Collector: tension solid, compression dashed').waitFor()
  await page.keyboard.press('Escape')

  const { x, y, width, height } = await page.locator('[data-force] .as-tension').boundingBox()
  await page.mouse.click(x + width / 2, y + (2 * height) / 3)
  await inspector.getByRole('heading', { name: 'E', exact: true }).waitFor()
  await inspector.getByRole('group', { name: 'Calculation for collector' }).getByText('= 672 lb').waitFor()
  expect((await app.rowsOf('Where this force comes from')).get('Roof')).toEqual(['672'])
  expect(await drawn()).toEqual(['collector E', 'source Roof'])
  expect([...(await app.rowsOf('Where it comes from')).keys()]).toContain('Roof')
  expect(await app.seriousViolations()).toEqual([])

  await page.getByLabel('Show forces').selectOption('Chords')
  await page.locator('[data-tag=Roof] rect').first().click({ force: true })
  await inspector.getByRole('group', { name: 'Calculation for chords' }).getByText('= 420 lb').waitFor()

  await app.tab('3D')
  await page.getByRole('group', { name: 'Loads' }).getByText('Chords ±420 lb').waitFor()
  await page.getByRole('group', { name: 'Loads' }).getByText('adds 420 lb').waitFor()
  expect(app.complaints).toEqual([])
})

it('traces a strap and a plate’s uplift under LRFD, and follows them from one load case to another', async () => {
  const garage = await openWindow({
    house: { ...bracedGarage, criteria: { ...bracedGarage.criteria, method: 'lrfd' } },
  })
  const { page, inspector } = garage
  try {
    await garage.chooseCase('Seismic from west')
    await page.getByLabel('Show forces').selectOption('Straps and plates')
    await page.locator('[data-tag=S] rect').first().click({ force: true })
    // v = 504 / 24, vo = v x 8 / 4.5, and F = vo x 4 x 6 / 10.
    await inspector.getByRole('group', { name: 'Calculation for strap' }).getByText('= 89.6 lb').waitFor()
    await garage.chooseCase('Seismic from east')
    expect((await garage.rowsOf('Where this force comes from')).get('Roof')).toEqual(['90'])

    await garage.select('N', 'Trace')
    await inspector.getByText('Plate uplift', { exact: true }).click()
    // 504 / (0.906 x 16)
    expect((await garage.rowsOf('Where this force comes from')).get('Roof')).toEqual(['35'])
    await garage.tab('3D')
    await page.getByRole('group', { name: 'Loads' }).getByText('Plate uplift ↑ 35 plf').waitFor()
    expect(garage.complaints).toEqual([])
  } finally {
    await garage.close()
  }
})
