import { expect, test } from 'vitest'
import { analyzeWithModel } from '../../../../src-main/engine/index.ts'
import { about, beam, box, floor, founded, houseOf, post, rectangle, roof, wall } from '../../../support/houses.js'

const PLAN = rectangle(0, 0, 20, 24)
const modelOf = (...elements) => analyzeWithModel(houseOf(elements)).model
const shapeIn = (model, id) => model.shapes.find((shape) => shape.id === id)

test('a roof rises 6 in 12 from its plates, and its gable wall with it', () => {
  const model = modelOf(box(20, 24, { E: { toRoof: true } }), roof('R', PLAN, { overhang: 2, rakeOverhang: 1 }))
  const { plate, ridges, planes, chords } = shapeIn(model, 'R')
  expect([plate, ridges[0][0][1], ridges[0][0][2]]).toMatchObject(about([8, 12, 14]))
  expect(Math.min(...planes.flat().map(([, , z]) => z))).toBeCloseTo(7)
  expect(chords).toHaveLength(11)
  expect(shapeIn(model, 'E').top).toMatchObject(
    about([
      [0, 8],
      [12, 14],
      [24, 8],
    ]),
  )
})

test('joists lie at their spacing and stop at a hole', () => {
  const { joists, top } = shapeIn(modelOf(box(20, 24), floor('F', PLAN, { holes: [rectangle(3, 8, 5, 16)] })), 'F')
  // Sixteen lines at 16 in; the one at 4 ft is cut in two.
  expect([joists.length, top]).toEqual([17, 9])
})

test('a post reaches the underside of a dropped beam', () => {
  const girder = beam('B', [0, 0], [10, 0], {
    dropped: true,
    loads: [{ type: 'D', plf: 100 }],
    supports: [10],
    member: { section: '2-2x12' },
  })
  expect(shapeIn(modelOf(girder, founded(post('P', [0, 0]))), 'P')).toMatchObject(
    about({ bottom: 0, top: 8 - 11.25 / 12 }),
  )
})

test('a header stays inside a wall that is lower than a door', () => {
  const openings = [{ id: 'H', start: 2, width: 2, member: { section: '2-2x6' } }]
  const model = modelOf(founded(wall('W', [0, 0], [10, 0], { height: 3, openings })))
  expect(shapeIn(model, 'H').bottom).toBeCloseTo(3 - 5.5 / 12)
})

test('flows show line load beside an opening, and point loads under its jack studs', () => {
  const openings = [{ id: 'H', start: 2, width: 6, bearingIn: 0 }]
  const { flows } = modelOf(founded(wall('W', [0, 0], [10, 0], { openings, loads: [{ type: 'D', plf: 100 }] })))
  const onFooting = flows
    .filter(({ to }) => to === 'F-W')
    .map(({ from, start, end, load }) => [from, start[0], end[0], load.D])
  expect(onFooting).toMatchObject(
    about([
      ['W', 0, 2, 200],
      ['W', 8, 10, 200],
      ['H', 2, 2, 300],
      ['H', 8, 8, 300],
    ]),
  )
})
