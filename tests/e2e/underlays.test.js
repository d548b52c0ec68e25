import { readFileSync, writeFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { loadpath } from '../support/command.js'
import { boxPdf, cabinDxf, scannedPdf } from '../support/drawings.js'
import { about } from '../support/houses.js'
import { sketching } from './support/sketching.js'
import { openWindow } from './window-driver.js'

let app, page, draw
const requests = []
beforeAll(async () => {
  const levels = ['main', 'upper'].map((id) => ({ id, height: 8 }))
  app = await openWindow({ house: { format: 'loadpath/1', levels, elements: [] } })
  page = app.page
  draw = sketching(app)
  // Playwright catches choosers only once the browser has heard of a listener, and a click could come before that.
  page.on('filechooser', () => undefined)
  page.on('request', (request) => requests.push({ url: request.url(), body: request.postData() ?? '' }))
})
afterEach(() => expect(app.complaints).toEqual([]))
afterAll(() => app?.close())

const panel = (name) => app.inspector.getByRole('button', { name, exact: true })
const choose = (name, label) => app.inspector.getByRole('combobox', { name }).selectOption({ label })
const size = () => page.getByLabel('Size of the underlay').innerText()
const painted = () => page.locator('canvas[data-sharp=true]').waitFor()

async function showLevel(id) {
  await page.locator(`[data-level=${id}] .level`).click()
  await page.getByRole('group', { name: 'Underlay' }).getByRole('button').first().click()
}

async function give(name, buffer) {
  writeFileSync(app.folder.file(name), buffer)
  const chooser = page.waitForEvent('filechooser')
  await panel(/^(Choose a file|Replace)…$/).click()
  await (await chooser).setFiles(app.folder.file(name))
}

/** What the underlay shows at a point of the plan. */
async function inkAt(at) {
  await painted()
  return page.getByRole('img', { name: 'Underlay' }).evaluate(
    (canvas, [x, y]) => {
      const { left, top } = canvas.getBoundingClientRect()
      const { data } = canvas.getContext('2d').getImageData(x - left - 1, y - top - 1, 3, 3)
      return data.some((red, i) => i % 4 === 0 && red < 100 && data[i + 3] > 60)
    },
    await draw.pixelOf(at),
  )
}

async function saved() {
  await app.fileMenu('Save')
  await page.getByText('Unsaved', { exact: true }).waitFor({ state: 'detached' })
  const json = app.folder.file(`${crypto.randomUUID()}.json`)
  expect(await loadpath('convert', app.folder.file('job.loadpath'), json)).toMatchObject({ code: 0 })
  return { json, house: JSON.parse(readFileSync(json, 'utf8')) }
}

it('says what to do with a file that cannot be an underlay', async () => {
  await showLevel('main')
  for (const [name, buffer, words] of [
    ['plan.dwg', Buffer.from('AC1032\0\0\0'), 'use Save As and choose DXF'],
    ['locked.pdf', await boxPdf({ userPassword: 'key' }), 'locked.pdf is locked with a password'],
    ['short.pdf', Buffer.from('%PDF-1.7\n'), 'short.pdf is damaged'],
    ['short.png', Buffer.from('\x89PNG\r\n', 'latin1'), 'short.png is damaged'],
    ['huge.png', Buffer.alloc(21 * 2 ** 20), 'huge.png is 21 MB, and an underlay may be at most 20 MB'],
  ]) {
    await give(name, buffer)
    await page.getByText(words).waitFor()
  }
  expect(await app.button('Undo').isDisabled()).toBe(true)
})

it("corrects a DXF's units, scales it, and draws between the faces of its walls", async () => {
  await give('cabin.dxf', cabinDxf())
  // 294 x 235 in, of which the notes are the lowest 37.
  await expect.poll(size).toBe(`24'-6" × 19'-7"`)
  await app.inspector.getByText('The file says millimeters').waitFor()
  await choose('Units', 'Feet')
  await expect.poll(size).toBe(`294'-0" × 235'-0"`)
  await draw.press('Control+z')
  await painted()

  // The drawing's origin is at (0, 3 ft). Its line of notes is 24'-6" long.
  await panel('Set the scale').click()
  await draw.click([-0.2, -0.4], [24.2, -0.4])
  await draw.enter('49')
  await expect.poll(size).toBe(`49'-0" × 39'-2"`)
  await choose('Units', 'Inches')
  await draw.press('Control+z', 'Control+z')
  await panel('Move').click()
  await draw.click([-0.25, 19.25])
  await draw.enter('-0.25, 16.25')

  await draw.tool('Wall')
  await draw.click([0.15, 16.15], [23.85, 15.85])
  await draw.press('Escape', 'Escape')
  await app.fileMenu('Save As…')
  await app.pickFile('job')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  expect((await saved()).house.elements).toMatchObject([about({ kind: 'wall', from: [0, 16], to: [24, 16] })])
})

it('turns a layer off, and makes walls from another once they are accepted', async () => {
  expect(await inkAt([10, -40 / 12])).toBe(true)
  await app.inspector.getByRole('checkbox', { name: 'NOTES' }).uncheck()
  await expect.poll(() => inkAt([10, -40 / 12])).toBe(false)

  await panel('Make walls from A-WALL').click()
  await page.getByText('4 walls and 2 openings').waitFor()
  expect(await app.seriousViolations()).toEqual([])
  await draw.click([15, 3])
  await page.getByText('3 walls and 1 opening').waitFor()
  expect(await draw.idsOf('wall')).toHaveLength(1)
  await app.button('Accept').click()
  await expect.poll(() => draw.idsOf('wall')).toHaveLength(4)
  await draw.press('Control+z')
  await expect.poll(() => draw.idsOf('wall')).toHaveLength(1)
  await draw.press('Control+Shift+z')
})

it('scales a page of a PDF, lines it up with the level below, and draws on it', async () => {
  await showLevel('upper')
  await give('sheets.pdf', await boxPdf())
  await choose('Page', '2 of 2')
  await app.inspector.getByText('This scale is only a guess').waitFor()
  const placed = async () => (await saved()).house.levels[1].underlay
  const onPage = ({ origin, feetPerUnit }, ...points) => points.map((at, i) => origin[i] + at * feetPerUnit)

  const guess = await placed()
  await panel('Set the scale').click()
  await draw.click(onPage(guess, 100, 100), onPage(guess, 500, 100))
  await draw.enter(`24'`)
  const scaled = await placed()
  expect(scaled.feetPerUnit).toBeCloseTo(24 / 400, 3)
  expect(scaled).not.toHaveProperty('unscaled')

  await panel('Line up levels').click()
  await draw.click(onPage(scaled, 100, 100))
  await page.getByText('This is the underlay of main').waitFor()
  await painted()
  await draw.click([-0.3, -0.3])
  // The outside corner of the cabin is at (-3 in, -3 in).
  for (const feet of onPage(await placed(), 100, 100)) expect(Math.abs(feet + 0.25)).toBeLessThan(0.1)

  await app.inspector.getByRole('slider', { name: 'Opacity' }).fill('30')
  await panel('Lock the underlay').click()
  expect(await panel('Move').isDisabled()).toBe(true)
  await draw.tool('Wall')
  await draw.click([0.1, 0.1], [23.9, 0.1])
  await draw.press('Escape', 'Escape')
  expect(await draw.idsOf('wall')).toEqual(['W5'])
})

it('has sent each file once, never to the engine, and has asked nothing of any other host', () => {
  const carrying = (start) =>
    requests.filter(({ body }) => body.includes(start)).map(({ url }) => url.split('/').at(-1))
  expect(carrying(cabinDxf().toString('base64'))).toEqual(['holdAttachment'])
  expect(carrying(Buffer.from('%PDF-1').toString('base64'))).toEqual(['holdAttachment'])
  expect(requests.filter(({ url }) => !url.startsWith(app.host.address) && !url.startsWith('blob:'))).toEqual([])
})

it('opens them again, after convert has taken the project to JSON and back', async () => {
  const { json, house } = await saved()
  expect(house.attachments[0]).toMatchObject({ name: 'cabin.dxf', data: cabinDxf().toString('base64') })
  expect(house.levels[1].underlay).toMatchObject({ page: 2, opacity: 0.3, locked: true })
  await loadpath('convert', json, app.folder.file('back.loadpath'))
  for (const name of ['job', 'back']) {
    await app.fileMenu('Open…')
    await app.pickFile(`${name}.loadpath`)
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    await app.tab('Plan')
    await showLevel('upper')
    expect(await draw.idsOf('wall')).toEqual(['W5'])
    // The black box is 24 x 12 ft.
    await expect.poll(async () => [await inkAt([23, 11]), await inkAt([23, 12.5])]).toEqual([true, false])
    await showLevel('main')
    await expect.poll(size).toBe(`24'-6" × 19'-7"`)
    expect([await inkAt([10, 16.25]), await inkAt([10, 8])]).toEqual([true, false])
  }
})

it.each(['png', 'jpeg'])('takes a %s that is dropped on the window, and turns it', async (type) => {
  await page.evaluate(async (type) => {
    const canvas = new OffscreenCanvas(400, 200)
    Object.assign(canvas.getContext('2d'), { fillStyle: 'black' }).fillRect(0, 0, 400, 200)
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(new File([await canvas.convertToBlob({ type: `image/${type}` })], `scan.${type}`))
    dispatchEvent(new DragEvent('drop', { dataTransfer }))
  }, type)
  await app.inspector.getByText(`scan.${type}`, { exact: true }).waitFor()
  // Unscaled, it is 80 x 40 ft about the middle of the house, (12, 8).
  await expect.poll(async () => [await inkAt([40, 8]), await inkAt([12, 30])]).toEqual([true, false])
  await app.type('Angle', '90')
  await expect.poll(async () => [await inkAt([40, 8]), await inkAt([12, 30])]).toEqual([false, true])
  await panel('Turn square').click()
  await draw.click([0, 0], [30, 3])
  // That line rose at atan(0.1) = 5.7°.
  await expect.poll(async () => Number(await app.field('Angle').inputValue())).toBeCloseTo(84.3, 0)
  await panel('Remove the underlay').click()
  await page.getByRole('img', { name: 'Underlay' }).waitFor({ state: 'detached' })
})

it('shows a scanned page', async () => {
  await give('scanned.pdf', await scannedPdf())
  await app.inspector.getByText('scanned.pdf', { exact: true }).waitFor()
  // It takes the place of the sheet upstairs, which is about 36 x 24 ft from (-6, -6).
  await expect.poll(async () => [await inkAt([3, 6]), await inkAt([22, 6])]).toEqual([false, true])
})
