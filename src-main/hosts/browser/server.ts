/** The browser host: the window and the service on loopback, behind a random token. */
import { serve } from '@hono/node-server'
import { SOCKET_METHODS } from '@shared/api'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { randomBytes, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage, Server } from 'node:http'
import type { Duplex } from 'node:stream'
import { dispatch } from '../../service/dispatch'
import type { Answers } from '../../service/reply'
import { assetsIn } from '../assets'

const LOOPBACK = '127.0.0.1'
const LARGEST_REQUEST_MB = 64

export interface BrowserHost {
  /** With its token. That is in the path, since a cookie would go to every port of this machine. */
  address: string
  stop(): Promise<void>
}

export function startBrowserHost(service: Answers, rendererFolder: string): Promise<BrowserHost> {
  const prefix = Buffer.from(`/${randomBytes(24).toString('hex')}/`)
  const asset = assetsIn(rendererFolder)
  let host = ''

  function admits(path: string, givenHost: string | undefined, origin: string | undefined): boolean {
    const given = Buffer.from(path).subarray(0, prefix.length)
    const hasToken = given.length === prefix.length && timingSafeEqual(given, prefix)
    return hasToken && givenHost === host && (origin === undefined || origin === `http://${host}`)
  }

  async function answer(method: string, args: unknown): Promise<string> {
    const reply = await dispatch(service, method, args)
    return 'json' in reply ? `{"value":${reply.json}}` : JSON.stringify(reply)
  }

  /** The server lets go of a connection once it is upgraded. */
  const upgraded = new Set<Duplex>()
  async function upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): Promise<void> {
    const { url = '', headers } = request
    upgraded.add(stream.on('error', () => stream.destroy()).on('close', () => upgraded.delete(stream)))
    const method = SOCKET_METHODS.find((name) => url.slice(prefix.length) === `api/${name}`)
    if (!admits(url, headers.host, headers.origin) || !method)
      return void stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy())
    const { answerOver } = await import('./socket')
    answerOver(request, stream, head, LARGEST_REQUEST_MB * 2 ** 20, (args) => answer(method, args))
  }

  const app = new Hono()
  app.use(async ({ req, text }, next) =>
    admits(req.path, req.header('host'), req.header('origin'))
      ? next()
      : text('Open the address that Loadpath printed when it started.', 403),
  )
  const limit = bodyLimit({
    maxSize: LARGEST_REQUEST_MB * 2 ** 20,
    onError: ({ json }) => json({ error: `The request is over ${LARGEST_REQUEST_MB} MB.` }, 413),
  })
  app.post('/:token/api/:method', limit, async ({ req, body }) => {
    const text = await answer(req.param('method'), await req.json().catch(() => null))
    return body(text, 200, { 'content-type': 'application/json' })
  })
  app.get('*', ({ req }) => asset(req.path.slice(prefix.length - 1)))

  return new Promise((resolve, reject) => {
    const server = serve({ fetch: app.fetch, hostname: LOOPBACK, port: 0 }, ({ port }) => {
      host = `${LOOPBACK}:${port}`
      resolve({ address: `http://${host}${prefix}`, stop })
    }) as Server
    server.on('error', reject)
    server.on('upgrade', upgrade)
    // Longer than a browser keeps an idle connection, so that a request never meets one as it closes.
    server.keepAliveTimeout = 600_000

    function stop(): Promise<void> {
      return new Promise((stopped) => {
        server.close(() => stopped())
        server.closeAllConnections()
        for (const stream of upgraded) stream.destroy()
      })
    }
  })
}
