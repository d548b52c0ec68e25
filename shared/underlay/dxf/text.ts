/** Reads a DXF's TEXT and MTEXT entities. */
import type { IMtextEntity, IPoint, ITextEntity } from 'dxf-parser'
import type { Point } from '../../geometry/point'
import { unescaped } from './characters'
import type { DxfText } from './linework'

const SIGNS: Record<string, string> = { c: 'Ø', d: '°', p: '±', '%': '%', u: '', o: '' }

const withSigns = (text: string): string =>
  unescaped(text).replace(/%%([cdp%uo])/gi, (_, sign: string) => SIGNS[sign.toLowerCase()])

/** Removes the codes for fonts, colors and the like. A stacked fraction is put on one line. */
const withoutCodes = (text: string): string =>
  text.replace(/\\S([^;]*);|\\[ACFHQTWcfp][^;]*;|\\(.)|[{}]/g, (_, stack?: string, code?: string) => {
    if (stack) return ` ${stack.replace(/[#^]/, '/')}`
    if (code === 'P' || code === 'X') return '\n'
    return code === '~' ? ' ' : code && '\\{}'.includes(code) ? code : ''
  })

/** The typical ratio of a letter's width to its height. */
const LETTER_WIDTH = 0.75

function wrapped(paragraph: string, letters: number): string[] {
  const lines: string[] = []
  for (const word of paragraph.split(' ')) {
    const last = lines.length - 1
    if (last >= 0 && lines[last].length + word.length < letters) lines[last] += ` ${word}`
    else lines.push(word)
  }
  return lines
}

export const xy = (point?: Pick<IPoint, 'x' | 'y'>): Point => [point?.x ?? 0, point?.y ?? 0]
const radiansOf = (degrees = 0): number => (degrees * Math.PI) / 180

export function singleLine(entity: ITextEntity): DxfText {
  const { text = '', halign = 0, valign = 0, startPoint, endPoint, textHeight = 1, xScale = 1 } = entity
  // Aligned (3) and fitted (5) text runs from its first point; 4 is the very middle.
  const isPlaced = (halign || valign) && halign !== 3 && halign !== 5 && endPoint
  return {
    lines: [withSigns(text)],
    at: xy(isPlaced ? endPoint : startPoint),
    height: textHeight,
    radians: radiansOf(entity.rotation),
    stretch: xScale || 1,
    anchor: isPlaced ? [[0, 0.5, 1][halign] ?? 0.5, halign === 4 ? 0.5 : ([0, 0, 0.5, 1][valign] ?? 0)] : [0, 0],
  }
}

export function paragraphs(entity: IMtextEntity): DxfText {
  const { text = '', height = 1, width, attachmentPoint = 1, directionVector: way } = entity
  const letters = width ? width / height / LETTER_WIDTH : Infinity
  return {
    lines: withoutCodes(withSigns(text))
      .split('\n')
      .flatMap((paragraph) => wrapped(paragraph, letters)),
    at: xy(entity.position),
    height,
    radians: way ? Math.atan2(way.y, way.x) : radiansOf(entity.rotation),
    stretch: 1,
    anchor: [((attachmentPoint - 1) % 3) / 2, 1 - Math.floor((attachmentPoint - 1) / 3) / 2],
  }
}
