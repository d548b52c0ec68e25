// The project's rules for imports, tried on a small made-up source tree.
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { scratchFolder } from '../support/command.js'

const ROOT = join(import.meta.dirname, '../..')

const vue = (script) => `<script setup lang="ts">\n${script}\n</script>\n<template><p /></template>`

/** A file, its source, and the rule that it breaks. The `target.ts` files are empty. */
const REFUSED = [
  ['shared/house/main.ts', "import '../../src-main/engine/statics/target'", 'shared-imports-no-process'],
  ['shared/house/window.ts', "import '../../src-renderer/ui/target'", 'shared-imports-no-process'],
  ['shared/geometry/backward.ts', "import '@shared/house/target'", 'folder-order'],
  ['shared/house/node.ts', "import 'fs'", 'no-node'],
  ['shared/house/pinia.ts', "import 'pinia'", 'views-only-in-renderer'],
  ['shared/house/three.ts', "import 'three/addons/controls/OrbitControls.js'", 'views-only-in-renderer'],
  ['src-renderer/ui/main.ts', "import '../../src-main/engine/statics/target'", 'renderer-imports-no-main'],
  ['src-renderer/ui/Backward.vue', vue("import '../shell/target'"), 'folder-order'],
  ['src-renderer/ui/node.ts', "import 'node:fs'", 'no-node'],
  ['src-renderer/ui/electron.ts', "import 'electron'", 'electron-only-in-hosts'],
  ['src-main/engine/loads/node.ts', "import 'fs/promises'", 'no-node'],
  ['src-main/engine/loads/database.ts', "import 'better-sqlite3'", 'no-database'],
  ['src-main/engine/loads/project.ts', "import '../../project/target'", 'folder-order'],
  ['src-main/engine/loads/static.ts', "import '../design/target'", 'folder-order'],
  ['src-main/engine/loads/dynamic.ts', "await import('../design/target')", 'folder-order'],
  ['src-main/engine/loads/again.ts', "export * from '../design/target'", 'folder-order'],
  ['src-main/engine/loads/type.ts', "import type { T } from '../design/target'", 'folder-order'],
  ['src-main/engine/results/entry.ts', "import '../index'", 'folder-order'],
  ['src-main/engine/unheard-of/alone.ts', '', 'unlisted-folder'],
  ['src-main/engine/loose.ts', '', 'unlisted-folder'],
  ['src-main/compare/node.ts', "import 'node:fs'", 'no-node'],
  ['src-main/service/electron.ts', "import 'electron'", 'electron-only-in-hosts'],
  ['src-main/hosts/loose.ts', "import './cli/target'", 'folder-order'],
  ['src-main/hosts/cli/window.ts', "import '../../../src-renderer/ui/target'", 'main-imports-no-renderer'],
  ['src-main/project/missing.ts', "import './nothing'", 'unresolved'],
]

const ALLOWED = [
  ['src-main/engine/design/forward.ts', "import '../statics/target'\nimport '@shared/house/target'"],
  ['src-main/compare/engine.ts', "import '../engine'"],
  ['src-main/project/node.ts', "import 'node:fs'\nimport 'better-sqlite3'"],
  ['src-main/hosts/electron/electron.ts', "import 'electron'"],
  ['src-renderer/shell/View.vue', vue("import 'vue'\nimport '../ui/target'")],
]

const CIRCLES = [
  ['src-main/project/type-a.ts', "import type { B } from './type-b'\nexport type A = B[]"],
  ['src-main/project/type-b.ts', "import type { A } from './type-a'\nexport type B = { a: A }"],
  ['src-renderer/shell/Circle.vue', vue("import type { Props } from './circle'\ndefineProps<Props>()")],
  ['src-renderer/shell/circle.ts', "import './Circle.vue'\nexport type Props = { a: number }"],
  ['src-main/service/one/a.ts', "import '../two/target'"],
  ['src-main/service/two/b.ts', "import '../one/target'"],
]

const EMPTY = [
  ...['shared/house', 'src-renderer/ui', 'src-renderer/shell'].map((folder) => `${folder}/target.ts`),
  ...['engine/statics', 'engine/design', 'project', 'service/one', 'service/two', 'hosts/cli'].map(
    (folder) => `src-main/${folder}/target.ts`,
  ),
  'src-main/engine/index.ts',
]

const folder = scratchFolder()
let violations

beforeAll(() => {
  for (const [name, source] of [...REFUSED, ...ALLOWED, ...CIRCLES, ...EMPTY.map((name) => [name, ''])]) {
    mkdirSync(dirname(folder.file(name)), { recursive: true })
    writeFileSync(folder.file(name), source)
  }
  copyFileSync(join(ROOT, 'tsconfig.json'), folder.file('tsconfig.json'))
  symlinkSync(join(ROOT, 'node_modules'), folder.file('node_modules'), 'junction')
  const command = join(ROOT, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs')
  const options = ['--config', join(ROOT, '.dependency-cruiser.js'), '--output-type', 'json']
  const { stdout } = spawnSync(process.execPath, [command, 'shared', 'src-main', 'src-renderer', ...options], {
    cwd: folder.path,
  })
  ;({ violations } = JSON.parse(stdout).summary)
})
afterAll(folder.remove)

const errorsFrom = (...paths) =>
  violations.filter(({ from, rule }) => paths.includes(from) && rule.severity === 'error').map(({ rule }) => rule.name)

test.each(REFUSED)('%s is refused', (file, _, rule) => expect(errorsFrom(file)).toEqual([rule]))

test.each(ALLOWED)('%s breaks no rule', (file) => expect(errorsFrom(file)).toEqual([]))

test('a circle of type imports is caught, in .vue files too', () => {
  expect(errorsFrom('src-main/project/type-a.ts', 'src-main/project/type-b.ts')).toContain('file-circle')
  expect(errorsFrom('src-renderer/shell/Circle.vue', 'src-renderer/shell/circle.ts')).toContain('file-circle')
})

test('two folders may not import each other, even through different files', () => {
  expect(errorsFrom('src-main/service/one', 'src-main/service/two')).toContain('folder-circle')
})
