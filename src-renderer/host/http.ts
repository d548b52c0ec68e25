/** The browser host. The steps of a drag go by a socket once that is open, and all else by HTTP. */
import type { Reply } from '@shared/api'

const STOPPED = 'The Loadpath command behind this page has stopped. Start it again, and open its new address.'

async function post(method: string, body: string): Promise<Reply> {
  try {
    const headers = { 'content-type': 'application/json' }
    const response = await fetch(`api/${method}`, { method: 'POST', headers, body })
    return (await response.json()) as Reply
  } catch {
    return { error: STOPPED }
  }
}

let socket: WebSocket | undefined
/** In the order that they were sent. Each is given its answer, or nothing if the socket closed first. */
const waiting: ((text?: string) => void)[] = []

function open(): WebSocket {
  const opened = new WebSocket(new URL('api/revise', location.href).href.replace(/^http/, 'ws'))
  opened.onmessage = ({ data }: MessageEvent<string>) => waiting.shift()?.(data)
  opened.onclose = () => waiting.splice(0).forEach((answer) => answer())
  return opened
}

export function ask(method: string, args: unknown[]): Promise<Reply> {
  const body = JSON.stringify(args)
  if (method !== 'revise' || (socket ??= open()).readyState !== WebSocket.OPEN) return post(method, body)
  socket.send(body)
  return new Promise((resolve) =>
    waiting.push((text) => resolve(text ? (JSON.parse(text) as Reply) : post(method, body))),
  )
}
