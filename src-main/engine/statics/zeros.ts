/** It has held a fraction, so it and its slices are arrays of fractions, and are never copied to take one. */
const ZEROS = [0.5]
// Not by `fill`, after which V8 takes an array to be of whole numbers again.
ZEROS[0] = 0

export function zeros(count: number): number[] {
  while (ZEROS.length < count) ZEROS.push(0)
  return ZEROS.slice(0, count)
}
