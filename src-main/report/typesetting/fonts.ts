/** The fonts of one document. Those for other scripts are opened only when its text needs them. */
import regular from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?inline'
import semibold from '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?inline'
import wide from 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf?inline'
import type { Font } from 'fontkit'
import { firstFace, hasGlyph, systemFontsFor } from './system-fonts'

export interface Fonts {
  regular: Font
  bold: Font
  /** In order of choice. */
  fallbacks: Font[]
  /** Prints invisibly under a character that no font has, so that the character can still be searched and copied. */
  carrier: Font
}

/** The Chinese font also covers Japanese kana. */
const OTHER_SCRIPTS = [
  () => import('@fontsource/noto-sans-thai/files/noto-sans-thai-thai-400-normal.woff?inline'),
  () => import('@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff?inline'),
  () => import('@fontsource/noto-sans-sc/files/noto-sans-sc-chinese-simplified-400-normal.woff?inline'),
  () => import('@fontsource/noto-sans-kr/files/noto-sans-kr-korean-400-normal.woff?inline'),
]

const open = (dataUrl: string): Font => firstFace(Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64'))

/**
 * Stops Inter from turning the x of 2x10 into a times sign, and -> into an arrow. Bare numbers get tabular figures, and
 * so does the 1 in 1 1/2", which could otherwise be misread.
 */
function literal(font: Font): Font {
  const layout = font.layout.bind(font)
  font.layout = (text) => layout(text, { calt: false, ccmp: false, tnum: /^(?:[\d.,−]+|1 |1\/\d+".*)$/.test(text) })
  return font
}

/** Lends each character a glyph of its own, which the PDF then maps back to that character. */
function carrierOf(font: Font): Font {
  const lent = new Map<string, number>()
  const { advanceWidth } = font.getGlyph(0)
  const layout = (text: string) => {
    const glyphs = [...text].map((character) => {
      if (!lent.has(character)) lent.set(character, 4 + (lent.size % (font.numGlyphs - 4)))
      return { id: lent.get(character), codePoints: [character.codePointAt(0)], advanceWidth }
    })
    const positions = glyphs.map(() => ({ xAdvance: advanceWidth, yAdvance: 0, xOffset: 0, yOffset: 0 }))
    return { glyphs, positions, advanceWidth: (glyphs.length * advanceWidth * 1000) / font.unitsPerEm }
  }
  return Object.defineProperties(font, { layout: { value: layout }, postscriptName: { value: 'Carrier' } })
}

/** `text` holds all of the user's own text, to find which scripts are needed. */
export async function fontsFor(text: string): Promise<Fonts> {
  const [plain, bold] = [regular, semibold].map((font) => literal(open(font)))
  const fallbacks = [open(wide)]
  const lacking = (): string[] =>
    [...new Set(text)].filter(
      (character) =>
        !/[\p{Cc}\p{DI}]/u.test(character) && ![plain, ...fallbacks].some((font) => hasGlyph(font, character)),
    )
  for (const load of OTHER_SCRIPTS) if (lacking().length) fallbacks.push(open((await load()).default))
  fallbacks.push(...(await systemFontsFor(lacking())))
  return { regular: plain, bold, fallbacks, carrier: carrierOf(open(wide)) }
}
