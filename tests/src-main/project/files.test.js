import Database from 'better-sqlite3'
import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { houseFromBytes, readHouse, writeHouse } from '../../../src-main/project/files.ts'
import { fixture, scratchFolder } from '../../support/command.js'

const SHED = {
  format: 'loadpath/1',
  name: 'Café “shed”; DROP TABLE saves',
  levels: [{ id: 'main', height: 8 }],
  elements: [{ id: 'B1', kind: 'beam', level: 'main', from: [0, 0], to: [12.5, 0], supports: [0, 12.5] }],
}
const TEXT = JSON.stringify(SHED, null, 2)

let folder
beforeEach(() => void (folder = scratchFolder()))
afterEach(() => folder.remove())

function read(content, name = 'house.json') {
  writeFileSync(folder.file(name), content)
  return readHouse(folder.file(name))
}

async function savedProject() {
  await writeHouse(folder.file('saved.loadpath'), SHED)
  return readFileSync(folder.file('saved.loadpath'))
}

describe('saving', () => {
  test.each(['a.loadpath', 'a.json', 'A.LOADPATH'])(
    '%s gives the house back, and leaves no other file',
    async (name) => {
      await writeHouse(folder.file(name), { ...SHED, name: 'older' })
      await writeHouse(folder.file(name), SHED)
      expect(await readHouse(folder.file(name))).toEqual(SHED)
      expect(readdirSync(folder.path)).toEqual([name])
    },
  )

  test("a project is an SQLite database that states its format's version", async () => {
    const database = new Database(await savedProject())
    expect(database.pragma('user_version', { simple: true })).toBe(2)
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok')
  })

  test.skipIf(process.platform === 'win32')('keeps a link a link, and a private file private', async () => {
    await savedProject()
    chmodSync(folder.file('saved.loadpath'), 0o600)
    symlinkSync(folder.file('saved.loadpath'), folder.file('link.loadpath'))
    await writeHouse(folder.file('link.loadpath'), { ...SHED, name: 'newer' })
    expect(lstatSync(folder.file('link.loadpath')).isSymbolicLink()).toBe(true)
    expect(statSync(folder.file('saved.loadpath')).mode & 0o777).toBe(0o600)
    expect((await readHouse(folder.file('saved.loadpath'))).name).toBe('newer')
  })

  test('says why it cannot', async () => {
    await expect(writeHouse(folder.file('no/a.loadpath'), SHED)).rejects.toThrow('there is no such folder')
    await expect(writeHouse(folder.file('a.txt'), SHED)).rejects.toThrow('end its name with .loadpath or .json')
    expect(readdirSync(folder.path)).toEqual([])
  })
})

describe('reading a project', () => {
  test('opens one really saved in format 1', async () => {
    const house = await readHouse(fixture('format-1.loadpath'))
    expect(house.name).toBe('Two-story house')
    expect(house.levels.map(({ id }) => id)).toEqual(['Basement', 'First', 'Second'])
    expect(house.elements.filter(({ kind }) => kind === 'roof')).toHaveLength(2)
  })

  test('refuses a newer format, a foreign database and a damaged file, each by name', async () => {
    const bytes = await savedProject()
    const newer = new Database(bytes)
    newer.pragma('user_version = 99')
    const foreign = new Database(':memory:').exec('CREATE TABLE songs (title)')
    await expect(read(newer.serialize(), 'a.loadpath')).rejects.toThrow('a.loadpath was saved by a newer Loadpath')
    await expect(read(foreign.serialize(), 'a.loadpath')).rejects.toThrow("another program's SQLite database")
    for (const length of [0, 40, 200, bytes.length - 4096]) {
      await expect(read(bytes.subarray(0, length), 'a.loadpath')).rejects.toThrow('damaged')
    }
  })
})

describe('reading JSON', () => {
  const utf16 = Buffer.from(`\ufeff${TEXT}`, 'utf16le')
  test.each([
    ['a byte-order mark', `\ufeff${TEXT}`],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le')],
    ['Windows-1252', Buffer.from(TEXT.replace('“', '\x93').replace('”', '\x94'), 'latin1')],
    ['Windows line ends', TEXT.replaceAll('\n', '\r\n')],
    ['comments and a trailing comma', `// mine\n${TEXT.replace('"height": 8', '"height": 8, /* ft */')}`],
    ['lengths as text', TEXT.replaceAll('12.5', `"12'-6\\""`)],
  ])('takes %s', async (_, content) => expect(await read(content)).toEqual(SHED))

  test('warns where it guesses at the letters, and says so beside a fault that they may have caused', async () => {
    const named = (bytes) => Buffer.from(TEXT.replace(/Café.*saves/, bytes), 'latin1')
    const warnings = []
    for (const bytes of [Buffer.from(TEXT), utf16, named('My \xc4\xee\xec')])
      await houseFromBytes(bytes, 'a.json', (warning) => warnings.push(warning))
    expect(warnings).toEqual([
      'a.json is not in UTF-8, so it was read as Western European (Windows-1252), which gives "Äîì". If that is wrong, save the file as UTF-8 and open it again.',
    ])
    // 表 in Shift JIS ends in the byte of a backslash.
    await expect(read(named('\x95\x5c'))).rejects.toThrow(/line 3: .*\n.*save the file as UTF-8/)
  })

  test.each([
    ['nothing', '', 'house.json is empty'],
    ['a missing comma', TEXT.replace('"main",', '"main"'), 'line 7: a comma is missing'],
    ['a key given twice', TEXT.replace('"height": 8', '"height": 8, "height": 9'), 'line 7: "height" is given twice'],
    ['a wrong value', TEXT.replace('"height": 8', '"height": -8'), 'line 7: level "main", field "height": must be'],
    ['a misspelled key', TEXT.replace('supports', 'suports'), 'beam "B1", field "suports": is not a known field'],
    ['a missing field', TEXT.replace('"level": "main",', ''), 'line 11: beam "B1", field "level": is missing'],
    ['a list', '[]', 'line 1: the house: must be an object'],
    ['endless nesting', '['.repeat(100_000), 'more than 32 levels of nesting'],
  ])('names the place of %s', (_, content, message) => expect(read(content)).rejects.toThrow(message))
})
