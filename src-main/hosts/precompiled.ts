/**
 * Loads the built modules with the bytecode that a rehearsal left at the build. Node's own cache is written before a
 * module runs, and so holds none of its functions: compiling those would take a sixth of `loadpath analyze`.
 */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire, Module } from 'node:module'
import { join } from 'node:path'
import { cachedDataVersionTag } from 'node:v8'
import { Script } from 'node:vm'
import { crc32 } from 'node:zlib'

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

/** V8 itself looks only at the source's length, and would run bytecode that is damaged, or is of another build. */
const sealOf = (source: Buffer, bytecode: Buffer): Buffer =>
  Buffer.from(Uint32Array.of(crc32(bytecode, crc32(source))).buffer)
const SEAL_BYTES = 4

function compile(name: string): Script {
  const filename = join(HERE, name)
  const source = readFileSync(filename)
  const kept = existsSync(bytecodeOf(name)) ? readFileSync(bytecodeOf(name)) : Buffer.alloc(0)
  const [bytecode, seal] = [kept.subarray(0, -SEAL_BYTES), kept.subarray(-SEAL_BYTES)]
  const cachedData = sealOf(source, bytecode).equals(seal) ? bytecode : undefined
  return new Script(Module.wrap(source.toString()), { filename, cachedData })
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
  for (const name of readdirSync(HERE).filter((each) => each.endsWith('.js'))) {
    const source = readFileSync(join(HERE, name))
    if (source.length > MOST_BYTES) continue
    const bytecode = (loaded.get(`./${name}`)?.script ?? compile(name)).createCachedData()
    writeFileSync(bytecodeOf(name), Buffer.concat([bytecode, sealOf(source, bytecode)]))
  }
}

/** Where there is no bytecode for this V8, Node loads the modules as usual. */
export function runBuilt(name: string): void {
  if (isRehearsal) process.once('exit', keepBytecode)
  ;(isRehearsal || existsSync(BYTECODE) ? precompiled : usual)(`./${name}`)
}
