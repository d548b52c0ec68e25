import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { Module } from 'node:module'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { built, fixture, scratchFolder } from '../../support/command.js'

const folder = scratchFolder()
afterAll(folder.remove)

const main = built('main')
const bytecode = readdirSync(main).find((name) => name.startsWith('bytecode-'))
const run = (...args) => spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout
const analysisBy = (program) => run(join(program, 'cli.js'), 'analyze', fixture('typical-house.json'))

test("V8 accepts the engine's bytecode, as the build leaves it", () => {
  const engine = readdirSync(main).find((name) => name.startsWith('engine-'))
  writeFileSync(folder.file('engine.js'), Module.wrap(readFileSync(join(main, engine), 'utf8')))
  const [source, cache] = [1, 2].map((i) => `fs.readFileSync(process.argv[${i}])`)
  const ask = `new vm.Script(String(${source}), { cachedData: ${cache}.subarray(0, -4) }).cachedDataRejected`
  expect(run('-p', ask, folder.file('engine.js'), join(main, bytecode, `${engine}.bin`)).trim()).toBe('false')
})

test('the command answers the same with no bytecode, and with bytecode that is damaged', () => {
  const expected = analysisBy(main)
  expect(expected).toContain('F-P28')
  const copy = folder.file('main')
  cpSync(main, copy, { recursive: true, filter: (path) => !path.includes('bytecode-') })
  expect(analysisBy(copy)).toBe(expected)
  cpSync(join(main, bytecode), join(copy, bytecode), { recursive: true })
  for (const name of readdirSync(join(copy, bytecode))) {
    const whole = readFileSync(join(copy, bytecode, name))
    writeFileSync(join(copy, bytecode, name), whole.fill(0, whole.length >> 2, whole.length >> 1))
  }
  expect(analysisBy(copy)).toBe(expected)
})

test('a module that has changed is run as it is now, though its length is the same', () => {
  const copy = folder.file('changed')
  cpSync(main, copy, { recursive: true })
  const command = join(copy, 'command.js')
  writeFileSync(command, readFileSync(command, 'utf8').replace('Follow every pound', 'Follow every ounce'))
  expect(run(join(copy, 'cli.js'), '--help')).toContain('Follow every ounce')
})
