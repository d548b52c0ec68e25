/** It starts with a fraction so that V8 stores it and its slices as doubles, and never has to convert them. */
const ZEROS = [0.5]
// `fill` would make V8 treat it as an array of integers again.
ZEROS[0] = 0

export function zeros(count: number): number[] {
  while (ZEROS.length < count) ZEROS.push(0)
  return ZEROS.slice(0, count)
}
