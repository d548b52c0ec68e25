export const median = (values) => values.toSorted((a, b) => a - b)[Math.ceil(values.length / 2) - 1]

/** Like `map`, but one at a time, so that no two measurements share the machine. */
export async function inTurn(items, measure) {
  const results = []
  for (const item of items) results.push(await measure(item))
  return results
}

export const medianOf = async (count, measure) => median(await inTurn(Array(count), measure))

export async function timeMs(run) {
  const started = performance.now()
  await run()
  return performance.now() - started
}
