import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { WebSocket } from 'ws'
import { scratchFolder, startHost } from '../../support/command.js'

const folder = scratchFolder()
let host, address

beforeAll(async () => {
  host = await startHost(['--browser', '--no-open'], { folder: folder.path })
  address = new URL(host.address)
})
afterAll(async () => {
  await host.stop()
  folder.remove()
})

/** Always to the host started above; `path` and `headers` go as they are written. */
const send = (path, { headers, body } = {}) =>
  new Promise((resolve, reject) => {
    const options = { host: address.hostname, port: address.port, path, headers, agent: false }
    request({ ...options, method: body ? 'POST' : 'GET' }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end(body)
  })

const call = async (method, ...args) =>
  JSON.parse((await send(`${address.pathname}api/${method}`, { body: JSON.stringify(args) })).body)

test('serves the page on loopback, behind a token, under a strict policy', async () => {
  expect(host.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/)
  const { status, headers } = await send(address.pathname)
  expect(status).toBe(200)
  expect(headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';")
})

test('refuses a request with no token, a wrong token, a foreign Host or a foreign Origin', async () => {
  const api = `${address.pathname}api/examples`
  const refused = await Promise.all([
    send('/'),
    send('/index.html'),
    send(`/${'0'.repeat(48)}/api/examples`, { body: '[]' }),
    send(api, { body: '[]', headers: { host: 'elsewhere.test' } }),
    send(api, { body: '[]', headers: { origin: 'http://elsewhere.test' } }),
  ])
  expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403])
  expect((await send(api, { body: '[]', headers: { origin: address.origin } })).status).toBe(200)
})

test.each(['../main/cli.js', '..%2fmain%2fcli.js', 'assets/../../main/cli.js', '..\\main\\cli.js'])(
  'serves nothing outside its assets: %s',
  async (path) => expect([400, 403, 404]).toContain((await send(address.pathname + path)).status),
)

test('refuses a request that is too large', async () => {
  const headers = { 'content-length': 65 * 2 ** 20 }
  expect((await send(`${address.pathname}api/analyze`, { body: '[', headers })).status).toBe(413)
})

test('refuses a request that is too large and does not say so', async () => {
  const options = { body: Buffer.alloc(65 * 2 ** 20, ' '), headers: { 'transfer-encoding': 'chunked' } }
  const { status } = await send(`${address.pathname}api/analyze`, options).catch(({ code }) => ({ status: code }))
  // The host may hang up before the rest has been sent.
  expect([413, 'EPIPE', 'ECONNRESET']).toContain(status)
  expect((await send(address.pathname)).status).toBe(200)
})

test('has a token of its own, and stops when told though a connection is open', async () => {
  for (const signal of process.platform === 'win32' ? [] : ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    const other = await startHost(['--browser', '--no-open'], { folder: folder.path })
    const { hostname, port, pathname } = new URL(other.address)
    expect((await send(pathname)).status).toBe(403)
    const idle = connect(port, hostname).on('error', () => undefined)
    const socket = new WebSocket(`ws://${hostname}:${port}${pathname}api/revise`).on('error', () => undefined)
    await Promise.all([once(idle, 'connect'), once(socket, 'open')])
    expect(await other.stop(signal)).toEqual({ code: 0, stderr: '' })
  }
})

/** Always to the host started above. */
const socketAt = (path, options) => new WebSocket(`ws://${address.host}${path}`, options)

test('opens a socket only for glance and revise, and under the same guard', async () => {
  const path = `${address.pathname}api/revise`
  const sockets = [
    socketAt('/api/revise'),
    socketAt('/api/glance'),
    socketAt(`/${'0'.repeat(48)}/api/revise`),
    socketAt(`${address.pathname}api/save`),
    socketAt(path, { headers: { host: 'elsewhere.test' } }),
    socketAt(path, { origin: 'http://elsewhere.test' }),
  ]
  for (const [error] of await Promise.all(sockets.map((socket) => once(socket, 'error'))))
    expect(error.message).toContain('403')
})

test('answers on the socket as it does by HTTP, in order, and checks each message', async () => {
  const { house } = (await call('openExample', 'multi-story')).value
  const edited = { ...house, elements: house.elements.filter(({ id }) => id !== 'F2') }
  const socket = socketAt(`${address.pathname}api/revise`, { origin: address.origin })
  const answers = []
  socket.on('message', (data) => answers.push(JSON.parse(data)))
  await once(socket, 'open')
  for (const message of [JSON.stringify([house, edited]), '[', '[7]']) socket.send(message)
  await expect.poll(() => answers.length, { timeout: 20_000 }).toBe(3)
  socket.close()
  expect(answers[0].value.members.map(([id]) => id)).not.toContain('F2')
  expect(answers[0].value.members).toEqual((await call('revise', house, edited)).value.members)
  for (const { error } of answers.slice(1)) expect(error).toContain('wrong arguments')
})

test('checks every message', async () => {
  expect(await call('constructor')).toEqual({ error: 'Loadpath has no such request.' })
  expect((await call('dropUnsaved', '../settings.json')).error).toContain('wrong arguments')
  expect(JSON.parse((await send(`${address.pathname}api/open`, { body: '[' })).body).error).toContain('wrong arguments')
  expect((await call('open', 7)).error).toContain('wrong arguments')
  expect((await call('analyze', { format: 'loadpath/1', levels: [] })).error).toContain('field "levels"')
  expect((await call('save', folder.file('a.loadpath'), {})).error).toContain('field "format"')
  expect((await call('save', folder.file('notes.txt'), {})).error).toContain('end its name with .loadpath')
})

test('analyzes in its worker, saves, lists and opens', async () => {
  const { house } = (await call('openExample', 'multi-story')).value
  const { results } = (await call('analyze', house)).value
  // The booklet's inner pad: 1,300 plf on 6 ft.
  expect(results.members.F2.design.max).toBeCloseTo(7800)

  const path = folder.file('Mine.loadpath')
  const { value: stamp } = await call('save', path, house, null)
  mkdirSync(folder.file('plans'))
  writeFileSync(folder.file('notes.txt'), '')
  expect((await call('listFolder', null)).value.entries.map(({ name }) => name)).toEqual(['plans', 'Mine.loadpath'])
  expect((await call('open', path)).value).toEqual({ house, path, stamp })
})
