import { afterAll, beforeAll, expect, it } from 'vitest'
import { readHouse } from '../../src-main/project/files.ts'
import { SOUTH_TIE, tiedCabin } from '../support/tied-cabin.js'
import { openWindow } from './window-driver.js'

let app, joint
beforeAll(async () => {
  app = await openWindow({ house: tiedCabin([{ ...SOUTH_TIE, use: 'No such tie' }]) })
  joint = app.inspector.getByRole('region', { name: 'Joint' })
})
afterAll(() => app?.close())

const heading = (name) => joint.getByRole('heading', { name, exact: true }).waitFor()

async function clickOn(locator) {
  const { x, y, width, height } = await locator.boundingBox()
  await app.page.mouse.click(x + width / 2, y + height / 2)
}

it('leads from a problem to its joint, and removes a lock that does not fit', async () => {
  await app.select('R', 'Trace')
  await app.inspector.getByRole('button', { name: /is locked to "No such tie"/ }).click()
  await heading('Tie')
  await app.inspector.getByRole('button', { name: 'Remove the lock' }).click()
  await joint.getByText('Chosen automatically.').waitFor()
})

it('opens a joint from the plan, shows its calculation, and locks, saves and unlocks it', async () => {
  const { page } = app
  await joint.getByRole('button', { name: 'All results of R' }).click()
  await app.settled()
  await clickOn(page.locator('[data-joint-mark^="R, tie on N"]'))
  await joint.getByRole('button', { name: 'N', exact: true }).waitFor()
  await joint.getByRole('list', { name: 'Checks of the joint' }).getByRole('button').first().click()
  await joint.getByRole('group', { name: /^Calculation for/ }).waitFor()
  expect(await app.seriousViolations()).toEqual([])

  const other = joint.locator('[aria-current=false]').first()
  const use = await other.locator('.name').innerText()
  await other.click()
  await joint.locator('[aria-current=true]').getByText(use, { exact: true }).waitFor()
  await app.fileMenu('Save As…')
  await app.pickFile('job')
  await expect.poll(() => page.title(), { timeout: 30_000 }).toBe('job.loadpath – Loadpath')
  expect((await readHouse(app.folder.file('job.loadpath'))).joints).toEqual([{ ...SOUTH_TIE, on: 'N', use }])

  await joint.getByRole('button', { name: 'Unlock' }).click()
  await joint.getByText('Chosen automatically.').waitFor()
  await page.keyboard.press('Control+z')
  await joint.getByText(`Locked to ${use}.`).waitFor()
})

it('opens the joint of a link in the graph', async () => {
  const { page } = app
  await page.keyboard.press('Escape')
  await app.tab('Graph')
  await app.settled()
  const ribbon = page.locator(`.ribbon[data-key='["#R","#S"]']`)
  const { x, y } = await ribbon.locator('path:last-child').evaluate((line) => {
    const { x, y } = line.getPointAtLength(line.getTotalLength() / 2).matrixTransform(line.getScreenCTM())
    return { x, y }
  })
  await page.mouse.click(x, y)
  await heading('Tie')
  await joint.getByRole('button', { name: 'S', exact: true }).waitFor()
  expect(await ribbon.getAttribute('class')).toContain('joined')
})

it('traces the load in that joint alone, and goes back to the whole roof', async () => {
  const { page, inspector } = app
  await app.tab('Trace')
  await inspector.getByRole('region', { name: 'Trace of the joint' }).waitFor()
  await page.getByText('Only the pounds that pass through the selected joint').waitFor()
  const ends = async () => [...(await app.rowsOf('Where it ends')).keys()]
  expect((await ends()).filter((name) => name.startsWith('F-'))).toEqual(['F-S'])
  expect(await app.seriousViolations()).toEqual([])
  await inspector.getByRole('button', { name: 'Whole trace of R' }).click()
  await expect.poll(ends).toContain('F-N')
})

it('shows a roof’s chain under Uplift, and opens its weakest link from the 3D view', async () => {
  const { page, inspector } = app
  await app.button(/^Load case/).click()
  await page.getByRole('menuitemradio', { name: /^Uplift/ }).click()
  await app.select('R', 'Trace')
  const links = inspector.getByRole('list', { name: 'Chain to the ground' }).getByRole('listitem')
  const weakest = await links.filter({ hasText: 'Weakest link' }).locator('.figure').innerText()
  expect(Number(weakest)).toBe(Math.max(...(await links.locator('.figure').allInnerTexts()).map(Number)))
  expect(await app.seriousViolations()).toEqual([])

  await app.tab('3D')
  await page
    .getByRole('group', { name: 'Joint marks' })
    .getByRole('button', { name: /weakest link/i })
    .click()
  expect(await joint.locator('.status b').innerText()).toBe(weakest)
  expect(app.complaints).toEqual([])
})
