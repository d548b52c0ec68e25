/** Keeps the answer for each object for as long as that object lives. The object must not change. */
export function memoize<Key extends object, Answer>(find: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new WeakMap<Key, Answer>()
  return (key) => {
    if (!answers.has(key)) answers.set(key, find(key))
    return answers.get(key) as Answer
  }
}

export function sum<T>(items: Iterable<T>, valueOf: (item: T) => number): number {
  let total = 0
  for (const item of items) total += valueOf(item)
  return total
}

/** The first of the items with the largest value. The list must not be empty. */
export const maxBy = <T>(items: readonly T[], valueOf: (item: T) => number): T =>
  items.reduce((best, next) => (valueOf(next) > valueOf(best) ? next : best))

export const rangeOf = (values: number[]): [number, number] => [Math.min(...values), Math.max(...values)]

/** The items that share a key, in the order that the keys first come. */
export const groupsBy = <T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[][] => [
  ...Map.groupBy(items, keyOf).values(),
]

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key)
  if (list) list.push(value)
  else map.set(key, [value])
}
