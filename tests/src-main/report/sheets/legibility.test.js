// What a reader of the sheets could misread.
import { describe, expect, it } from 'vitest'
import hipMaster from '../../../../resources/examples/hip-master.json'
import multiStory from '../../../../resources/examples/multi-story.json'
import twoStory from '../../../../resources/examples/two-story.json'
import valleyRafter from '../../../../resources/examples/valley-rafter.json'
import { Drawing } from '../../../../src-main/report/drawing/drawing.ts'
import { paint } from '../../../../src-main/report/drawing/paint.ts'
import { foundationSheets } from '../../../../src-main/report/sheets/foundation/index.ts'
import { framingSheets } from '../../../../src-main/report/sheets/framing/index.ts'
import { jointTypesOf } from '../../../../src-main/report/sheets/framing/joints.ts'
import { framingPlansOf } from '../../../../src-main/report/sheets/framing/plans.ts'
import { framingSchedules } from '../../../../src-main/report/sheets/framing/schedules.ts'
import { sheetSizeOf } from '../../../../src-main/report/sheets/paper.ts'
import { planFrameOf } from '../../../../src-main/report/sheets/plans/frame.ts'
import { bracedGarage } from '../../../support/braced-garage.js'
import { valid } from '../../../support/houses.js'
import { drawingSet, sheetContext, textsOf, typesetter, wordsOf } from '../../../support/sheets.js'

const SITE = { wind: { speedMph: 115, exposure: 'B' }, seismic: { sds: 0.5 } }

function rowsOf(house, title) {
  const { study } = sheetContext(valid(house))
  return framingPlansOf(study).map(
    (plan) => framingSchedules(study, plan, jointTypesOf(study, plan)).find((table) => table.title === title).rows,
  )
}

describe('the sheets', { timeout: 60_000 }, () => {
  it('give no uplift where wind is not checked', () => {
    const uplifts = rowsOf(hipMaster, 'Truss reactions').flatMap((rows) => rows.map((row) => row.at(-1)))
    expect(new Set(uplifts)).toEqual(new Set(['NOT CHECKED']))
  })

  it('have no two connections that read the same', () => {
    const plans = rowsOf({ ...twoStory, criteria: { ...twoStory.criteria, ...SITE } }, 'Connection schedule')
    expect(plans.flat().length).toBeGreaterThan(20)
    for (const rows of plans) expect(new Set(rows.map((row) => row.slice(1).join())).size).toBe(rows.length)
  })

  it('mark ceiling joists CJ', () => {
    expect(rowsOf(valleyRafter, 'Framing schedule')[0].map(([mark]) => mark)).toEqual(['RR-1', 'CJ-1'])
  })

  it("name the bolts of each portal leg and maker's panel on the foundation plan", () => {
    const texts = textsOf(foundationSheets(sheetContext(valid(bracedGarage)))[0].drawings[0])
    for (const words of ['5/8" A.B. PER DETAIL', 'A.B. PER ITS MAKER'])
      expect(texts.filter((text) => text === words)).toHaveLength(2)
  })

  it('draw a small house large, with each plan and its schedules on one sheet', () => {
    const { sheets } = drawingSet(valid(multiStory))
    const on = (number) => sheets.find((sheet) => sheet.number === number).drawings.map(({ drawing }) => drawing)
    expect(['S-1', 'S-2', 'S-3', 'S-4'].map((number) => on(number)[0].scale)).toEqual([0.5, 0.5, 0.5, 0.5])
    expect(sheets.filter(({ number }) => number.includes('.'))).toEqual([])
    expect(sheets.map(({ title }) => title)).toContain('Foundation details')
    expect(wordsOf(on('S-0'))).toContain('Clauses of the IRC are cited for conventional construction')
    expect(wordsOf(on('S-4'))).toContain('WIND IS NOT CHECKED')
    // Each of the two outer girders has three posts in line, and one tag for them.
    expect(textsOf(on('S-5')[0]).filter((text) => text === 'PST-1')).toHaveLength(2)
  })

  it("leave a partition's door to the architect", () => {
    const openings = [{ id: 'Closet', start: 1.25, width: 2.75 }]
    const wall = { id: 'P', kind: 'wall', level: hipMaster.levels[0].id, from: [14, 6], to: [22, 6], openings }
    const house = valid({ ...hipMaster, elements: [...hipMaster.elements, { ...wall, bearing: false }] })
    const { drawings } = framingSheets(sheetContext(house))[0]
    expect(textsOf(drawings[0])).toContain(`5'-0"`)
    expect(textsOf(drawings[0])).not.toContain(`2'-9"`)
    expect(wordsOf(drawings)).toContain('FROM THE ARCHITECTURAL PLANS')
  })

  it('leave a column beside a large plan', () => {
    // With its eaves it is 44 ft long: 22 in at 1/2", and 4 in of margins.
    const { field, column } = sheetSizeOf('24x36')
    expect(26 * 72 + column).toBeGreaterThan(field.width)
    expect(planFrameOf(sheetContext(valid(hipMaster))).scale).toBe(3 / 8)
  })
})

describe('the text of a dimension', () => {
  const dimensioned = (feet, before) => {
    const drawing = new Drawing('plan', typesetter, 1 / 4)
    before?.(drawing)
    drawing.dimension({ from: [0, 0], to: [feet, 0] }, 1)
    return drawing
  }
  const cross = (drawing) =>
    drawing.line(
      'S-GRID',
      [-5, 5].map((y) => [7, y]),
    )

  it('slides off a line that crosses its middle', () => {
    const drawing = dimensioned(14, cross)
    const { at, text, face } = drawing.flat.at(-1)
    expect(Math.abs(at[0] - 7 * 18)).toBeGreaterThan(drawing.measure(text, face) / 2)
  })

  it('has no leader through it when it stands past the end', () => {
    const pathsOf = ({ flat }) => flat.filter(({ kind }) => kind === 'path').length
    expect(pathsOf(dimensioned(0.25))).toBe(pathsOf(dimensioned(14)))
  })

  it('is painted on white, over a line that is drawn later', () => {
    const [drawing, calls] = [dimensioned(14), []]
    cross(drawing)
    const page = Object.fromEntries(['lines', 'shapes', 'text'].map((name) => [name, () => calls.push(name)]))
    paint(page, drawing, { origin: [0, 0] })
    expect(calls.slice(-3)).toEqual(['lines', 'shapes', 'text'])
  })
})
