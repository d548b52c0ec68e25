/**
 * Loads the built modules with the bytecode that a rehearsal left at the build. Node's own cache is written before a
 * module runs, and so holds none of its functions: compiling those would take a sixth of `loadpath analyze`.
 */
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { createRequire, Module } from 'node:module'
import { join } from 'node:path'
import { cachedDataVersionTag } from 'node:v8'
import { Script } from 'node:vm'

/** Set by config/ready.js, for one run of the command. */
export const isRehearsal = process.env.LOADPATH_REHEARSAL === '1'

const HERE = import.meta.dirname
/** Bytecode suits one version of V8 with one set of flags. */
const BYTECODE = join(HERE, `bytecode-${cachedDataVersionTag()}`)
/** A module that is larger is mostly fonts. */
const MOST_BYTES = 1e6

const usual = createRequire(join(HERE, 'cli.js'))
const loaded = new Map<string, { script: Script; exports: unknown }>()

const bytecodeOf = (name: string): string => join(BYTECODE, `${name}.bin`)

function compile(name: string): Script {
  const filename = join(HERE, name)
  const cachedData = existsSync(bytecodeOf(name)) ? readFileSync(bytecodeOf(name)) : undefined
  return new Script(Module.wrap(readFileSync(filename, 'utf8')), { filename, cachedData })
}

function precompiled(name: string): unknown {
  if (!name.startsWith('./')) return usual(name)
  let module = loaded.get(name)
  if (!module) {
    loaded.set(name, (module = { script: compile(name), exports: {} }))
    module.script.runInThisContext()(module.exports, precompiled, module, join(HERE, name), HERE)
  }
  return module.exports
}

function keepBytecode(): void {
  mkdirSync(BYTECODE, { recursive: true })
  for (const name of readdirSync(HERE))
    if (name.endsWith('.js') && statSync(join(HERE, name)).size < MOST_BYTES)
      writeFileSync(bytecodeOf(name), (loaded.get(`./${name}`)?.script ?? compile(name)).createCachedData())
}

/** Where there is no bytecode for this V8, Node loads the modules as usual. */
export function runBuilt(name: string): void {
  if (isRehearsal) process.once('exit', keepBytecode)
  ;(isRehearsal || existsSync(BYTECODE) ? precompiled : usual)(`./${name}`)
}
