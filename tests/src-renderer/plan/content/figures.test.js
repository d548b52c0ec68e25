import { expect, test } from 'vitest'
import { areaOf } from '../../../../shared/geometry/polygon.ts'
import { analyzeWithModel } from '../../../../src-main/engine/index.ts'
import { roundLength, toSheet } from '../../../../src-renderer/drawing/sheet.ts'
import { figuresOf } from '../../../../src-renderer/plan/content/figures.ts'
import { shapesOn } from '../../../../src-renderer/plan/content/level.ts'
import { membersAt, nextUnder } from '../../../../src-renderer/plan/editing/hit.ts'
import { floor, founded, houseOf, post, rectangle, strip, wall } from '../../../support/houses.js'

const house = houseOf([
  wall('W', [0, 0], [20, 0], { thicknessIn: 6, openings: [{ id: 'H', start: 4, width: 6 }] }),
  strip('F', [0, 0], [20, 0], { widthIn: 24 }),
  floor('Deck', rectangle(0, 0, 20, 12), { holes: [rectangle(14, 4, 18, 8)] }),
  founded(post('Tall', [30, 0], { level: 'top', baseLevel: 'main' })),
])
const { model } = analyzeWithModel(house)
const figures = figuresOf(shapesOn('main', model, house), 24)
const at = (point) => membersAt(figures, toSheet(point, 24))

test('a wall is drawn at its thickness, on each side of its opening', () => {
  const { body } = figures.find(({ id }) => id === 'W')
  expect(body.map((ring) => areaOf(ring) / 24 ** 2)).toEqual([expect.closeTo(4 * 0.5), expect.closeTo(10 * 0.5)])
})

test('members are picked from the top down, a footing by its margin, and nothing in a hole', () => {
  expect(at([15, 0.1])).toEqual(['W', 'F', 'Deck'])
  expect(at([7, -0.1])).toEqual(['H', 'F'])
  expect(at([15, -0.35])).toEqual(['F', 'W'])
  expect(at([5, 6])).toEqual(['Deck'])
  expect(at([16, 6])).toEqual([])
})

test('clicks cycle through the members under the pointer', () => {
  expect([null, 'W', 'F', 'other'].map((id) => nextUnder(['W', 'F'], id))).toEqual(['W', 'F', 'W', 'W'])
  expect(nextUnder([], 'W')).toBeNull()
})

test('a post is on the plan of each level that it rises through', () => {
  expect(shapesOn('upper', model, house).map(({ id }) => id)).toEqual(['Tall'])
})

test('the scale bar takes a round length', () => {
  expect([400, 48, 10, 9, 0.3].map((zoom) => roundLength(zoom, 48))).toEqual([0.25, 1, 5, 10, 200])
})
