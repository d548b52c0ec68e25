// `npm run test:install`: installs the packed tarball, or else the git URL that is given, in an empty folder, and uses it.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { scratchFolder } from '../support/command.js'
import { furnishedHouse } from '../support/ifc-files.js'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
// The Node that runs npm is the machine's own. This script runs on the checkout's, which a user would not have.
const { npm_node_execpath: node, npm_execpath: npm } = process.env
assert(node && npm, 'Run this through npm: npm run test:install')

const folder = scratchFolder()
const isOurs = ([name]) => /^(path|init_cwd|loadpath_.*|npm_(?!config_).*|npm_config_local_prefix)$/i.test(name)
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter((entry) => !isOurs(entry))),
  PATH: process.env.PATH.split(delimiter)
    .filter((place) => !place.includes(join('node_modules', '.bin')))
    .join(delimiter),
  LOADPATH_HOME: folder.file('settings'),
}
const run = (args, cwd = folder.path) =>
  execFileSync(node, args, { cwd, env, encoding: 'utf8', maxBuffer: 1 << 28, stdio: ['ignore', 'pipe', 'inherit'] })
const loadpath = (...args) => run([npm, 'exec', '--no', '--', 'loadpath', ...args])
const shipped = (path) => folder.file(join('node_modules/loadpath', path))

function pack() {
  const listing = run([npm, 'pack', '--loglevel=error', '--pack-destination', folder.path], ROOT)
  return folder.file(listing.trim().split('\n').at(-1))
}

function tryCommands() {
  loadpath('convert', shipped('resources/examples/multi-story.json'), 'maisón.loadpath')
  const { load } = JSON.parse(loadpath('analyze', 'maisón.loadpath', '--json')).members.F2
  // The published answer of the multi-story takedown.
  assert.equal(Math.round(load.D + load.L + load.S), 7800)
  assert.match(loadpath('analyze', shipped('resources/examples/two-story.json')), /Girder/)
  writeFileSync(folder.file('house.ifc'), furnishedHouse())
  assert.match(loadpath('convert', 'house.ifc', 'imported.loadpath'), /2 levels, 9 walls/)
  loadpath('report', 'maisón.loadpath', '-o', 'report.pdf')
  assert(existsSync(folder.file('report.pdf')))
}

async function tryApp() {
  const args = [shipped('src-main/hosts/cli/launcher.js'), '--browser', '--no-open']
  const host = spawn(node, args, { cwd: folder.path, env, stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = once(host, 'close')
  try {
    const [address] = await Promise.race([once(createInterface(host.stdout), 'line'), closed])
    async function call(method, ...args) {
      const headers = { 'content-type': 'application/json', origin: new URL(address).origin }
      const request = { method: 'POST', headers, body: JSON.stringify(args) }
      const { value, error } = await (await fetch(new URL(`api/${method}`, address), request)).json()
      assert.equal(error, undefined)
      return value
    }
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text())[1]
    assert.equal((await fetch(new URL(script, address))).status, 200)
    const { applied, ground } = (await call('analyze', (await call('firstHouse')).house)).results.totals
    assert(applied.D > 0 && Math.abs(applied.D - ground.D) < 1)
  } finally {
    host.kill()
    await closed
  }
}

try {
  const source = process.argv[2] ?? pack()
  writeFileSync(folder.file('package.json'), '{ "private": true }')
  run([npm, 'install', source, '--no-audit', '--no-fund', '--loglevel=error'])
  for (const path of ['LICENSE', 'out/NOTICES.txt', 'docs/loadpath.schema.json'])
    assert(existsSync(shipped(path)), path)
  tryCommands()
  await tryApp()
  console.log(`Installed on Node ${run(['--version']).trim()}: the commands and the app work.`)
} finally {
  folder.remove()
}
