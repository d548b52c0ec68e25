import { readFileSync, writeFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import manifest from '../../../package.json'
import { fixture, loadpath, scratchFolder, startHost } from '../../support/command.js'
import { beam, founded, houseOf, post } from '../../support/houses.js'

const folder = scratchFolder()
afterAll(folder.remove)

function saved(name, house) {
  writeFileSync(folder.file(name), JSON.stringify(house))
  return folder.file(name)
}

// 200 plf on 10 ft puts 1,000 lb on each post.
const girder = beam('B1', [0, 0], [10, 0], { loads: [{ type: 'D', plf: 200 }] })
const sound = houseOf([girder, founded(post('P1', [0, 0]), post('P2', [10, 0]))])
const SOUND = saved('sound.json', sound)

test('--version and --help', async () => {
  expect(await loadpath('--version')).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: '' })
  const { code, stdout } = await loadpath('--help')
  expect(code).toBe(0)
  for (const word of ['analyze', 'trace', 'convert', '--browser', '--no-open']) expect(stdout).toContain(word)
})

test('analyze prints tables for people, and JSON for programs', async () => {
  const [tables, json] = await Promise.all([loadpath('analyze', SOUND), loadpath('analyze', SOUND, '--json')])
  expect([tables.code, json.code]).toEqual([0, 0])
  expect(tables.stdout).toMatch(/F-P1 +footing +1,000 /)
  expect(tables.stdout).toMatch(/At the ground +2,000\n/)
  expect(JSON.parse(json.stdout).members['F-P2'].load.D).toBeCloseTo(1000)
})

test('a house with an error gives exit 1, and its results', async () => {
  const file = saved('hanging.json', houseOf([girder, founded(post('P1', [0, 0])), post('P\u001b[2J', [10, 0])]))
  const { code, stdout } = await loadpath('analyze', file)
  expect(code).toBe(1)
  expect(stdout).toMatch(/Unresolved +1,000\n/)
  expect(stdout).toContain(`error: Post P [2J has nothing under it at (10'-0", 0'-0")`)
})

test('trace prints where the load comes from and where it goes', async () => {
  const { code, stdout } = await loadpath('trace', SOUND, 'P1')
  expect(code).toBe(0)
  expect(stdout).toMatch(/Comes from\n.*\n +B1 +beam +1,000\n/)
  expect(stdout).toMatch(/Ends\n.*\n +F-P1 +the ground +1,000\n/)
})

test('convert goes both ways, and analyze leaves its input as it was', async () => {
  const [project, back] = [folder.file('a.loadpath'), folder.file('back.json')]
  expect((await loadpath('convert', fixture('typical-house.json'), project)).code).toBe(0)
  const before = readFileSync(project)
  expect(JSON.parse((await loadpath('analyze', project, '--json')).stdout).totals.unresolved).toEqual({})
  expect(readFileSync(project).equals(before)).toBe(true)
  await loadpath('convert', project, back)
  expect(JSON.parse(readFileSync(back))).toEqual(JSON.parse(readFileSync(fixture('typical-house.json'))))
})

test.each([
  [['analyze', folder.file('none.json')], 'none.json: there is no such file'],
  [['analyze', folder.path], 'it is a folder'],
  [['analyze', saved('bad.json', { ...sound, elements: [post('P9', 1)] })], 'post "P9", field "at": must be a point'],
  [['trace', SOUND, 'p1'], 'has no member "p1". Try "P1".'],
  [['convert', SOUND, folder.file('a.txt')], 'end its name with .loadpath or .json'],
  [['analyze'], "missing required argument 'file'"],
  [['analyze', SOUND, '--jsno'], 'Did you mean --json?'],
  [[folder.file('none.loadpath'), '--browser', '--no-open'], 'there is no such file'],
])('%j gives exit 2 and a message', async (args, message) => {
  const { code, stdout, stderr } = await loadpath(...args)
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  expect(stderr).toContain(message)
  expect(stderr).not.toMatch(/^\s+at /m)
})

test.runIf(process.platform === 'linux')('with no display it says so in one line, and uses the browser', async () => {
  const host = await startHost([], { folder: folder.path, env: { DISPLAY: '', WAYLAND_DISPLAY: '' } })
  const page = await (await fetch(host.address)).text()
  const { code, stderr } = await host.stop()
  expect(page).toContain('<title>Loadpath</title>')
  expect(stderr).toMatch(/^There is no display for Electron, so Loadpath runs in your browser[^\n]*\n$/)
  expect(code).toBe(0)
})
