/** Small helpers for lists. */

export const sumBy = <T>(items: readonly T[], valueOf: (item: T) => number): number =>
  items.reduce((sum, item) => sum + valueOf(item), 0)

/** The first of the items with the largest value. The list must not be empty. */
export const maxBy = <T>(items: readonly T[], valueOf: (item: T) => number): T =>
  items.reduce((best, next) => (valueOf(next) > valueOf(best) ? next : best))

/** The items that share each key, in the order that the keys first appear. */
export const groupsOf = <T>(items: T[], keyOf: (item: T) => unknown): T[][] => [...Map.groupBy(items, keyOf).values()]
