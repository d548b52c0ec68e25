/** Gives its own answer for two objects, or undefined to have them compared field by field. */
type Rule = (a: object, b: object) => boolean | undefined

/** As `isAlike`, where the rule is only for what is inside them. */
export function fieldsAlike(first: object, second: object, rule?: Rule): boolean {
  const a = first as Record<string, unknown>
  const b = second as Record<string, unknown>
  let count = 0
  for (const key in a) {
    if (a[key] === undefined) continue
    if (a[key] !== b[key] && !isAlike(a[key], b[key], rule)) return false
    count++
  }
  for (const key in b) if (b[key] !== undefined) count--
  return count === 0
}

/** Whether two pieces of plain data are equal. A field that is undefined counts as absent. */
export function isAlike(a: unknown, b: unknown, rule?: Rule): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !isAlike(a[i], b[i], rule)) return false
    return true
  }
  return rule?.(a, b) ?? fieldsAlike(a, b, rule)
}
