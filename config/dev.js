// `npm run dev [-- [file] [--browser] [--no-open]]`: runs the app from its source, and reloads it as you edit.
import { createServer as startElectronVite, resolveConfig } from 'electron-vite'
import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { request } from 'node:http'
import { join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { parseArgs } from 'node:util'
import { build, createServer, mergeConfig } from 'vite'
import { electronBinary, hasDisplay } from '../src-main/hosts/cli/runtimes.js'

const { values: options, positionals } = parseArgs({
  options: { browser: { type: 'boolean' }, 'no-open': { type: 'boolean' } },
  allowPositionals: true,
})
const files = positionals.map((file) => resolve(process.env.INIT_CWD ?? '', file))

/** Not `out/`, so that a development build is never started, tested or packed as the product. */
function makeBuildFolder() {
  const cache = join(import.meta.dirname, '../node_modules/.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'loadpath-dev-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  // Each host lists the window's built files when it starts. Here Vite serves them, so there are none.
  mkdirSync(join(folder, 'renderer'))
  return folder
}

const out = (process.env.LOADPATH_OUT = makeBuildFolder())
const WATCH = { build: { watch: {}, sourcemap: true, minify: false } }

/** The same as `electron-vite dev --watch`. */
function runInElectron() {
  // Editors built on Electron leave this set in their terminals.
  delete process.env.ELECTRON_RUN_AS_NODE
  process.env.ELECTRON_ENTRY = join(out, 'main/electron.js')
  process.env.ELECTRON_CLI_ARGS = JSON.stringify(files)
  return startElectronVite(WATCH, {})
}

/** Starts the browser host as it ships. It has no address if it failed, and it has then printed why. */
async function startHost() {
  const args = ['--enable-source-maps', join(out, 'main/cli.js'), ...files, '--no-open']
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] })
  const kill = () => void child.kill()
  process.on('exit', kill)
  const closed = once(child, 'close').then(() => void process.off('exit', kill))
  const lines = createInterface(child.stdout)
  const address = await Promise.race([once(lines, 'line').then(([line]) => String(line)), closed])
  lines.on('line', console.log)
  return { address, stop: () => (kill(), closed) }
}

/**
 * Vite serves the page, and passes its requests on to the host, whose own address changes at each restart.
 * As with the host, only a page that knows the token in the printed address is answered.
 */
async function runInBrowser() {
  const { config: { main = {}, renderer = {} } = {} } = await resolveConfig({ logLevel: 'warn' }, 'serve')
  const path = `/${randomBytes(24).toString('hex')}/`
  /** @type {Promise<Awaited<ReturnType<typeof startHost>> | undefined>} */
  let host = Promise.resolve(undefined)

  /** @type {import('vite').Connect.SimpleHandleFunction} */
  async function forward(incoming, response) {
    const { host: given, origin, ...headers } = incoming.headers
    const { address } = (await host) ?? {}
    if (origin && origin !== `http://${given}`) return void response.writeHead(403).end()
    if (!address) return void response.writeHead(502).end()
    const outgoing = request(`${address}api${incoming.url}`, { method: incoming.method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    )
    incoming.pipe(outgoing.on('error', () => response.destroy()))
  }

  /** @type {import('vite').Plugin} */
  const api = { name: 'api', configureServer: ({ middlewares }) => void middlewares.use(`${path}api`, forward) }
  const server = await createServer(mergeConfig(renderer, { logLevel: 'info', clearScreen: false, plugins: [api] }))
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit())

  const watcher = /** @type {import('vite').Rolldown.RolldownWatcher} */ (await build(mergeConfig(main, WATCH)))
  await new Promise((built) =>
    watcher.on('event', ({ code }) => {
      if (code !== 'BUNDLE_END') return
      host = host.then(async (old) => {
        await old?.stop()
        if (old) console.error('The main process was rebuilt, and is restarting.')
        return startHost()
      })
      server.ws.send({ type: 'full-reload' })
      built(host)
    }),
  )
  await server.listen()
  const address = new URL(path, server.resolvedUrls?.local[0]).href
  console.log(address)
  if (!options['no-open'] && hasDisplay()) {
    server.config.server.open = address
    server.openBrowser()
  }
}

if (options.browser || options['no-open']) await runInBrowser()
else if (electronBinary() && hasDisplay()) await runInElectron()
else {
  console.error('Electron cannot run here, so Loadpath runs in your browser: open this address. Ctrl+C stops it.')
  await runInBrowser()
}
