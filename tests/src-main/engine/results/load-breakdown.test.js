import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { addInto, combine } from '../../../../shared/loads.ts'
import { analyzeWithModel, inspect } from '../../../../src-main/engine/index.ts'
import { about, beam, founded, houseOf, post, valid, wall } from '../../../support/houses.js'
import { stack } from '../../../support/lateral.js'

test('the pad at the end of two equal spans takes 7/16 of the near one and -1/16 of the far one', () => {
  const loads = [
    { type: 'D', plf: 160 },
    { type: 'L', plf: 480 },
  ]
  const posts = founded(...[0, 10, 20].map((x) => post(`P${x}`, [x, 0])))
  const { workup } = inspect(houseOf([beam('B', [0, 0], [20, 0], { loads }), posts]), 'F-P0')
  const carries = { D: 1600, L: 4800 }
  const spans = [
    { from: 0, to: 10, carries, gives: { D: 700, L: 2100 } },
    { from: 10, to: 20, carries, gives: { D: -100, L: -300 } },
  ]
  expect(workup).toMatchObject(
    about({
      combination: { name: 'D + L' },
      load: { D: 600, L: 1800 },
      patternedLb: 300,
      designLb: 2700,
      continuity: [{ beam: 'B', at: 0, spans, simple: { D: 800, L: 2400 } }],
    }),
  )
})

test('a point load on an 8 ft concrete wall is spread over 16 ft of its footing', () => {
  const loads = [
    { type: 'D', plf: 900 },
    { type: 'L', lb: 9600, at: 15 },
  ]
  const house = houseOf([founded(wall('W', [0, 0], [30, 0], { material: 'concrete', loads }))])
  const { piece, designLb } = inspect(house, 'F-W').workup
  const feet = piece.to - piece.from
  expect(piece).toMatchObject(
    about({
      lines: [{ element: 'W', load: { D: 900 * feet } }],
      points: [{ at: 15, whole: { L: 9600 }, spreadFt: 16, load: { L: 600 * feet } }],
    }),
  )
  expect(designLb).toBeCloseTo(1500 * feet)
})

test.each([false, true])('in a whole house the parts add up to what the soil check uses; reduced: %s', (isReduced) => {
  const data = JSON.parse(readFileSync('tests/fixtures/typical-house.json', 'utf8'))
  const house = valid({ ...data, criteria: { ...data.criteria, liveLoadReduction: isReduced } })
  const footings = Object.entries(analyzeWithModel(house).results.members).filter(([, { kind }]) => kind === 'footing')
  expect(footings.length).toBeGreaterThan(10)
  for (const [id] of footings) {
    const { workup, workings } = inspect(house, id)
    const { combination, load, patternedLb, reducedLb, designLb, piece } = workup
    expect(designLb, id).toBeCloseTo(workings.soil.find(({ symbol }) => symbol === 'P').value)
    expect(combine(addInto({ L: patternedLb + reducedLb }, load), combination.factors), id).toBeCloseTo(designLb)
    const parts = piece ? [...piece.lines, ...piece.points] : [{ load }]
    expect(parts.reduce((sum, part) => sum + combine(part.load, combination.factors), 0)).toBeCloseTo(
      combine(load, combination.factors),
    )
  }
})

test.each([
  ['W', { wind: { speedMph: 160 } }],
  ['E', { seismic: { sds: 1 } }],
])("under %s, a strip's parts leave out the shear walls' overturning, as its soil check does", (type, criteria) => {
  const elements = stack(40, 20, 1, { R: { pitch: 4, gables: [1, 3] }, S1: { loads: [{ type, lb: 20000, at: 0.25 }] } })
  const house = houseOf(elements, { criteria: { combinations: 'asce7-16', selfWeight: true, ...criteria } })
  const { workup, workings } = inspect(house, 'F-S1')
  expect(workup.combination.name).toContain(type)
  expect(workup.designLb).toBeCloseTo(workings.soil.find(({ symbol }) => symbol === 'P').value)
})
