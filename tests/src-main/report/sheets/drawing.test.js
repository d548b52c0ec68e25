import DxfParser from 'dxf-parser'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Drawing } from '../../../../src-main/report/drawing/drawing.ts'
import { DxfFile } from '../../../../src-main/report/drawing/dxf.ts'
import { hatchOf } from '../../../../src-main/report/drawing/hatch.ts'
import { withoutHiddenLines } from '../../../../src-main/report/drawing/hidden-lines.ts'
import { scaleName } from '../../../../src-main/report/drawing/scales.ts'
import { ARROWHEAD } from '../../../../src-main/report/drawing/symbols.ts'
import { around, placeTags } from '../../../../src-main/report/drawing/tags.ts'
import { rectangle } from '../../../support/houses.js'
import { overprintedIn, textsOf, typesetter } from '../../../support/sheets.js'

const plan = (scale = 1 / 4) => new Drawing('plan', typesetter, scale)

describe('a drawing', () => {
  it('is at a true scale: 20 ft at 1/4 in to the foot is 5 in, or 360 points', () => {
    const drawing = plan()
    drawing.shape('S-WALL', rectangle(0, 0, 20, 8))
    expect(drawing.paperBox).toEqual({ minX: 0, minY: 0, maxX: 360, maxY: 144 })
    expect([1 / 4, 3 / 32, 1.5].map(scaleName)).toEqual([`1/4" = 1'-0"`, `3/32" = 1'-0"`, `1 1/2" = 1'-0"`])
  })

  it('writes every dimension of a crowded string, and none on another', () => {
    const drawing = plan(1 / 8)
    drawing.dimensions(
      [0, 10, 10.5, 11, 11.25, 30].map((x) => [x, 0]),
      -2,
    )
    expect(textsOf(drawing).toSorted()).toEqual([`10'-0"`, `18'-9"`, '3"', '6"', '6"'])
    expect(overprintedIn(drawing)).toEqual([])
  })

  it('places every tag, however crowded, and none on another', () => {
    const place = fc.tuple(fc.integer({ min: 0, max: 6 }), fc.integer({ min: 0, max: 6 }))
    fc.assert(
      fc.property(fc.array(place, { minLength: 20, maxLength: 40 }), (places) => {
        const drawing = plan()
        placeTags(
          drawing,
          places.map((at, i) => ({ key: `${i}`, lines: [`HDR-${i}`], places: around(at) })),
        )
        expect(textsOf(drawing)).toHaveLength(places.length)
        expect(overprintedIn(drawing)).toEqual([])
      }),
      { seed: 3, numRuns: 8 },
    )
  })

  it('puts a moved tag where it was moved to, with a leader back', () => {
    const drawing = plan()
    placeTags(drawing, [{ key: 'B1', lines: ['BM-1'], places: around([4, 4]) }], () => [6, -3])
    const { minX, maxX, minY, maxY } = drawing.tags[0].box
    expect([(minX + maxX) / 2, (minY + maxY) / 2]).toEqual([expect.closeTo(10), expect.closeTo(1)])
    expect(drawing.items.find(({ kind }) => kind === 'symbol')).toMatchObject({ symbol: ARROWHEAD, at: [4, 4] })
  })

  it('hatches an area less its holes: lines 5 points apart fill 100 x 100 - 50 x 50 with 1,500 points of line', () => {
    const lines = hatchOf('diagonal', [rectangle(0, 0, 100, 100), rectangle(25, 25, 75, 75)])
    const length = lines.reduce((total, [a, b]) => total + Math.hypot(a[0] - b[0], a[1] - b[1]), 0)
    expect(length / 1500).toBeCloseTo(1, 1)
  })
})

describe('a drawing as a DXF', () => {
  const drawing = plan()
  drawing.shape('S-WALL', rectangle(0, 0, 20, 8), { fill: 'concrete' })
  drawing.dimension({ from: [0, 0], to: [20, 0] }, -2)
  drawing.symbol('S-ANNO-IDEN', ARROWHEAD, [5, 4], 90)
  drawing.text('S-ANNO-NOTE', '100%%u ^J \\U+0041', [1, 1])
  const file = new DxfFile()
  // At 1/4 in to the foot, a point on paper is 48 / 72 in.
  file.add(drawing, { origin: [0, 0], inchesPerPoint: 48 / 72 })
  const { entities, blocks, tables } = new DxfParser().parseSync(Buffer.from(file.bytes()).toString())
  const one = (type) => entities.find((entity) => entity.type === type)

  it('is at full size in inches, on its layers', () => {
    expect(one('LWPOLYLINE')).toMatchObject({ layer: 'S-WALL', vertices: [{ x: 0 }, { x: 240 }, { y: 96 }, { x: 0 }] })
    expect(Object.keys(tables.layer.layers)).toContain('S-ANNO-DIMS')
    // Capitals of 3/32 in are 4 1/2 in at full size.
    expect(one('TEXT').textHeight).toBeCloseTo(4.5, 1)
  })

  it('has real dimensions and blocks', () => {
    const { linearOrAngularPoint1: from, linearOrAngularPoint2: to, anchorPoint, block } = one('DIMENSION')
    expect([to.x - from.x, anchorPoint.y]).toEqual([240, -24])
    expect(blocks[block].entities.find(({ type }) => type === 'TEXT').text).toBe(`20'-0"`)
    expect(one('INSERT')).toMatchObject({ name: 'ARROWHEAD', position: { x: 60, y: 48 }, rotation: 90 })
    expect(blocks.ARROWHEAD).toBeDefined()
  })

  it('leaves out the lines that a white piece covers on paper', () => {
    const detail = plan()
    detail.line('S-DETL', [
      [0, 1],
      [10, 1],
    ])
    detail.shape('S-DETL', rectangle(4, 0, 6, 2), { fill: 'white' })
    const lines = withoutHiddenLines(detail.items).filter(({ isClosed }) => !isClosed)
    expect(lines.map(({ points }) => points.flat())).toEqual([
      [0, 1, 4, 1],
      [6, 1, 10, 1],
    ])
  })

  it('keeps text as text', () => {
    expect(one('TEXT').text).toBe('100\\U+0025\\U+0025u \\U+005EJ \\U+005CU+0041')
  })
})
