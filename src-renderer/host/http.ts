/** Calls the service over HTTP, when the window is a page of the browser host. */
import type { Reply } from '@shared/api'

const STOPPED = 'The Loadpath command behind this page has stopped. Start it again, and open its new address.'

export async function post(method: string, args: unknown[]): Promise<Reply> {
  const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(args) }
  try {
    const response = await fetch(`api/${method}`, request)
    return (await response.json()) as Reply
  } catch {
    return { error: STOPPED }
  }
}
