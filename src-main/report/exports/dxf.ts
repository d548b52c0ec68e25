/** The plans as a DXF drawing at full size, in inches, with the levels side by side. */
import { InputError } from '../../project/errors'
import { DxfFile } from '../drawing/dxf'
import { LEADING, TEXT } from '../drawing/items'
import { Pdf } from '../page/pdf'
import { drawKeyPlan, levelPlanOf } from '../sheets/key-plans'
import type { Study } from '../study'
import { fontsFor } from '../typesetting/fonts'

/** Text and symbols are sized for printing at this many inches to the foot. */
const SCALE = 1 / 4
const GAP_FT = 10

const linesOf = (text: string): string[] => text.split(/\r\n|[\n\r\u2028\u2029]/)

/** The first level lies at the house's own coordinates. */
export async function dxfOf(study: Study, chosen?: string[]): Promise<Uint8Array> {
  const unknown = chosen?.find((level) => !study.levels.includes(level))
  if (unknown !== undefined)
    throw new InputError(`The house has no level "${unknown}". Choose from ${study.levels.toReversed().join(', ')}.`)
  const levels = study.levels.toReversed().filter((level) => !chosen?.length || chosen.includes(level))
  const { typesetter } = new Pdf(await fontsFor(JSON.stringify({ ...study.house, attachments: undefined })), {})
  const drawings = levels.map((level) => {
    const plan = levelPlanOf(study, level)
    const drawing = drawKeyPlan(study, typesetter, plan, { scale: SCALE, words: 'all', linesOf })
    const { minX, minY } = drawing.box
    for (const [i, line] of [plan.title, study.name].flatMap(linesOf).entries()) {
      const drop = drawing.points((i + 2) * TEXT.title.size * LEADING)
      drawing.text('S-ANNO-TTLB', line, [minX, minY - drop], { face: TEXT.title })
    }
    return drawing
  })
  const width = Math.max(...drawings.map(({ box }) => box.maxX)) - Math.min(...drawings.map(({ box }) => box.minX))
  const stepIn = 120 * Math.ceil((width + GAP_FT) / 10)
  const file = new DxfFile()
  for (const [i, drawing] of drawings.entries())
    file.add(drawing, { origin: [i * stepIn, 0], inchesPerPoint: 12 / drawing.zoom })
  return file.bytes()
}
