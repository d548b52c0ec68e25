import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { readHouse } from '../../src-main/project/files.ts'
import { readPdf } from '../support/documents.js'
import { beamOnPosts, openWindow } from './window-driver.js'

async function open(house) {
  const app = await openWindow({ house })
  onTestFinished(app.close)
  const { page, folder, button, pickFile } = app
  await app.fileMenu('Save As…')
  await pickFile('job.loadpath')
  await page.getByText('Saved job.loadpath').waitFor()
  async function saveAs(label, name) {
    await button(label).click()
    await pickFile(name)
    await page.getByRole('dialog').getByText(`Saved ${name}`).waitFor()
    return folder.file(name)
  }
  async function savedHouse() {
    await page.keyboard.press('Control+s')
    await page.waitForFunction(() => !document.title.startsWith('•'))
    return readHouse(folder.file('job.loadpath'))
  }
  return { ...app, saveAs, savedHouse, textbox: (name) => page.getByRole('textbox', { name, exact: true }) }
}

test('tags, grid lines and notes are moved by pointer and by keys, undone and saved, with no new analysis', async () => {
  const app = await open(beamOnPosts())
  const { page, button, fileMenu, settled, savedHouse, textbox } = app
  const { keyboard, mouse } = page
  await settled()
  let analyses = 0
  page.on('request', (request) => (analyses += request.url().endsWith('/api/analyze')))

  // The first request is held back, so that there is always time to stop it.
  await page.route('**/api/render', () => undefined, { times: 1 })
  await fileMenu('Drawing set…')
  await button('Stop').click()
  await button('Draw the sheets').click()
  const sheet = page.getByRole('dialog').getByRole('application')
  await sheet.press('PageDown')
  expect(await sheet.getAttribute('aria-label')).toBe('Sheet S-1, Foundation plan')

  const list = page.getByLabel('Tag, note or grid line')
  async function middle() {
    const { x, y, width, height } = await page.locator('.handle.selected rect').boundingBox()
    return [x + width / 2, y + height / 2]
  }
  await list.selectOption(await list.locator('option', { hasText: /^PAD/ }).first().getAttribute('value'))
  await mouse.move(...(await middle()))
  for (let i = 0; i < 4; i++) await mouse.wheel(0, -150)
  await settled()
  const [x, y] = await middle()
  await mouse.move(x, y)
  await mouse.down()
  await mouse.move(x + 120, y + 110, { steps: 4 })
  await mouse.up()
  await settled()
  expect(await middle()).toEqual([expect.closeTo(x + 120, -0.5), expect.closeTo(y + 110, -0.5)])
  const isInkedAt = (canvas, [left, top]) => {
    const box = canvas.getBoundingClientRect()
    const [u, v] = [left - box.left, top - box.top].map((pixels) => (pixels * canvas.width) / box.width)
    const { data } = canvas.getContext('2d').getImageData(u - 20, v - 20, 40, 40)
    return data.some((value) => value < 60)
  }
  const picture = page.locator('.tile canvas').last()
  await expect.poll(() => picture.evaluate(isInkedAt, [x + 120, y + 110]), { timeout: 30_000 }).toBe(true)

  const [{ by }] = (await savedHouse()).sheets.moves
  await keyboard.press('ArrowRight')
  await keyboard.press('ArrowRight')
  const [{ by: nudged }] = (await savedHouse()).sheets.moves
  expect([nudged[0] > by[0], nudged[1]]).toEqual([true, by[1]])
  await keyboard.press('Delete')
  expect((await savedHouse()).sheets).toBeUndefined()
  await keyboard.press('Control+z')
  expect((await savedHouse()).sheets.moves[0].by).toEqual(nudged)

  await list.selectOption({ label: 'Grid line 2' })
  await sheet.press('Shift+ArrowLeft')
  expect(await textbox('Offset of the grid line').inputValue()).toBe(`-1'-0"`)
  await textbox('Offset of the grid line').fill('2 3/4"')
  await keyboard.press('Enter')
  await settled()

  await button('Add a note').click()
  await keyboard.press('Escape')
  expect(await button('Add a note').getAttribute('aria-pressed')).toBe('false')
  const [left, top] = await middle()
  await button('Add a note').click()
  await mouse.click(left - 40, top + 60)
  await keyboard.type('Sewer <b> below')
  await keyboard.press('Enter')
  for (const text of ['Call before digging', 'A mistake']) {
    await button('Add a general note').click()
    await keyboard.type(`${text}\n`)
  }
  await button('Delete note N3').click()
  await button('N1, on S-1').waitFor()
  expect(await app.seriousViolations()).toEqual([])

  const { grid, notes } = (await savedHouse()).sheets
  expect(grid).toEqual([{ line: expect.any(String), by: expect.closeTo(2.75 / 12, 6) }])
  expect(notes).toMatchObject([{ text: 'Sewer <b> below', drawing: 'foundation' }, { text: 'Call before digging' }])
  const pdf = await readPdf(await app.saveAs('Save PDF…', 'set.pdf'))
  expect(pdf.text).toMatch(/call before digging/i)
  expect(pdf.text).toContain('Sewer <b> below')
  expect(pdf.text).toContain(`10'-2 3/4"`)
  expect([analyses, app.complaints]).toEqual([0, []])
}, 300_000)

