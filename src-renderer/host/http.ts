/** The browser host. The steps of a drag go by a socket once that is open, and all else by HTTP. */
import { DRAG_METHODS, type Reply } from '@shared/api'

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

type Ask = (body: string) => Promise<Reply>

function socketFor(method: string): Ask {
  const socket = new WebSocket(new URL(`api/${method}`, location.href).href.replace(/^http/, 'ws'))
  /** In the order that they were sent. Each is given its answer, or nothing if the socket closed first. */
  const waiting: ((text?: string) => void)[] = []
  socket.onmessage = ({ data }: MessageEvent<string>) => waiting.shift()?.(data)
  socket.onclose = () => waiting.splice(0).forEach((answer) => answer())
  return (body) => {
    if (socket.readyState !== WebSocket.OPEN) return post(method, body)
    socket.send(body)
    return new Promise((resolve) =>
      waiting.push((text) => resolve(text ? (JSON.parse(text) as Reply) : post(method, body))),
    )
  }
}

const sockets = new Map<string, Ask>()

export function ask(method: string, args: unknown[]): Promise<Reply> {
  const body = JSON.stringify(args)
  if (!sockets.has(method) && DRAG_METHODS.some((name) => name === method)) sockets.set(method, socketFor(method))
  return sockets.get(method)?.(body) ?? post(method, body)
}
