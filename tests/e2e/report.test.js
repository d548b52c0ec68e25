import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { readPdf, readWorkbook } from '../support/documents.js'
import { beamOnPosts, openWindow } from './window-driver.js'

test('the package is previewed, stopped, chosen and saved; one member is printed; and the rest is exported', async () => {
  const app = await openWindow({ house: beamOnPosts('=B') })
  onTestFinished(app.close)
  const { page, folder, button, tab, fileMenu, pickFile } = app
  const pages = () => page.getByRole('status', { name: 'Pages' }).innerText()
  async function saveAs(name, file) {
    await pickFile(name)
    await page.getByText(`Saved ${file}`).waitFor()
    return folder.file(file)
  }

  // The first request is held back, so that there is always time to stop it.
  await page.route('**/api/render', () => undefined, { times: 1 })
  await fileMenu('Calculation package…')
  await button('Stop').click()
  await button('Make the pages').click()
  const drawing = page.getByRole('img', { name: 'Page 1', exact: true }).locator('canvas')
  const isInked = (canvas) =>
    canvas
      .getContext('2d')
      .getImageData(0, 0, canvas.width, canvas.height)
      .data.some((value) => value < 60)
  expect(await drawing.evaluate(isInked)).toBe(true)
  expect(await app.seriousViolations()).toEqual([])

  await page.getByRole('checkbox', { name: 'Key plans' }).uncheck()
  await tab('Members')
  const postsChosen = () => page.getByRole('checkbox', { name: /^P\d$/, checked: true }).count()
  expect(await postsChosen()).toBe(1)
  await tab('Contents')
  await page.getByRole('radio', { name: 'Every member' }).check()
  await tab('Members')
  expect(await postsChosen()).toBe(2)
  await page.getByRole('checkbox', { name: 'P2' }).uncheck()
  await tab('Cover')
  await page.getByRole('dialog').getByLabel('Job number').fill('26-014')
  await page.keyboard.press('Enter')
  writeFileSync(folder.file('set.pdf'), 'earlier')
  await button('Save PDF…').click()
  await pickFile('set')
  await button('Replace').click()
  await page.getByText('Saved set.pdf').waitFor()
  const set = await readPdf(folder.file('set.pdf'))
  const titles = set.bookmarks.map(({ title }) => title)
  expect(['P1', 'P2', 'Key plans'].map((title) => titles.includes(title))).toEqual([true, false, false])
  expect(set.pages[0].text).toContain('26-014')
  await button(/^Undo: /).waitFor()

  await app.select('F1', 'Trace')
  await button('Print F1').click()
  await page.getByRole('checkbox', { name: 'Full calculation of every check' }).uncheck()
  await expect.poll(pages).toBe('Page 1 of 1')
  await page.evaluate(
    () => (window.print = () => (window.printed = document.querySelectorAll('.printed-sheets canvas').length)),
  )
  await button('Print…').click()
  await page.waitForFunction(() => window.printed === 1)
  await button('Save PDF…').click()
  expect((await readPdf(await saveAs('one', 'one.pdf'))).text).toMatch(/^Carried 5,000$/m)

  await fileMenu('Export schedules as XLSX…')
  const [beam] = (await readWorkbook(await saveAs('schedules', 'schedules.xlsx'))).get('Beams')
  expect([beam.Mark, beam['Dead (lb)']]).toEqual(['=B', expect.closeTo(10_000, 6)])

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await tab('Schedule')
  await page
    .getByRole('group', { name: 'Schedules' })
    .getByRole('button', { name: /^Beams/ })
    .click()
  await fileMenu('Export the framing as IFC…')
  expect(readFileSync(await saveAs('framing', 'framing.ifc'), 'utf8')).toMatch(/=IFCBEAM\('.{22}',\$,'=B',/)
  await fileMenu('Export plans as DXF…')
  expect(existsSync(await saveAs('plans', 'plans.dxf'))).toBe(true)
  await page.getByRole('table', { name: 'Beams' }).getByRole('rowheader').hover()
  await button('Copy this table').click()
  await page.getByText('Copied the table').waitFor()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /\n"\t=B"\tBM-1\tmain\t.*\t10000\t10000\t5000\t/,
  )

  await tab('3D')
  await page.locator('.scene canvas:not(.blank)').waitFor()
  await fileMenu('Export the 3D view as PNG…')
  const png = readFileSync(await saveAs('view', 'view.png'))
  expect([png.toString('latin1', 1, 4), png.length > 30_000]).toEqual(['PNG', true])
  expect(app.complaints).toEqual([])
}, 300_000)
