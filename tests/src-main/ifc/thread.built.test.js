import { writeFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { IFC_LIMITS } from '../../../shared/imports'
import { createImports } from '../../../src-main/service/imports'
import { built, loadpath, scratchFolder } from '../../support/command.js'
import { furnishedHouse } from '../../support/ifc-files.js'

const folder = scratchFolder()
afterAll(folder.remove)
const path = folder.file('house.ifc')
writeFileSync(path, furnishedHouse(1900))
const within = (limits) => createImports(built('main/import-worker.js'), { ...IFC_LIMITS, ...limits })

test('convert writes the house, and says what it left out', async () => {
  const { code, stdout } = await loadpath('convert', path, folder.file('house.loadpath'))
  expect(code).toBe(0)
  expect(stdout).toMatch(/2 levels, 9 walls[^]*Left out[^]*1900 furnishings/)
})

test.each([
  [{ megabytes: 1 }, /1 MB/],
  [{ memoryMegabytes: 40 }, /more than 40 MB of memory/],
  [{ seconds: 0.001 }, /more than 0.001 seconds/],
])('an import is held to %o', (limits, message) =>
  expect(within(limits).importIfc('a', { path })).rejects.toThrow(message),
)

test('an import can be stopped', async () => {
  const imports = within()
  const answer = imports.importIfc('a', { path })
  expect(await imports.importProgress('a')).toMatchObject({ done: 0 })
  await imports.cancelImport('a')
  expect(await answer).toBeNull()
})
