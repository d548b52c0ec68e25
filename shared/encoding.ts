/** Decodes a file's bytes as text, in whatever encoding they were saved. */

export interface Decoded {
  text: string
  /** Set if characters may have been misread. It completes a sentence that starts with the file's name. */
  caveat?: string
}

const REPLACEMENT = '\ufffd'
const NOT_ASCII = /[^\0-\x7f]/g

function utf16Of([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

/** Returns undefined if the encoding is unknown, or the bytes are not valid in it. */
function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/** Detects UTF-8 with a few damaged characters. Text in a code page is rarely valid UTF-8 by chance. */
function isMostlyUtf8(text: string): boolean {
  let score = 0
  for (const [letter] of text.slice(text.search(NOT_ASCII)).slice(0, 1e6).matchAll(NOT_ASCII))
    score += letter === REPLACEMENT ? -2 : 1
  return score > 0
}

function wordAt(text: string, at: number): string {
  const [before, after] = [text.slice(Math.max(0, at - 12), at), text.slice(at, at + 16)]
  const word = before.replace(/^.*[\s"]/s, '') + after.replace(/(?<=.)[\s"].*/s, '')
  return word.replace(/\p{C}/gu, REPLACEMENT)
}

/** `named` is the code page that the file declares, by its `TextDecoder` name. Unicode is tried first. */
export function decodeText(bytes: Uint8Array, named?: string): Decoded {
  const utf16 = utf16Of(bytes)
  const unicode = utf16 ? new TextDecoder(utf16).decode(bytes) : decodeStrictly(bytes, 'utf-8')
  if (unicode !== undefined) return { text: unicode }
  const damaged = (text: string): Decoded => ({
    text,
    caveat: `has letters that cannot be read, as in "${wordAt(text, text.indexOf(REPLACEMENT))}"`,
  })
  const loose = new TextDecoder().decode(bytes)
  if (isMostlyUtf8(loose)) return damaged(loose)
  if (named && decodeStrictly(new Uint8Array(), named) === '') {
    const text = new TextDecoder(named).decode(bytes)
    return text.includes(REPLACEMENT) ? damaged(text) : { text }
  }
  const text = new TextDecoder('windows-1252').decode(bytes)
  const sample = wordAt(text, text.search(NOT_ASCII))
  return { text, caveat: `is not in UTF-8, so it was read as Western European (Windows-1252), which gives "${sample}"` }
}
