/** The text of an ISO 10303-21 file: its values, and its numbered lines. */

/** A value as it is written. A list is an array, and `undefined` is an attribute that is not given. */
export type Value = string | undefined | Value[]

const hexOf = (code: number, digits: number): string => code.toString(16).toUpperCase().padStart(digits, '0')

function escaped(run: string): string {
  const codes = [...run.toWellFormed()].map((character) => character.codePointAt(0) ?? 0)
  const bytes = codes.some((code) => code > 0xffff) ? 4 : 2
  return `\\X${bytes}\\${codes.map((code) => hexOf(code, 2 * bytes)).join('')}\\X0\\`
}

/** A string may be 32,767 bytes long, and one character may take 16. */
const TEXT_CHARACTERS = 2000
const LABEL_CHARACTERS = 255

function quoted(words: string, most: number): string {
  const kept = words.length > most ? `${words.slice(0, most - 1)}…` : words
  return `'${kept.replace(/['\\]/g, '$&$&').replace(/[^ -~]+/g, escaped)}'`
}

export const text = (words: string): string => quoted(words, TEXT_CHARACTERS)
export const label = (words: string): string => quoted(words, LABEL_CHARACTERS)

/** A real has a decimal point, even where it is whole. */
export const real = (value: number, places = 5): string =>
  value
    .toFixed(places)
    .replace(/0+$/, '')
    .replace(/^-(?=0\.$)/, '')

export const word = (name: string): string => `.${name}.`

const written = (value: Value): string => (Array.isArray(value) ? `(${value.map(written).join()})` : (value ?? '$'))

export class StepFile {
  private readonly lines: string[] = []
  private readonly known = new Map<string, string>()

  /** Returns the reference to the new line. */
  add(type: string, ...values: Value[]): string {
    const ref = `#${this.lines.length + 1}`
    this.lines.push(`${ref}=${type.toUpperCase()}${written(values)};`)
    return ref
  }

  /** The same, but a line that says what an earlier shared one does is not written again. */
  share(type: string, ...values: Value[]): string {
    return this.shareAmong('', type, values)
  }

  /** It is shared only within its group. */
  shareAmong(group: string, type: string, values: Value[]): string {
    const key = `${group} ${type}${written(values)}`
    const ref = this.known.get(key) ?? this.add(type, ...values)
    this.known.set(key, ref)
    return ref
  }

  bytes(name: string, program: string): Uint8Array {
    const now = new Date().toISOString().slice(0, 19)
    const header = [
      "FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');",
      `FILE_NAME${written([label(name), label(now), ["''"], ["''"], label(program), label(program), "''"])};`,
      "FILE_SCHEMA(('IFC4'));",
    ]
    const all = [
      'ISO-10303-21;',
      'HEADER;',
      ...header,
      'ENDSEC;',
      'DATA;',
      ...this.lines,
      'ENDSEC;',
      'END-ISO-10303-21;',
      '',
    ]
    return new TextEncoder().encode(all.join('\n'))
  }
}
