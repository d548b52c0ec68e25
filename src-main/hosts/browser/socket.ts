/** A WebSocket for one route. The window uses none, but `glance` and `revise` are released with one each. */
import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { WebSocketServer } from 'ws'

function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return null
  }
}

/** Takes over a request that has passed the host's guard. Each message is answered by one, in order. */
export function answerOver(
  request: IncomingMessage,
  stream: Duplex,
  head: Buffer,
  maxPayload: number,
  answer: (args: unknown) => Promise<string>,
): void {
  new WebSocketServer({ noServer: true, maxPayload }).handleUpgrade(request, stream, head, (socket) => {
    let turn = Promise.resolve()
    socket.on('error', () => socket.terminate())
    socket.on('message', (data) => {
      turn = turn.then(async () => socket.send(await answer(parsed(String(data)))))
    })
  })
}
