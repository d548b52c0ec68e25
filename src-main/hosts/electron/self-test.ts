/** `--self-test`: tries, from inside the real window, each part that only the real Electron can prove. */
import type { WebContents } from 'electron'
import { fail, ok } from 'node:assert'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { answerIn, type Reply, type Service } from '@shared/api'
import { messageOf } from '@shared/text'

const TIMEOUT_MS = 60_000

function parts(contents: WebContents, loading: Promise<void>, folder: string): Record<string, () => Promise<void>> {
  const inPage = (code: string): Promise<unknown> => contents.executeJavaScript(code)

  async function call<Method extends keyof Service>(method: Method, ...args: Parameters<Service[Method]>) {
    const reply = (await inPage(`loadpath.call(${JSON.stringify(method)}, ${JSON.stringify(args)})`)) as Reply
    return answerIn(reply) as Awaited<ReturnType<Service[Method]>>
  }
  const example = async () => (await call('firstHouse')).house

  return {
    async window() {
      await loading
      // The page names its house in the title, once it has loaded one.
      while (!(await inPage('document.title.endsWith("– Loadpath")'))) await pause(100)
      ok((await inPage('typeof require + typeof process')) === 'undefinedundefined', 'the page can reach Node')
    },
    bridge: async () => ok((await call('examples')).length > 0, 'it listed no examples'),
    async database() {
      const [path, house] = [join(folder, 'Self-test é.loadpath'), await example()]
      await call('save', path, house)
      ok(isDeepStrictEqual((await call('open', path)).house, house), 'a saved house came back changed')
    },
    async worker() {
      const { applied, ground } = (await call('analyze', await example())).results.totals
      ok(Math.abs((ground.D ?? 0) / (applied.D ?? 0) - 1) < 1e-6, 'the dead load did not reach the ground')
    },
  }
}

/** Prints a line for each part, and resolves to the exit status. It writes only in `folder`. */
export async function selfTest(contents: WebContents, loading: Promise<void>, folder: string): Promise<number> {
  let status = 0
  for (const [name, test] of Object.entries(parts(contents, loading, folder))) {
    const timeout = pause(TIMEOUT_MS, null, { ref: false }).then(() => fail('it did not answer'))
    try {
      await Promise.race([test(), timeout])
      console.log(`ok      ${name}`)
    } catch (error) {
      console.log(`FAILED  ${name}: ${messageOf(error)}`)
      status = 1
    }
  }
  return status
}
