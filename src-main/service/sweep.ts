import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

/** Null on a V8 that does not give it. */
let collect: NodeJS.GCFunction | null | undefined

/** Collects young garbage. Between two steps of a drag nothing is alive, so it takes a tenth of what it would in one. */
export function sweep(): void {
  if (collect === undefined) {
    setFlagsFromString('--expose-gc')
    collect = runInNewContext('globalThis.gc ?? null') as NodeJS.GCFunction | null
  }
  collect?.({ type: 'minor' })
}
