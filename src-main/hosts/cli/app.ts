/** Opens the app: in Electron where it can run, and else in the system's browser. */
import { isIfcName } from '@shared/imports'
import { spawn } from 'node:child_process'
import { resolve } from 'node:path'
import { InputError } from '../../project/errors'
import { readHouse } from '../../project/files'
import { startEngine } from '../../service/engine-thread'
import { createService } from '../../service/service'
import { startBrowserHost } from '../browser/server'
import { BUILT } from '../built'
import { print, printError } from './output'
import { electronBinary, hasDisplay } from './runtimes'

/** An Electron that fails this soon has not shown its window. */
const START_MS = 10_000
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Resolves to Electron's exit status, or to why it cannot be run. */
async function spawnElectron(args: string[]): Promise<number | string> {
  if (!hasDisplay()) return 'There is no display for Electron'
  const binary = electronBinary()
  if (!binary) return "Electron's binary is not installed"
  // Editors built on Electron leave this set in their terminals.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const child = spawn(binary, [BUILT.electron, ...args], { stdio: 'inherit', env })
  for (const signal of STOP_SIGNALS) process.once(signal, () => child.kill(signal))
  const code = await new Promise<number | null>((ended) => child.on('exit', ended).on('error', () => ended(1)))
  return child.killed ? 0 : (code ?? 1)
}

/** Resolves to why Electron cannot be used, or to null once the user has closed it. */
async function runElectron(file: string | undefined): Promise<string | null> {
  const started = Date.now()
  const outcome = await spawnElectron(file ? [file] : [])
  if (typeof outcome === 'string') return outcome
  if (outcome !== 0 && Date.now() - started < START_MS) return 'Electron could not start'
  process.exitCode = outcome
  return null
}

export async function testElectron(): Promise<void> {
  const outcome = await spawnElectron(['--self-test'])
  if (typeof outcome === 'string') throw new InputError(`${outcome}, so nothing was tested.`)
  process.exitCode = outcome
}

function showInBrowser(address: string): void {
  const openers: Record<string, string[]> = { darwin: ['open'], win32: ['rundll32', 'url.dll,FileProtocolHandler'] }
  const [command, ...args] = openers[process.platform] ?? ['xdg-open']
  // If there is no opener, the address has been printed.
  spawn(command, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref()
}

export async function openApp(given: string | undefined, options: { browser?: boolean; open: boolean }): Promise<void> {
  const firstFile = given && resolve(given)
  const triesElectron = !options.browser && options.open
  // The engine's thread starts while this one reads the file.
  const earlyEngine = triesElectron ? undefined : startEngine(BUILT.worker)
  try {
    if (given && !isIfcName(given)) await readHouse(given)
  } catch (error) {
    earlyEngine?.stop()
    throw error
  }
  if (triesElectron) {
    const obstacle = await runElectron(firstFile)
    if (!obstacle) return
    printError(`${obstacle}, so Loadpath runs in your browser: open this address, and press Ctrl+C to stop.`)
  }
  const engine = earlyEngine ?? startEngine(BUILT.worker)
  const host = await startBrowserHost(createService({ engine, firstFile }), BUILT.renderer)
  for (const signal of STOP_SIGNALS) process.once(signal, () => void host.stop().then(engine.stop))
  print(host.address)
  if (options.open && hasDisplay()) showInBrowser(host.address)
}
