/** Keeps the answer for each object for as long as that object lives. The object must not change. */
export function memoize<Key extends object, Answer>(find: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new WeakMap<Key, Answer>()
  return (key) => {
    if (!answers.has(key)) answers.set(key, find(key))
    return answers.get(key) as Answer
  }
}
