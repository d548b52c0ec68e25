import type { House } from '@shared/house/schema'

const MAX_NAMED = 6

/** JSON with its keys sorted, so that equal data gives equal text. */
const textOf = (data: unknown): string =>
  JSON.stringify(data, (_, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  )

const listOf = (names: string[]): string =>
  names.slice(0, MAX_NAMED).join(', ') + (names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '')

/** What restoring `earlier` would do to `now`. Empty if they are the same. */
export function differences(now: House, earlier: House): { verb: string; what: string }[] {
  const [present, past] = [now, earlier].map(({ elements }) => new Map(elements.map((each) => [each.id, textOf(each)])))
  const settings = ([...new Set([...Object.keys(now), ...Object.keys(earlier)])] as (keyof House)[]).filter(
    (key) => key !== 'elements' && textOf(now[key]) !== textOf(earlier[key]),
  )
  const changed = [...past.keys()].filter((id) => present.has(id) && present.get(id) !== past.get(id))
  const groups = {
    'Would bring back': [...past.keys()].filter((id) => !present.has(id)),
    'Would remove': [...present.keys()].filter((id) => !past.has(id)),
    'Would change': [...settings.map((key) => `the ${key === 'attachments' ? 'underlays or logo' : key}`), ...changed],
  }
  return Object.entries(groups).flatMap(([verb, names]) => (names.length ? { verb, what: listOf(names) } : []))
}