test('the title block is filled in, a bad logo is refused, and a failing house is not for construction', async () => {
  const house = beamOnPosts()
  house.elements[0].member = { section: '2x4' }
  const app = await open(house)
  const { page, button, tab, fileMenu, saveAs, textbox } = app
  await fileMenu('Drawing set…')
  await page.getByText(/NOT FOR CONSTRUCTION, because the house has \d failing member/).waitFor()
  await page.getByRole('combobox', { name: 'Paper' }).selectOption('11x17')

  await tab('Title block')
  await textbox('Firm').fill('Acme Structural\n12 Main St')
  await button('Add a revision').click()
  await textbox('Revision 1: what changed').fill('Plan check')
  await textbox('North').fill('30')
  const png = await page.screenshot()
  async function chooseLogo(name, buffer) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Choose a logo…').click()])
    await chooser.setFiles({ name, mimeType: 'image/png', buffer })
  }
  for (const [name, buffer, words] of [
    ['words.png', Buffer.from('Acme'), 'is not a PNG or JPEG picture'],
    ['cut.png', png.subarray(0, 40), 'is damaged'],
    ['huge.png', Buffer.concat([png, Buffer.alloc(10 * 2 ** 20)]), 'is over 10 MB'],
  ]) {
    await chooseLogo(name, buffer)
    await page.getByRole('alert').getByText(`${name} ${words}`).waitFor()
  }
  await chooseLogo('acme.png', png)
  await button('Remove logo').waitFor()
  expect(await app.seriousViolations()).toEqual([])

  const path = await saveAs('Save PDF…', 'set.pdf')
  for (const { text } of (await readPdf(path)).pages)
    for (const words of ['Acme Structural', 'Plan check', 'NOT FOR CONSTRUCTION']) expect(text).toContain(words)
  // The screenshot is 1,280 pixels wide, and the sheet is 17 by 11 inches.
  for (const mark of ['/Width 1000', '/MediaBox [0 0 1224 792]']) expect(readFileSync(path, 'latin1')).toContain(mark)
  expect(readFileSync(await saveAs('Save DXF…', 'set.dxf'), 'utf8')).toContain('Acme Structural')
  await page.getByText('A DXF holds no pictures').waitFor()

  const saved = await app.savedHouse()
  expect(saved.sheets).toMatchObject({ logo: saved.attachments[0].id, northDeg: 30 })
  await button('Close').click()
  const [download] = await Promise.all([page.waitForEvent('download'), fileMenu('Download as JSON')])
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toEqual(saved)

  await page.reload()
  await app.settled()
  await fileMenu('Drawing set…')
  expect(await page.getByRole('combobox', { name: 'Paper' }).inputValue()).toBe('11x17')
  expect(app.complaints).toEqual([])
}, 300_000)
