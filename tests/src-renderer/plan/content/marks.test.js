import { expect, test } from 'vitest'
import { analyzeWithModel } from '../../../../src-main/engine/index.ts'
import { shapesOn } from '../../../../src-renderer/plan/content/level.ts'
import { addedLoadMarks, pointLoadMarks, problemMarks } from '../../../../src-renderer/plan/content/marks.ts'
import { floor, founded, houseOf, post, rectangle, wall } from '../../../support/houses.js'

const loaded = (id, at, lb) => post(id, at, { level: 'upper', loads: [{ type: 'D', lb }] })
const house = houseOf([
  founded(wall('W', [0, 0], [0, 20], { loads: [{ type: 'S', plf: 200, endPlf: 0, from: 2, to: 8 }] })),
  loaded('Down', [0, 5], 1800),
  loaded('Up', [0, 15], -400),
  loaded('Lost', [9, 9], 500),
])
const { model, results } = analyzeWithModel(house)
const on = (level) => shapesOn(level, model, house)

test('point loads from above are marked where they land, with their sense', () => {
  expect(pointLoadMarks(on('main'), model.flows, (load) => load.D ?? 0)).toMatchObject([
    { kind: 'down', id: 'W', at: [0, 5], text: '↓ 1,800 lb' },
    { kind: 'up', id: 'W', at: [0, 15], text: '↑ 400 lb' },
  ])
})

test('a typed line load is marked over its own stretch', () => {
  const extent = [2, 8].map((y) => [0, y])
  expect(addedLoadMarks(on('main'), house)).toMatchObject([{ text: 'S 200 to 0 plf', at: [0, 5], extent }])
})

test('an area load is marked to a tenth of a psf', () => {
  // A hot tub of 4,136 lb on 49 sq ft.
  const deck = houseOf([floor('FL', rectangle(0, 0, 7, 7), { loads: [{ type: 'D', psf: 4136 / 49 }] })])
  expect(addedLoadMarks(analyzeWithModel(deck).model.shapes, deck)).toMatchObject([{ text: 'D 84.4 psf' }])
})

test('an error is marked at its place, on its level alone', () => {
  const errors = (level) => problemMarks(on(level), level, results.diagnostics).filter(({ kind }) => kind === 'error')
  expect(errors('upper')).toMatchObject([{ id: 'Lost', at: [9, 9] }])
  expect(errors('main')).toEqual([])
})
