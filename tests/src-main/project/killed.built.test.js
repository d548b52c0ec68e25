import fc from 'fast-check'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { alias } from '../../../config/aliases.ts'
import { earlierHouse, earlierSaves, readHouse, writeHouse } from '../../../src-main/project/files.ts'
import { scratchFolder } from '../../support/command.js'
import { numberedHouse } from '../../support/shed.js'

const [LANES, KILLS] = [4, 25]
const TESTS = join(import.meta.dirname, '../..')
const folder = scratchFolder()
let outDir

// Bundled, so that it starts quickly, and inside the project, so that it finds SQLite.
beforeAll(async () => {
  mkdirSync(join(TESTS, '.output'), { recursive: true })
  outDir = mkdtempSync(join(TESTS, '.output', 'saver-'))
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias, mainFields: ['module', 'main'] },
    ssr: { noExternal: true, external: ['better-sqlite3'] },
    build: { ssr: join(TESTS, 'support/saver.js'), outDir },
  })
})
afterAll(() => {
  folder.remove()
  rmSync(outDir, { recursive: true, force: true })
})

/** Returns the number of the last save that the process reported. */
async function killWhileSaving(path, first, afterMs) {
  const child = spawn(process.execPath, [join(outDir, 'saver.js'), path, first], {
    env: { ...process.env, NODE_COMPILE_CACHE: join(outDir, 'cache') },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  let said = ''
  child.stdout.on('data', (chunk) => (said += chunk))
  child.stdout.once('data', () => setTimeout(() => child.kill('SIGKILL'), afterMs))
  const [, signal] = await once(child, 'close')
  expect(signal).toBe('SIGKILL')
  return Number(said.trim().split('\n').at(-1))
}

async function lane(seed) {
  const path = folder.file(`${seed}.loadpath`)
  let number = 0
  for (const afterMs of fc.sample(fc.noBias(fc.nat(40)), { numRuns: KILLS, seed })) {
    const said = await killWhileSaving(path, number + 1, afterMs)
    const house = await readHouse(path)
    number = Number(house.name)
    expect([said, said + 1]).toContain(number)
    expect(house).toEqual(numberedHouse(number))
  }
  const [, before] = await earlierSaves(path)
  expect(await earlierHouse(path, before.id)).toEqual(numberedHouse(number - 1))
}

test(
  'killed 100 times while saving, a project opens whole as the old house or the new',
  { timeout: 600_000 },
  async () => {
    const seeds = [...Array(LANES).keys()]
    await Promise.all(seeds.map(lane))
    // The next save removes the temporary files of the saves that were killed.
    await writeHouse(folder.file('0.loadpath'), numberedHouse(0))
    expect(readdirSync(folder.path).sort()).toEqual(seeds.map((seed) => `${seed}.loadpath`))
  },
)
