// Writes NOTICES.txt beside the build: every package that was bundled or is installed with it, and the data's origins.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'

/** @typedef {{ name: string, version: string, identifier?: string, text?: string }} Package */

const RULE = '='.repeat(100)
const HEAD = `Loadpath is under the MIT license. It ships with the data, fonts and software below, under their own terms.
An installer also holds Electron, with its LICENSE.electron.txt and LICENSES.chromium.html.
The package brings Node as a dependency, with its own LICENSE.`
const SQLITE = 'SQLite, which better-sqlite3 holds, is in the public domain.'
const WEB_IFC = 'web-ifc is shipped unchanged. Its source is at https://github.com/ThatOpen/engine_web-ifc.'

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** @type {(root: string) => string} */
function dataOrigins(root) {
  const lines = readdirSync(join(root, 'resources'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.json'))
    .sort()
    .flatMap((name) => {
      const { origin } = readJson(join(root, 'resources', name))
      return origin ? [`${name.replaceAll(sep, '/')}: ${origin}`] : []
    })
  return `Data\n\nThese figures are facts from the works named, whose publishers have not checked them.\n\n${lines.join('\n')}`
}

/** @type {(root: string, name: string, file?: string) => Package} */
function installed(root, name, file = 'LICENSE') {
  const folder = join(root, 'node_modules', name)
  const { version, license } = readJson(join(folder, 'package.json'))
  return { name, version, identifier: license, text: readFileSync(join(folder, file), 'utf8').trim() }
}

/** @type {(root: string, shipped: Package) => string} */
function noticeOf(root, { name, version, identifier = 'see below', text }) {
  const heading = `${name} ${version} (${identifier})`
  if (text) return `${heading}\n\n${text}`
  const manifest = join(root, 'node_modules', name, 'package.json')
  const { author = 'its authors' } = existsSync(manifest) ? readJson(manifest) : {}
  return `${heading}\n\nBy ${author.name ?? author}. Its package names this license, and holds no copy of it.`
}

/** @type {(root: string, out: string) => void} */
export function writeNotices(root, out) {
  /** @type {Package[]} */
  const packages = [
    ...['main', 'renderer'].flatMap((part) => readJson(join(out, part, 'bundled.json'))),
    installed(root, 'better-sqlite3'),
    installed(root, 'web-ifc', 'LICENSE.md'),
  ]
  const notices = [...new Set(packages.map((each) => noticeOf(root, each)))].sort()
  writeFileSync(
    join(out, 'NOTICES.txt'),
    `${[HEAD, dataOrigins(root), SQLITE, WEB_IFC, ...notices].join(`\n\n${RULE}\n`)}\n`,
  )
}
