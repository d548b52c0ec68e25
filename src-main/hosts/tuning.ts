/** V8's defaults suit long runs on many cores. These flags change only speed. Set them after loading any bytecode. */
import type { House } from '@shared/house/schema'
import { setFlagsFromString } from 'node:v8'
import { isWarmUpRun } from './precompiled'

/** The engine is hundreds of small functions, and optimizing them all would take a core for seconds. */
const COMPILE_LESS = [
  '--invocation-count-for-turbofan=20000',
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-turbo-loop-peeling',
  '--no-turboshaft-loop-unrolling',
  '--no-maglev-loop-peeling',
  '--no-lazy-feedback-allocation',
]

/** Loads survive a collection or two, so V8 would allocate them as long-lived, though none outlives its analysis. */
const NO_PRETENURING = '--no-allocation-site-pretenuring'

/** A function is first optimized after about that many calls. */
const OPTIMIZE_LATE = ['--invocation-count-for-maglev=1500']
/** The second flag is how many more calls V8 waits for after it meets a new shape of object. */
const OPTIMIZE_EARLY = ['--invocation-count-for-maglev=300', '--minimum-invocations-after-ic-update=50']

/** A house with more elements than this runs long enough to repay optimizing early. */
const MANY_ELEMENTS = 500

/** Every V8 has `NO_PRETENURING`. The rest are set only on Node 24's, because V8 prints an error for an unknown flag. */
function set(flags: string[]): void {
  if (isWarmUpRun) return
  for (const flag of [NO_PRETENURING, ...(process.versions.v8.startsWith('13.6.') ? flags : [])])
    setFlagsFromString(flag)
}

/** The engine shares the machine with the browser that draws its answers. */
export const tuneForApp = (): void => set([...COMPILE_LESS, ...OPTIMIZE_LATE])

/** A house's shapes are read before optimizing most of web-ifc would be repaid. */
export const tuneForImport = (): void => set([...COMPILE_LESS, ...OPTIMIZE_LATE, '--wasm-tiering-budget=200000000'])

/** Call it once the house is read. It also stops the young generation from growing, because new memory is slow. */
export const tuneForOneRun = ({ elements }: House): void =>
  set([
    ...COMPILE_LESS,
    ...(elements.length > MANY_ELEMENTS ? OPTIMIZE_EARLY : OPTIMIZE_LATE),
    '--semi-space-growth-factor=1',
  ])
