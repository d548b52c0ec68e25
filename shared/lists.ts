/** A stable sort in place, which is much faster than `sort` for a few items. */
export function sortFew<T>(items: T[], compare: (a: T, b: T) => number): T[] {
  if (items.length > 16) return items.sort(compare)
  for (let i = 1; i < items.length; i++) {
    const item = items[i]
    let place = i
    for (; place && compare(items[place - 1], item) > 0; place--) items[place] = items[place - 1]
    items[place] = item
  }
  return items
}

/** Adds to a short list each item that it does not have yet. */
export function addNew<T>(list: T[], items: readonly T[]): void {
  for (let i = 0; i < items.length; i++) if (!list.includes(items[i])) list.push(items[i])
}
