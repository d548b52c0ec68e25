/** Reads a DXF's TEXT and MTEXT entities. */
import { heading } from '../../geometry/point'
import type { Point3 } from '../../results/model'
import { unescaped } from './characters'
import type { DxfText } from './linework'
import type { DxfRecord } from './records'
import { crossOf, planeOf, unitOf, UP } from './space'

/** A text before it is put in the plan. `way` and `up` are the directions of its lines and of its letters. */
export type Lettering = Omit<DxfText, 'at' | 'radians'> & Record<'at' | 'way' | 'up', Point3>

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

/** An attribute gives its vertical alignment under another code than a text does. */
export function singleLine(entity: DxfRecord, valignCode: number): Lettering {
  const [halign, valign, inPlane] = [entity.number(72), entity.number(valignCode), planeOf(entity.vector(210, UP))]
  const [cos, sin] = heading(entity.number(50))
  // Aligned (3) and fitted (5) text runs from its first point; 4 is the very middle.
  const isPlaced = (halign || valign) && halign !== 3 && halign !== 5 && entity.text(11)
  return {
    lines: [withSigns(entity.text(1) ?? '')],
    at: inPlane(entity.vector(isPlaced ? 11 : 10)),
    way: inPlane([cos, sin, 0]),
    up: inPlane([-sin, cos, 0]),
    height: entity.number(40, 1),
    stretch: entity.number(41) || 1,
    anchor: isPlaced ? [[0, 0.5, 1][halign] ?? 0.5, halign === 4 ? 0.5 : ([0, 0, 0.5, 1][valign] ?? 0)] : [0, 0],
  }
}

/** Its point and its direction are in world coordinates, but an angle is measured in its own plane. */
export function paragraphs(entity: DxfRecord): Lettering {
  const text = entity.groups.flatMap(([code, value]) => (code === 1 || code === 3 ? value : [])).join('')
  const [height, width, attachment] = [entity.number(40, 1), entity.number(41), entity.number(71, 1)]
  const normal = unitOf(entity.vector(210, UP))
  const way = unitOf(entity.vector(11, planeOf(normal)([...heading(entity.number(50)), 0])))
  const letters = width ? width / height / LETTER_WIDTH : Infinity
  return {
    lines: withoutCodes(withSigns(text))
      .split('\n')
      .flatMap((paragraph) => wrapped(paragraph, letters)),
    at: entity.vector(10),
    way,
    up: crossOf(normal, way),
    height,
    stretch: 1,
    anchor: [((attachment - 1) % 3) / 2, 1 - Math.floor((attachment - 1) / 3) / 2],
  }
}
