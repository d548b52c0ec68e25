import Database from 'better-sqlite3'
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { earlierHouse, earlierSaves, readHouse, readStamped, writeHouse } from '../../../src-main/project/files.ts'
import { emptyHistory, withSave } from '../../../src-main/project/history.ts'
import { FORMAT_VERSION, STEPS } from '../../../src-main/project/migrations.ts'
import { fixture, loadpath, scratchFolder } from '../../support/command.js'
import { shed, withDrawing } from '../../support/shed.js'

vi.mock('node:fs/promises', async (original) => {
  const real = await original()
  return { ...real, open: vi.fn(real.open) }
})
const { open: realOpen } = await vi.importActual('node:fs/promises')

const MB = 2 ** 20
const named = (name) => shed({ name })
const systemError = (code) => Object.assign(new Error(code), { code })

let folder, path
beforeEach(() => {
  folder = scratchFolder()
  path = folder.file('job.loadpath')
})
afterEach(() => folder.remove())

const namesSaved = async () =>
  Promise.all((await earlierSaves(path)).map(async ({ id }) => (await earlierHouse(path, id)).name))

/** The next file opened for writing writes through `write`. */
const onNextWrite = (write) =>
  vi.mocked(open).mockImplementationOnce(async (...args) => {
    const file = await realOpen(...args)
    const writeFile = file.writeFile.bind(file)
    return Object.assign(file, { writeFile: (content) => write(content, writeFile) })
  })

describe('a save that fails', () => {
  async function leavesTheOldFile(sabotage, words) {
    await writeHouse(path, named('old'))
    const before = readFileSync(path)
    sabotage()
    await expect(writeHouse(path, named('new'))).rejects.toThrow(words)
    expect(readFileSync(path).equals(before)).toBe(true)
    expect(readdirSync(folder.path)).toEqual(['job.loadpath'])
  }

  test('on a disk that fills halfway leaves the old file', () =>
    leavesTheOldFile(
      () =>
        onNextWrite(async (content, write) => {
          await write(content.subarray(0, content.length / 2))
          throw systemError('ENOSPC')
        }),
      'the disk is full',
    ))

  test('on a read-only disk leaves the old file', () =>
    leavesTheOldFile(() => vi.mocked(open).mockRejectedValueOnce(systemError('EROFS')), 'the disk is read-only'))

  // A folder's mode has no effect on Windows or for the superuser.
  test.runIf(process.getuid?.())('in a read-only folder leaves the old file', () =>
    leavesTheOldFile(() => chmodSync(folder.path, 0o500), 'permission was refused').finally(() =>
      chmodSync(folder.path, 0o700),
    ),
  )
})

describe('a file changed on disk', () => {
  test('is not overwritten; and once it is replaced, the other save can be restored', async () => {
    await writeHouse(path, named('first'))
    const mine = await writeHouse(path, named('mine'), (await readStamped(path)).stamp)
    await writeHouse(path, named('theirs'))
    expect(await writeHouse(path, named('mine again'), mine)).toBeNull()
    expect((await readHouse(path)).name).toBe('theirs')
    await writeHouse(path, named('mine again'))
    expect(await namesSaved()).toEqual(['mine again', 'theirs', 'mine', 'first'])
  })

  test('is not overwritten if it changes during the save', async () => {
    await writeHouse(folder.file('other.loadpath'), named('theirs'))
    const stamp = await writeHouse(path, named('first'))
    onNextWrite(async (content, write) => {
      rmSync(path)
      copyFileSync(folder.file('other.loadpath'), path)
      await write(content)
    })
    expect(await writeHouse(path, named('mine'), stamp)).toBeNull()
    expect((await readHouse(path)).name).toBe('theirs')
  })

  test('lets only one of two windows that save at once through', async () => {
    const stamp = await writeHouse(path, named('first'))
    const stamps = await Promise.all(['a', 'b'].map((name) => writeHouse(path, named(name), stamp)))
    expect(stamps).toEqual([expect.any(String), null])
  })

  test('is no matter if it was only touched, or has gone', async () => {
    let stamp = await writeHouse(path, named('first'))
    writeFileSync(path, readFileSync(path))
    stamp = await writeHouse(path, named('second'), stamp)
    rmSync(path)
    await writeHouse(path, named('third'), stamp)
    expect(await namesSaved()).toEqual(['third'])
  })
})

