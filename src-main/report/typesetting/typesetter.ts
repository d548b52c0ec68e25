/** Measures and breaks text, choosing a font for each character and the order of words that run right to left. */
import bidiFactory from 'bidi-js'
import type { Font } from 'fontkit'
import type { Fonts } from './fonts'
import { hasGlyph } from './system-fonts'

export interface Face {
  size: number
  bold?: boolean
}

/** A piece of a line in one font. Its width is for a size of 1. */
export interface Run {
  text: string
  font: Font
  width: number
}

const GRAPHEMES = new Intl.Segmenter('en')
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/
/** Lines break at spaces, but not inside `3 1/2"` or `1,200 lb`, nor after a load type, nor inside a drawing's `(2) 1 3/4 x 14 @ 16" O.C.` */
const BETWEEN_WORDS =
  /(?<= )(?!\d+\/\d+"|(?<=\d )(?:lb|plf|psf|\d+\/\d+)\b|O\.C\.|x \d)(?<!\b(?:[DLSWEH]|Lr) |@ |[\d"] x )(?!(?<=\(\d+\) )[\d#])/
const bidi = bidiFactory()

const graphemesOf = (text: string): string[] => Array.from(GRAPHEMES.segment(text), ({ segment }) => segment)

/** Rule L2 of the Unicode bidirectional algorithm, on whole runs. */
function inVisualOrder<T extends { level: number }>(runs: T[]): T[] {
  const ordered = [...runs]
  for (let level = Math.max(0, ...runs.map((run) => run.level)); level > 0; level--) {
    for (let start = 0, end = 0; start < ordered.length; start = ++end) {
      while (end < ordered.length && ordered[end].level >= level) end++
      ordered.splice(start, end - start, ...ordered.slice(start, end).reverse())
    }
  }
  return ordered
}

export class Typesetter {
  /** The characters that no font could show. */
  readonly missing = new Set<string>()
  private readonly known = [new Map<string, Run[]>(), new Map<string, Run[]>()]

  constructor(
    readonly fonts: Fonts,
    private readonly measure: (font: Font, text: string) => number,
  ) {}

  private fontFor(grapheme: string, first: Font): Font {
    const needed = [...grapheme].filter((character) => !/\p{DI}/u.test(character))
    const font = [first, ...this.fonts.fallbacks].find((each) => needed.every((one) => hasGlyph(each, one)))
    if (font && !/\p{Cc}/u.test(grapheme)) return font
    this.missing.add(grapheme)
    return this.fonts.carrier
  }

  private split(text: string, first: Font): Omit<Run, 'width'>[] {
    if (/^[ -~]*$/.test(text)) return [{ text, font: first }]
    const levels = RIGHT_TO_LEFT.test(text) ? bidi.getEmbeddingLevels(text, 'ltr').levels : []
    const runs: { text: string; font: Font; level: number }[] = []
    for (const { segment, index } of GRAPHEMES.segment(text)) {
      const level = levels[index] ?? 0
      const turned = level % 2 === 1
      // The font reverses a right-to-left word itself. A space or a sign among such words is a separate run.
      const isLetter = RIGHT_TO_LEFT.test(segment)
      const shown = turned ? (bidi.getMirroredCharacter(segment) ?? segment) : segment
      const [font, last] = [this.fontFor(shown, first), runs.at(-1)]
      const joins =
        last?.font === font && last.level === level && (!turned || (isLetter && RIGHT_TO_LEFT.test(last.text)))
      if (last && joins) last.text += shown
      else runs.push({ text: shown, font, level })
    }
    return inVisualOrder(runs)
  }

  /** The runs of one line of text, from left to right. */
  runs(text: string, bold = false): Run[] {
    const known = this.known[Number(bold)]
    const runs =
      known.get(text) ??
      this.split(text.replace(/\r\n|[\t\n\r\u2028\u2029]/g, ' '), bold ? this.fonts.bold : this.fonts.regular).map(
        (run) => ({ ...run, width: this.measure(run.font, run.text) }),
      )
    known.set(text, runs)
    return runs
  }

  width(text: string, { size, bold }: Face): number {
    return this.runs(text, bold).reduce((sum, { width }) => sum + width, 0) * size
  }

  /** The width that it needs so as not to wrap. */
  widest(text: string, face: Face): number {
    return Math.max(...text.split(LINE_BREAK).map((line) => this.width(line, face)))
  }

  /** The width that it needs so as not to break inside a word. */
  narrowest(text: string, face: Face): number {
    return Math.max(...text.split(BETWEEN_WORDS).map((word) => this.width(word.trimEnd(), face)))
  }

  /** Breaks at spaces, and inside a word only where that is wider than the line. */
  wrap(text: string, face: Face, width: number): string[] {
    return text.split(LINE_BREAK).flatMap((paragraph) => {
      if (this.width(paragraph, face) <= width + 0.01) return [paragraph]
      const pieces = paragraph
        .split(BETWEEN_WORDS)
        .flatMap((word) => (this.width(word.trimEnd(), face) > width + 0.01 ? graphemesOf(word) : word))
      const lines = ['']
      let used = 0
      for (const piece of pieces) {
        if (used && piece !== ' ' && used + this.width(piece.trimEnd(), face) > width + 0.01) {
          lines.push('')
          used = 0
        }
        lines[lines.length - 1] += piece
        // The letters of a broken word are kerned to each other.
        used = piece.endsWith(' ') ? used + this.width(piece, face) : this.width(lines[lines.length - 1], face)
      }
      return lines.map((line) => line.trimEnd())
    })
  }

  /** Cuts the text to one line with an ellipsis. Use it only for text that is given in full elsewhere. */
  fit(text: string, face: Face, width: number): string {
    if (this.width(text, face) <= width) return text
    return `${this.wrap(text.split(LINE_BREAK).join(' '), face, width - face.size)[0]}…`
  }
}
