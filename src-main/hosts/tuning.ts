/** V8 is tuned for long runs on many cores. These flags change speed alone. Bytecode is refused once they are set. */
import type { House } from '@shared/house/schema'
import { setFlagsFromString } from 'node:v8'
import { isRehearsal } from './precompiled'

/** The engine is hundreds of small functions, and optimising them all would take a core for seconds. */
const COMPILE_LESS = [
  '--invocation-count-for-turbofan=20000',
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-turbo-loop-peeling',
  '--no-turboshaft-loop-unrolling',
  '--no-maglev-loop-peeling',
  '--no-lazy-feedback-allocation',
  // Each decision to make some kind of object in the old generation throws compiled code away.
  '--no-allocation-site-pretenuring',
]

/** A function is first optimised after about that many calls. */
const OPTIMISE_LATE = ['--invocation-count-for-maglev=1500']
/** The second is how many more calls it waits for after meeting a new kind of object. */
const OPTIMISE_EARLY = ['--invocation-count-for-maglev=300', '--minimum-invocations-after-ic-update=50']

/** A house with more elements than this runs long enough to repay optimising early. */
const MANY_ELEMENTS = 500

/** Only on the V8 of Node 24, since another may not have them, and would complain. */
function set(flags: string[]): void {
  if (process.versions.v8.startsWith('13.6.') && !isRehearsal) for (const flag of flags) setFlagsFromString(flag)
}

/** The engine shares the machine with the browser that draws its answers. */
export const tuneForApp = (): void => set([...COMPILE_LESS, ...OPTIMISE_LATE])

/** Call it once the house is read. The young generation keeps the size that this gave it: fresh memory is slow to touch. */
export const tuneForOneRun = ({ elements }: House): void =>
  set([
    ...COMPILE_LESS,
    ...(elements.length > MANY_ELEMENTS ? OPTIMISE_EARLY : OPTIMISE_LATE),
    '--semi-space-growth-factor=1',
  ])
