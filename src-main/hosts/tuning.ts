/** V8 is tuned for long runs on many cores. These flags change speed alone. Bytecode is refused once they are set. */
import { setFlagsFromString } from 'node:v8'
import { isRehearsal } from './precompiled'

/** The engine is hundreds of small functions, and optimising them all would take a core for seconds. */
const COMPILE_LESS = [
  '--invocation-count-for-maglev=1500',
  '--invocation-count-for-turbofan=20000',
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-lazy-feedback-allocation',
]

/** Only on the V8 of Node 24, since another may not have them, and would complain. */
function set(flags: string[]): void {
  if (process.versions.v8.startsWith('13.6.') && !isRehearsal) for (const flag of flags) setFlagsFromString(flag)
}

/** The engine shares the machine with the browser that draws its answers. */
export const tuneForApp = (): void => set(COMPILE_LESS)

/** Call it once the house is read. The young generation keeps the size that this gave it: fresh memory is slow to touch. */
export const tuneForOneRun = (): void => set([...COMPILE_LESS, '--semi-space-growth-factor=1'])
