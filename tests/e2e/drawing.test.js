import { afterAll, beforeAll, expect, it } from 'vitest'
import { emptyHouse } from '../../shared/house/defaults.ts'
import { sketching } from './support/sketching.js'
import { openWindow } from './window-driver.js'

let app, draw
beforeAll(async () => {
  app = await openWindow({ house: emptyHouse(), viewport: { width: 1500, height: 900 } })
  draw = sketching(app)
})
afterAll(() => app?.close())

const choose = (name, label) => app.field(name).selectOption({ label })
const option = (name) => draw.plan.getByLabel(name, { exact: true })

async function setOption(name, text) {
  await option(name).click()
  await draw.enter(text)
}

async function edit(at, id) {
  await draw.tool('Select')
  await app.settled()
  await draw.click(at)
  await app.inspector.getByRole('heading', { name: id, exact: true, level: 2 }).waitFor()
  await app.tab('Edit')
}

async function setHeight(level, feet) {
  await draw.tool('Select')
  await draw.press('Escape')
  await app.inspector.getByRole('group', { name: level, exact: true }).getByLabel('Height').fill(feet)
  await draw.press('Enter')
}

const addLevel = () => app.button('Add a level above').click()

/** The house of tests/published/cases/takedown/multi-story.json, whose inner pad takes 2,700 D + 3,600 L + 1,500 S. */
it('draws the booklet’s multi-story house from nothing, and reads 7,800 lb on an inner pad', async () => {
  await choose('Combinations', 'Hand method (sum)')
  await choose('Distribution', 'Tributary')
  await choose('Add self-weight', 'No')
  await setHeight('main', '3')

  // The crawl space: concrete walls, and three girders on three posts each.
  await draw.tool('Wall', 'Rectangle')
  expect(await option('Type').inputValue()).toBe('concrete')
  await draw.click([0, 0])
  await draw.enter('24 x 20')
  await draw.tool('Footing')
  await draw.click([3, 0], [24, 3], [3, 20], [0, 3])
  await draw.tool('Beam', 'Dropped')
  await draw.drag([0, 5], [24, 5])
  await draw.tool('Post', 'On a pad')
  await draw.click([6, 5], [12, 5], [18, 5])
  await edit([3, 5], 'B1')
  await choose('Continuous', 'No')
  await draw.tool('Select')
  await draw.press('Escape')
  await app.settled()
  await draw.drag([-3, 7.5], [27, 2.5])
  await draw.press('a')
  await draw.enter(`5' < 90`)
  await draw.tool('Floor')
  await draw.click([9, 8])

  // The first story, on the walls below.
  await addLevel()
  await setHeight('level 2', '8')
  await draw.tool('Wall', 'Chain')
  await draw.click([0.2, 0.3], [23.8, 0.3], [24.2, 19.7], [0.3, 20.2], [0, 0], [0, 10], [24, 10])
  await draw.tool('Opening', 'Garage door')
  await setOption('Width', `10'`)
  await draw.click([12, 0])
  await draw.tool('Floor')
  await draw.click([9, 8])
  await edit([3, 10], 'W9')
  await app.type('Dead load', '7')

  // The second, whose middle wall rises to the ridge.
  await addLevel()
  await draw.tool('Wall', 'Rectangle')
  await draw.drag([0, 0], [24, 20])
  await draw.press('x')
  await option('Type').selectOption({ label: 'Up to the roof' })
  await draw.drag([0, 10], [24, 10])
  await draw.tool('Roof')
  await option('Framing').selectOption({ label: 'Rafters' })
  await setOption('Pitch', '4.5')
  await setOption('Overhang', '2')
  await draw.click([9, 6], [0, 5], [24, 5])
  await edit([3, 10], 'W14')
  await app.type('Dead load', '8')
  await app.select('R1', 'Edit')
  await choose('Dead load is on', 'Plan area')
  await app.type('Snow', '25')
  await app.type('Roof live load', '0')

  await draw.tool('Select')
  await draw.press('Escape', 'PageDown', 'PageDown')
  await expect.poll(() => draw.plan.locator('[data-tag="F10"]').textContent()).toContain('7,800 lb')
  expect(await app.balance()).not.toContain('unresolved')
  expect(app.complaints).toEqual([])
})
