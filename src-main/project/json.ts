/** A house as JSON text, read as people save it: with comments and trailing commas. */
import * as jsonc from 'jsonc-parser'
import { FORMAT, type House } from '@shared/house/schema'
import { unquote } from '@shared/house/unquote'
import { sentenceOf, validateHouse } from '@shared/house/validate'
import { LIMITS } from '@shared/schema/limits'
import type { Path } from '@shared/schema/paths'
import { InputError, newerFile, tooLarge } from './errors'

const MAX_PROBLEMS = 10
const SYNTAX_OPTIONS = { allowTrailingComma: true }

const SYNTAX: Partial<Record<ReturnType<typeof jsonc.printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not JSON: put names and text in straight double quotes',
  PropertyNameExpected: 'a name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the end of the house: check the brackets above',
  UnexpectedEndOfString: 'a closing quote is missing',
  UnexpectedEndOfComment: 'a comment is never closed',
  InvalidEscapeCharacter: 'a backslash in text must be doubled',
}

/** The node at that path or, if it is missing, its nearest ancestor. */
function nearest(root: jsonc.Node, path: Path): jsonc.Node {
  const node = jsonc.findNodeAtLocation(root, path) ?? nearest(root, path.slice(0, -1))
  return node.parent?.type === 'property' ? node.parent : node
}

function lineAt(text: string, offset: number): number {
  let line = 1
  for (let i = 0; i < offset; i++) if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) line++
  return line
}

/** Reads as far as the first fault or limit and builds no tree, so that a huge or endless file costs little. */
function scan(text: string, name: string, place: (at: { offset: number }) => string): void {
  let [values, depth] = [0, 0]
  const count = (): void => {
    if (++values > LIMITS.values) throw tooLarge(name, LIMITS.values, 'values')
  }
  const enter = (): void => {
    if (++depth > LIMITS.nesting) throw tooLarge(name, LIMITS.nesting, 'levels of nesting')
    count()
  }
  const leave = (): void => void depth--
  const onError = (error: jsonc.ParseErrorCode, offset: number, length: number): void => {
    const found = text.slice(offset, offset + Math.min(length, 20))
    const why = /^-?(NaN|Infinity)/.test(text.slice(offset, offset + 9))
      ? 'this is not a finite number: write the value in digits'
      : (SYNTAX[jsonc.printParseErrorCode(error)] ?? 'this is not valid JSON')
    throw new InputError(`${place({ offset })}: ${why}${/^[\w“”‘’'"]/.test(found) ? ` (at ${found.trim()})` : ''}.`)
  }
  const open: Set<string>[] = []
  let twice: { key: string; offset: number } | undefined
  const visitor: jsonc.JSONVisitor = {
    onObjectBegin() {
      enter()
      open.push(new Set())
    },
    onObjectProperty(key, offset) {
      const keys = open[open.length - 1]
      if (keys.has(key)) twice ??= { key, offset }
      keys.add(key)
    },
    onObjectEnd() {
      leave()
      open.pop()
    },
  }
  jsonc.visit(
    text,
    { ...visitor, onArrayBegin: enter, onArrayEnd: leave, onLiteralValue: count, onError },
    SYNTAX_OPTIONS,
  )
  // JSON parsing keeps only the last of two equal keys, which could silently drop a load.
  if (twice) throw new InputError(`${place(twice)}: "${twice.key}" is given twice in one object. Keep one.`)
}

const treeOf = (text: string): jsonc.Node => jsonc.parseTree(text, [], SYNTAX_OPTIONS) as jsonc.Node

/** Parses text that has been scanned. Most files are plain JSON, which `JSON.parse` reads many times faster. */
function valueOf(text: string): { format?: unknown; $schema?: unknown } | null {
  try {
    return JSON.parse(text)
  } catch {
    return jsonc.getNodeValue(treeOf(text))
  }
}

/** `name` is the file's name, for messages. */
export function houseFromJson(given: string, name: string): House {
  if (given.length > LIMITS.textMb * 2 ** 20 && !given.includes('"attachments"'))
    throw tooLarge(name, LIMITS.textMb, 'MB of text')
  // The parser uses about 30 bytes per space, so long runs are cut. A string with such a run stays over the limit.
  const text = given.replace(/[ \t]{64}[ \t]*/g, (run) => run.slice(0, LIMITS.characters + 1))
  const place = ({ offset }: { offset: number }): string => `${name}, line ${lineAt(text, offset)}`
  if (!text.trim()) throw new InputError(`${name} is empty. Choose a house file.`)
  scan(text, name, place)
  const data = valueOf(text)
  const format = typeof data?.format === 'string' ? data.format : ''
  const [, version] = /^loadpath\/(\d+)$/.exec(format) ?? []
  if (Number(version) > Number(FORMAT.split('/')[1])) throw newerFile(name, format, FORMAT)
  // `$schema` tells an editor where the JSON Schema is, and is not part of the house.
  if (typeof data?.$schema === 'string') delete data.$schema
  const checked = validateHouse(data, unquote)
  if ('house' in checked) return checked.house
  const { problems } = checked
  const root = treeOf(text)
  const lines = problems.slice(0, MAX_PROBLEMS).map((each) => `${place(nearest(root, each.path))}: ${sentenceOf(each)}`)
  if (problems.length > MAX_PROBLEMS) lines.push('There are more after these.')
  throw new InputError(lines.join('\n'))
}

/** Writes one line for each level and element, which is easy to read and to diff. */
export function houseToJson(house: object): string {
  const fields = Object.entries(house).flatMap(([key, value]: [string, unknown]) => {
    if (value === undefined) return []
    const rows = Array.isArray(value) ? value.map((row) => `    ${JSON.stringify(row)}`) : []
    return `  ${JSON.stringify(key)}: ${rows.length ? `[\n${rows.join(',\n')}\n  ]` : JSON.stringify(value)}`
  })
  return `{\n${fields.join(',\n')}\n}\n`
}