describe('earlier saves', () => {
  test('gain nothing from a save with no change', async () => {
    for (const name of ['a', 'a', 'b', 'a']) await writeHouse(path, named(name))
    expect(await namesSaved()).toEqual(['a', 'b', 'a'])
  })

  test('are the latest 50, and the last of each day before those', () => {
    let history = emptyHistory()
    for (let n = 0; n < 100; n++) history = withSave(history, named(`${n}`), new Date(2026, 0, 1 + n / 10, 9, n))
    const kept = history.saves.map(({ house }) => Number(JSON.parse(house).name))
    expect(kept).toEqual([9, 19, 29, 39, 49, ...Array.from({ length: 50 }, (_, i) => 50 + i)])
  })

  test('share one copy of a drawing, and keep it after it is removed', async () => {
    for (const name of ['a', 'b', 'c', 'd']) await writeHouse(path, withDrawing(named(name), MB))
    await writeHouse(path, named('e'))
    expect(statSync(path).size).toBeLessThan(1.1 * MB)
    expect(await earlierHouse(path, 2)).toEqual(withDrawing(named('b'), MB))
  })

  test('add at most 40 MB', () => {
    let history = emptyHistory()
    for (const name of 'ABCD') history = withSave(history, withDrawing(named(name), 15 * MB, name))
    expect(history.saves.map(({ id }) => id)).toEqual([2, 3, 4])
  })
})

describe('versions', () => {
  const versions = STEPS.map((_, i) => i + 1)

  test.each(versions)('a project really saved in format %i opens, and a save keeps what it held', async (version) => {
    copyFileSync(fixture(`format-${version}.loadpath`), path)
    expect(readFileSync(path).readUInt32BE(60)).toBe(version)
    const before = await namesSaved()
    expect((await readHouse(path)).name).toBe('Two-story house')
    await writeHouse(path, named('new'))
    expect(readFileSync(path).readUInt32BE(60)).toBe(FORMAT_VERSION)
    expect(await namesSaved()).toEqual(['new', ...before])
  })

  test('format 2 gives each save of format 1 its checksum', () => {
    const database = new Database(':memory:')
    STEPS[0](database)
    database.exec("INSERT INTO saves VALUES (1, '', '', 'abc')")
    STEPS[1](database)
    // FIPS 180-2, appendix B.1.
    expect(database.prepare('SELECT checksum FROM saves').pluck().get()).toMatch(/^ba7816bf8f01cfea414140de5dae2223/)
  })

  const withSql = (sql) => (bytes) => new Database(bytes).exec(sql).serialize()
  test.each([
    ['a newer format', withSql('PRAGMA user_version = 99'), 'was saved by a newer Loadpath'],
    ["another program's database", withSql('PRAGMA application_id = 0'), "is another program's SQLite database"],
    ['a file cut short', (bytes) => bytes.subarray(0, -2000), 'is damaged'],
    ['a file with a page wiped', (bytes) => bytes.fill(0, 4096, 8192), 'is damaged'],
    ['a file with no saves', withSql('DELETE FROM saves'), 'is damaged'],
    [
      'a view for a table',
      withSql('ALTER TABLE saves RENAME TO s; CREATE VIEW saves AS SELECT * FROM s'),
      'is damaged',
    ],
  ])('%s is neither read nor replaced', async (_, spoil, words) => {
    await writeHouse(path, shed())
    const bytes = spoil(readFileSync(path))
    writeFileSync(path, bytes)
    await expect(readHouse(path)).rejects.toThrow(`job.loadpath ${words}`)
    await expect(writeHouse(path, shed())).rejects.toThrow(new RegExp(`${words}.*It is left as it is`))
    expect(readFileSync(path).equals(bytes)).toBe(true)
  })

  test('a flipped digit is damage, and not another house', async () => {
    await writeHouse(path, shed())
    writeFileSync(path, readFileSync(path, 'latin1').replace('"deadPsf":15', '"deadPsf":11'), 'latin1')
    await expect(readHouse(path)).rejects.toThrow('is damaged')
  })

  test('a project that a database tool left in WAL mode opens', async () => {
    await writeHouse(path, shed())
    new Database(path).exec('PRAGMA journal_mode = WAL').close()
    expect(await readHouse(path)).toEqual(shed())
  })
})

test('analyze writes nothing, even to a project of an older format', async () => {
  copyFileSync(fixture('format-1.loadpath'), path)
  const { mtimeMs } = statSync(path)
  expect((await loadpath('analyze', path)).stdout).toContain('Two-story house')
  expect(statSync(path).mtimeMs).toBe(mtimeMs)
  expect(readFileSync(path).equals(readFileSync(fixture('format-1.loadpath')))).toBe(true)
  expect(readdirSync(folder.path)).toEqual(['job.loadpath'])
})
