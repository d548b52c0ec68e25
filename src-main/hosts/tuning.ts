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
]

/** Loads outlive a collection or two, so V8 would make them in its old generation, though none outlives its analysis. */
const KEEP_YOUNG = '--no-allocation-site-pretenuring'

/** A function is first optimised after about that many calls. */
const OPTIMISE_LATE = ['--invocation-count-for-maglev=1500']
/** The second is how many more calls it waits for after meeting a new kind of object. */
const OPTIMISE_EARLY = ['--invocation-count-for-maglev=300', '--minimum-invocations-after-ic-update=50']

/** A house with more elements than this runs long enough to repay optimising early. */
const MANY_ELEMENTS = 500

/** Every V8 has `KEEP_YOUNG`. The others are set only on that of Node 24, since another may lack them, and would complain. */
function set(flags: string[]): void {
  if (isRehearsal) return
  for (const flag of [KEEP_YOUNG, ...(process.versions.v8.startsWith('13.6.') ? flags : [])]) setFlagsFromString(flag)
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
