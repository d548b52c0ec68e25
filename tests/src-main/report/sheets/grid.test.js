import { describe, expect, it } from 'vitest'
import twoStory from '../../../../resources/examples/two-story.json'
import { readLength } from '../../../../shared/units.ts'
import { newDrawing } from '../../../../src-main/report/sheets/context.ts'
import { drawGrid, drawGridAcross, gridOf } from '../../../../src-main/report/sheets/grid/index.ts'
import { studyOf } from '../../../../src-main/report/study.ts'
import { founded, houseOf, moved, rectangle, valid, wall } from '../../../support/houses.js'
import { overprintedIn, sheetContext, textsOf } from '../../../support/sheets.js'

const walled = (xs, sheets) =>
  valid({ ...houseOf(founded(...xs.map((x, i) => wall(`W${i}`, [x, 0], [x, 20])))), ...(sheets && { sheets }) })

const baysOf = ({ lines }) => lines.slice(1).map(({ station }, i) => +(station - lines[i].station).toFixed(4))

function drawn(house, scale = 1 / 4) {
  const context = sheetContext(house)
  const drawing = newDrawing(context, 'plan', scale)
  drawGrid(drawing, context, rectangle(-1, -1, 100, 21))
  return drawing
}

describe('the grid', () => {
  it('is on the outside walls, the girder and the rows of posts', () => {
    const [numbers, letters] = gridOf(studyOf(valid(twoStory)))
    expect(numbers.lines.map(({ station }) => station)).toEqual(expect.arrayContaining([0, 40, 62]))
    expect(numbers.lines.length).toBeLessThanOrEqual(8)
    expect(letters.lines.map(({ name }) => name).join('')).toBe('ABCDE')
    // From the deck's posts at y = 38, by the walls at 28 and 22 and the girder at 14, to the front wall.
    expect(baysOf(letters)).toEqual([10, 6, 8, 14])
  })

  it.each([20, -35])('turns with a house that is turned %d degrees', (degrees) => {
    const [square, turned] = [0, degrees].map((by) => gridOf(studyOf(moved(valid(twoStory), { degrees: by }))))
    expect(turned.map(baysOf)).toEqual(square.map(baysOf))
    expect(turned[0].way[1]).toBeCloseTo(Math.sin((degrees * Math.PI) / 180), 6)
  })

  it('has dimensions that add up as they are printed', () => {
    // Each bay is 10'-0 1/16" less a little, so each alone would round down, and the four together would not.
    const dimensions = drawn(walled([0, 10.005, 20.01, 30.015, 40.02])).items.filter(({ kind }) => kind === 'dimension')
    const [whole, ...parts] = dimensions.map(({ text }) => readLength(text).value).sort((a, b) => b - a)
    expect(parts).toHaveLength(4)
    expect(whole).toBeCloseTo(40 + 0.25 / 12, 9)
    expect(parts.reduce((total, part) => total + part)).toBeCloseTo(whole, 9)
  })

  it('sets bubbles apart where its lines are close on paper', () => {
    const drawing = drawn(walled([0, 3, 6, 9, 40]), 1 / 16)
    const centers = drawing.gridLines.map(({ from }) => from[0] * drawing.zoom)
    expect(centers).toHaveLength(5)
    for (const [i, x] of centers.slice(1).entries()) expect(x - centers[i]).toBeGreaterThan(24)
    expect(overprintedIn(drawing)).toEqual([])
  })

  it('keeps a move when a new line renames the others', () => {
    const { key, name } = drawn(walled([0, 30])).gridLines[1]
    const after = drawn(walled([0, 30, 12], { grid: [{ line: key, by: 0.25 }] }))
    expect(name).toBe('2')
    expect(after.gridLines[2]).toMatchObject({ key, name: '3', movedBy: 0.25 })
    expect(textsOf(after)).toEqual(expect.arrayContaining([`12'-0"`, `18'-3"`, `30'-3"`]))
  })

  it('is mirrored in a section that looks the other way', () => {
    const context = sheetContext(walled([0, 12, 30]))
    const drawing = newDrawing(context, 'section', 1 / 4)
    drawGridAcross(drawing, context, { from: [32, 5], to: [-2, 5] }, { minX: 0, minY: 0, maxX: 34, maxY: 10 })
    const names = drawing.items.filter(({ kind }) => kind === 'text').map(({ text, at }) => [text, Math.round(at[0])])
    expect(Object.fromEntries(names)).toEqual({ 1: 32, 2: 20, 3: 2 })
  })
})
