/** Decodes a DXF. From 2007 on it is UTF-8. An older file names its code page, and escapes other characters. */
import { decodeText, type Decoded } from '../../encoding'

/** The code pages that `TextDecoder` knows by a name, and not as `windows-` and their number. */
const NAMED: Record<string, string> = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5', 866: 'ibm866' }
/** The code page that each digit after `\M+` stands for. */
const ESCAPED: Record<string, string> = { 1: NAMED[932], 2: NAMED[950], 3: NAMED[949], 5: NAMED[936] }
const HEADER_BYTES = 65_536

/** Reads `$DWGCODEPAGE`, which may be `ANSI_1251`, `dos866`, `ISO8859-5`, `BIG5` and the like. */
function codePageOf(bytes: Uint8Array): string | undefined {
  const header = new TextDecoder('latin1').decode(bytes.subarray(0, HEADER_BYTES))
  const [, name] = /\$DWGCODEPAGE\s+3\s+(\S+)/.exec(header) ?? []
  const [, number] = /^(?:ansi|dos|cp)_?(\d+)$/i.exec(name ?? '') ?? []
  return number ? (NAMED[number] ?? `windows-${number}`) : name?.replace(/^iso_?8859_/i, 'iso8859-')
}

export const decodeDxf = (bytes: Uint8Array): Decoded => decodeText(bytes, codePageOf(bytes))

const hex = (digits: string): number => parseInt(digits, 16)

/** `\U+0414` is a letter by its Unicode number, and `\M+195C7` one by its two bytes in an Asian code page. */
export const unescaped = (text: string): string =>
  text
    .replace(/\\U\+([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(hex(code)))
    .replace(/\\M\+([1235])([\da-f]{2})([\da-f]{2})/gi, (_, page: string, high: string, low: string) =>
      new TextDecoder(ESCAPED[page]).decode(Uint8Array.of(hex(high), hex(low))),
    )
