/** V8 is tuned for programs that run for minutes. A command analyses one house, and ends. */
import { setFlagsFromString } from 'node:v8'

const FLAGS = [
  // Compile later and more plainly: most functions would be optimised just as their work ran out.
  '--invocation-count-for-maglev=1500',
  '--invocation-count-for-turbofan=20000',
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-lazy-feedback-allocation',
  // Keep the young generation at the size that reading the file gave it, since fresh memory is slow to touch.
  '--semi-space-growth-factor=1',
]

/** Call it once the house is read. It changes speed alone, and only on the V8 of Node 24, which has these flags. */
export function tuneForOneRun(): void {
  if (process.versions.v8.startsWith('13.6.')) for (const flag of FLAGS) setFlagsFromString(flag)
}
