/** The main process, as the window sees it: through Electron's bridge, or else the browser host's HTTP. */
import { answerIn, type Bridge, type Desktop, type Reply, type Service } from '@shared/api'
import { lighten } from '../underlay/lighten'

const { loadpath: bridge } = globalThis as { loadpath?: Bridge }

async function post(method: string, args: unknown[]): Promise<Reply> {
  try {
    const headers = { 'content-type': 'application/json' }
    const response = await fetch(`api/${method}`, { method: 'POST', headers, body: JSON.stringify(args) })
    return (await response.json()) as Reply
  } catch {
    return { error: 'The Loadpath command behind this page has stopped. Start it again, and open its new address.' }
  }
}

async function call(method: keyof Service, given: unknown[]): Promise<unknown> {
  const light = lighten(method, given, service.holdAttachment)
  const args = Array.isArray(light) ? light : await light
  // Through JSON for both hosts, so that they see the same data, and no Vue proxy meets the bridge.
  return answerIn(await (bridge ? bridge.call(method, JSON.parse(JSON.stringify(args))) : post(method, args)))
}

export const service = new Proxy({} as Service, {
  get:
    (_, method: keyof Service) =>
    (...args: unknown[]) =>
      call(method, args),
})

/** Absent in a browser. */
export const desktop: Desktop | undefined = bridge?.desktop
