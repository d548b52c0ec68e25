/** The browser host: the window and the service on loopback, behind a random token. */
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { randomBytes, timingSafeEqual } from 'node:crypto'
import type { Server } from 'node:http'
import { dispatch } from '../../service/dispatch'
import type { Answers } from '../../service/reply'
import { assetsIn } from '../assets'

const LOOPBACK = '127.0.0.1'
const LARGEST_REQUEST_MB = 64

export interface BrowserHost {
  /** It includes the token, which is in the path because a cookie would be sent to every port of this machine. */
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
    const reply = await dispatch(service, req.param('method'), await req.json().catch(() => null))
    const text = 'json' in reply ? `{"value":${reply.json}}` : JSON.stringify(reply)
    return body(text, 200, { 'content-type': 'application/json' })
  })
  app.get('*', ({ req }) => asset(req.path.slice(prefix.length - 1)))

  return new Promise((resolve, reject) => {
    const server = serve({ fetch: app.fetch, hostname: LOOPBACK, port: 0 }, ({ port }) => {
      host = `${LOOPBACK}:${port}`
      resolve({ address: `http://${host}${prefix}`, stop })
    }) as Server
    server.on('error', reject)
    // Longer than a browser keeps an idle connection, so that a request never meets one as it closes.
    server.keepAliveTimeout = 600_000

    function stop(): Promise<void> {
      return new Promise((stopped) => {
        server.close(() => stopped())
        server.closeAllConnections()
      })
    }
  })
}
