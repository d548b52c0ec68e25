// `npm run dev` in the browser host, on a copy of the source that the tests edit.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { scratchFolder } from '../support/command.js'
import { launchBrowser } from './support/browser.js'

const ROOT = join(import.meta.dirname, '../..')
const COPIED = 'config resources shared src-main src-renderer package.json tsconfig.json electron.vite.config.ts'

const folder = scratchFolder()
let dev, address, browser, page
let printed = ''

beforeAll(async () => {
  for (const name of COPIED.split(' ')) cpSync(join(ROOT, name), folder.file(name), { recursive: true })
  symlinkSync(join(ROOT, 'node_modules'), folder.file('node_modules'), 'junction')
  const env = { ...process.env, LOADPATH_HOME: folder.file('.settings') }
  dev = spawn(process.execPath, ['config/dev.js', '--browser', '--no-open'], { cwd: folder.path, env })
  dev.stderr.on('data', (chunk) => (printed += chunk))
  address = await new Promise((found, failed) => {
    createInterface(dev.stdout).on('line', (line) => line.startsWith('http') && found(line))
    dev.on('close', () => failed(new Error(printed)))
  })
  browser = await launchBrowser()
  page = await browser.newPage({ reducedMotion: 'reduce' })
  page.setDefaultTimeout(90_000)
  await page.goto(address)
  await opened()
})
afterAll(async () => {
  await browser?.close()
  if (dev.kill()) await once(dev, 'close')
  folder.remove()
})

const opened = () => page.waitForFunction(() => document.title.endsWith('– Loadpath'))
const askExamples = (base, headers) => fetch(`${base}api/examples`, { method: 'POST', body: '[]', headers })

function edit(name, change) {
  const before = readFileSync(folder.file(name), 'utf8')
  expect(change(before)).not.toBe(before)
  writeFileSync(folder.file(name), change(before))
}

test('it answers on loopback, to its own page, and only with the token', async () => {
  const { hostname, origin } = new URL(address)
  expect(hostname).toBe('127.0.0.1')
  expect((await askExamples(address, { origin })).status).toBe(200)
  expect((await askExamples(address, { origin: 'http://elsewhere.invalid' })).status).toBe(403)
  expect((await askExamples(`${origin}/wrong/`)).status).toBe(404)
  const [{ statusCode }] = await once(get(address, { headers: { host: 'elsewhere.invalid' } }), 'response')
  expect(statusCode).toBe(403)
  expect(existsSync(folder.file('out'))).toBe(false)
})

test('an edit to a component arrives without a reload', async () => {
  await page.evaluate(() => (window.notReloaded = true))
  edit('src-renderer/App.vue', (text) => text.replace('<template>', '<template><p>Edited</p>'))
  await page.getByText('Edited', { exact: true }).waitFor({ state: 'attached' })
  expect(await page.evaluate(() => window.notReloaded)).toBe(true)
})

test('an edit to a script reloads the page', async () => {
  await page.evaluate(() => (window.notReloaded = true))
  appendFileSync(folder.file('src-renderer/stores/selection.ts'), 'Object.assign(window, { edited: true })\n')
  await page.waitForFunction(() => window.edited)
  expect(await page.evaluate(() => window.notReloaded)).toBeUndefined()
  await opened()
})

test('an edit to the engine restarts the host, even after one that did not build', async () => {
  const engine = 'src-main/engine/index.ts'
  edit(engine, (text) => `${text}\nnot TypeScript`)
  await expect.poll(() => printed).toContain('not TypeScript')
  expect((await askExamples(address)).status).toBe(200)

  await page.evaluate(() => (window.notReloaded = true))
  edit(engine, (text) => text.replace('not TypeScript', "console.error('Engine', 'edited')"))
  await expect.poll(() => printed).toContain('Engine edited')
  await page.waitForFunction(() => !window.notReloaded)
  await opened()
})
