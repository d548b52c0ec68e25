/** The main process, as the window sees it: through Electron's bridge, or else the browser host's HTTP. */
import { answerIn, type Bridge, type Desktop, type Service } from '@shared/api'
import { withoutFileData } from './attachments'
import { post } from './http'

const { loadpath: bridge } = globalThis as { loadpath?: Bridge }

async function call(method: keyof Service, given: unknown[]): Promise<unknown> {
  const args = await withoutFileData(method, given, service.holdAttachment)
  // Both hosts get the arguments through JSON, so that they see the same data and no Vue proxy reaches the bridge.
  return answerIn(await (bridge ? bridge.call(method, JSON.parse(JSON.stringify(args))) : post(method, args)))
}

export const service = new Proxy({} as Service, {
  get:
    (_, method: keyof Service) =>
    (...args: unknown[]) =>
      call(method, args),
})

/** Undefined in a browser. */
export const desktop: Desktop | undefined = bridge?.desktop
