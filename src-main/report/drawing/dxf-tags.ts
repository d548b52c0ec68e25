/** What the DXF library leaves out: line weights, patterns of our own, and text that stays text. */
import type { Dxfier, DxfInterface, Hatch } from '@tarikjabiri/dxf'
import { scale } from '@shared/geometry/point'
import { hexCodeOf } from '@shared/text'
import { turned } from './flatten'
import { PATTERNS } from './hatch'
import type { Pattern } from './items'
import type { Weight } from './layers'

/** In hundredths of a millimeter. */
const LINE_WEIGHTS: Record<Weight, number> = { fine: 18, thin: 25, medium: 35, heavy: 50, bold: 70 }

type Value = string | number
type Tags = [code: number, value: Value][]

/** Escapes the control characters, `%%`, `^` and `\U+`, which all begin codes in a TEXT entity. */
export const literal = (text: string): string =>
  text.replace(/\\(?=[UM]\+)|%(?=[%<])|(?<=%)%|\^|\p{Cc}/giu, (character) => `\\U+${hexCodeOf(character)}`)

/** When the record is written, its first tag with that code is replaced by what `change` makes of its value. */
export function rewrite(record: DxfInterface, code: number, change: (value: Value) => Tags): void {
  const write = record.dxfy.bind(record)
  record.dxfy = (out: Dxfier) => {
    let at = out.lines.length
    write(out)
    while (at < out.lines.length && out.lines[at] !== code) at += 2
    if (at < out.lines.length) out.lines.splice(at, 2, ...change(out.lines[at + 1]).flat())
  }
}

export const weighLayer = (layer: DxfInterface, weight: Weight): void =>
  rewrite(layer, 370, () => [[370, LINE_WEIGHTS[weight]]])

export const weighEntity = (entity: DxfInterface, weight: Weight): void =>
  rewrite(entity, 8, (layer) => [
    [8, layer],
    [370, LINE_WEIGHTS[weight]],
  ])

/** Defines a hatch's lines in the file itself, so that it needs no pattern file. */
export function definePattern(hatch: Hatch, pattern: Pattern, inchesPerPoint: number): void {
  const lines = PATTERNS[pattern].flatMap(({ angle, origin, spacing, shift, dash }): Tags => {
    const [base, offset] = [origin, turned([shift, spacing], angle)].map((point) => scale(point, inchesPerPoint))
    const dashes = (dash ?? []).map((length, i): Tags[number] => [49, (i ? -length : length) * inchesPerPoint])
    return [[53, angle], [43, base[0]], [44, base[1]], [45, offset[0]], [46, offset[1]], [79, dashes.length], ...dashes]
  })
  rewrite(hatch, 76, () => [[76, 2]])
  rewrite(hatch, 77, (value) => [[77, value], [78, PATTERNS[pattern].length], ...lines])
}
