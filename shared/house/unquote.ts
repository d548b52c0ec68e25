/** Reads quoted numbers and booleans, as spreadsheets and scripts write them. The schema reads lengths itself. */
import { childAt, type Path } from '../schema/paths'
import { houseSchema } from './schema'

/** A comma groups thousands, and nothing else: "1,5" is refused. */
const NUMBER = /^([-+]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?|(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)) ?([a-z]*)$/

/** A unit may follow if it is the field's own, as in `"deadPsf": "10 psf"`. */
function numberIn(text: string, key: string): number | undefined {
  const bare = key.endsWith('pitch') ? text.replace(/ ?(?::|\/|in) ?12$/, '') : text
  const [, digits, unit] = NUMBER.exec(bare.replace('−', '-')) ?? []
  const isOwnUnit = !unit || (['psf', 'plf', 'lb', 'psi', 'pcf', 'mph'].includes(unit) && key.endsWith(unit))
  return digits && isOwnUnit ? Number(digits.replaceAll(',', '')) : undefined
}

/** Converts text in `data` wherever the schema expects a number or a boolean. Returns whether anything changed. */
export function unquote(data: unknown): boolean {
  let changed = false
  for (const issue of houseSchema.safeParse(data).error?.issues ?? []) {
    const path = issue.path as Path
    const given = childAt(data, path)
    if (issue.code !== 'invalid_type' || typeof given !== 'string' || !path.length) continue
    const [text, key] = [given.trim().toLowerCase(), path[path.length - 1]]
    let value: number | boolean | undefined
    if (issue.expected === 'boolean' && ['true', 'false'].includes(text)) value = text === 'true'
    else if (['number', 'int'].includes(issue.expected)) value = numberIn(text, String(key).toLowerCase())
    if (value === undefined) continue
    Reflect.set(childAt(data, path.slice(0, -1)) as object, key, value)
    changed = true
  }
  return changed
}
