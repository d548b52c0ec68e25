/** Finds, among the fonts installed on this machine, some for the characters that the bundled ones lack. */
import { create, type Font } from 'fontkit'
import { readdir, readFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { basename, join } from 'node:path'

function fontFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = homedir(), LOADPATH_FONTS } = process.env
  if (LOADPATH_FONTS) return [LOADPATH_FONTS]
  if (process.platform === 'win32') return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')]
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library/Fonts')]
  return [
    '/usr/share/fonts',
    '/usr/local/share/fonts',
    join(homedir(), '.local/share/fonts'),
    join(homedir(), '.fonts'),
  ]
}

/** Plain sans faces of wide coverage come first. */
const rank = (file: string): number =>
  Number(/bold|italic|oblique|light|thin|black|serif|mono/i.test(basename(file))) * 2 -
  Number(/noto|unicode|malgun|msyh|yugoth|nirmala|leelaw|segui|gothic/i.test(basename(file)))

async function fontFiles(): Promise<string[]> {
  const lists = await Promise.all(
    fontFolders().map(async (folder) =>
      (await readdir(folder, { recursive: true }).catch(() => [])).map((name) => join(folder, name)),
    ),
  )
  // LastResort has a placeholder for every character.
  const files = lists.flat().filter((file) => /\.(ttf|otf|ttc)$/i.test(file) && !/lastresort/i.test(file))
  return files.sort((a, b) => rank(a) - rank(b) || a.localeCompare(b))
}

/** A font is usable only if its license allows embedding and it has plain outlines that can be subset. */
function canEmbed(bytes: Buffer, character: string): boolean {
  const font = firstFace(bytes)
  const { noEmbedding, bitmapOnly, noSubsetting } = font['OS/2'].fsType
  if (noEmbedding || bitmapOnly || noSubsetting || 'COLR' in font || 'sbix' in font) return false
  if (!('glyf' in font || 'CFF ' in font)) return false
  const subset = font.createSubset()
  for (const glyph of font.layout(character).glyphs) subset.includeGlyph(glyph)
  return subset.encode().length > 0
}

export function firstFace(bytes: Buffer): Font {
  const opened = create(bytes)
  return 'fonts' in opened ? opened.fonts[0] : opened
}

export const hasGlyph = (font: Font, character: string): boolean =>
  font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)

export async function systemFontsFor(characters: string[]): Promise<Font[]> {
  const found: Font[] = []
  let wanted = characters
  for (const file of wanted.length ? await fontFiles() : []) {
    try {
      const bytes = await readFile(file)
      const font = firstFace(bytes)
      const sample = wanted.find((character) => hasGlyph(font, character))
      if (!sample || !canEmbed(bytes, sample)) continue
      found.push(font)
      wanted = wanted.filter((character) => !hasGlyph(font, character))
      if (!wanted.length) break
    } catch {
      // A font that cannot be read is skipped. Any characters that stay uncovered are reported.
    }
  }
  return found
}
