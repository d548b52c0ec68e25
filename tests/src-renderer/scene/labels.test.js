import fc from 'fast-check'
import { expect, test } from 'vitest'
import { analyzeWithModel } from '../../../src-main/engine/index.ts'
import { labelsOf, placeLabels } from '../../../src-renderer/scene/labels.ts'
import { isCovered } from '../../../src-renderer/scene/sight.ts'
import { floor, founded, houseOf, post, rectangle, wall } from '../../support/houses.js'

const ROOM = { width: 400, height: 300 }
const label = (x, y, sides = ['below', 'right', 'left', 'above']) => ({ x, y, width: 60, height: 20, sides })
const levelOffsets = new Map([['main', 0]])

test('a label takes its first free side, or else is left out', () => {
  const wanted = [label(100, 100), label(120, 105, ['below']), label(100, 290), label(395, 50, ['right', 'left'])]
  // The leader is 14 px long.
  expect(placeLabels(wanted, ROOM)).toMatchObject([
    { x: 70, y: 114, side: 'below' },
    { x: 114, y: 280, side: 'right' },
    { x: 321, y: 40, side: 'left' },
  ])
})

test('labels never overlap each other or a toolbar, or leave the view', () => {
  const toolbar = { x: 10, y: 10, width: 150, height: 36 }
  const apart = (a, b) => a.x + a.width <= b.x || b.x + b.width <= a.x || a.y + a.height <= b.y || b.y + b.height <= a.y
  const anchors = fc.array(fc.tuple(fc.nat(400), fc.nat(300)), { minLength: 10, maxLength: 60 })
  const property = fc.property(anchors, (points) => {
    const wanted = points.map(([x, y]) => label(x, y))
    const boxes = [toolbar, ...placeLabels(wanted, ROOM, [toolbar])]
    const inside = ({ x, y, width, height }) => x >= 0 && y >= 0 && x + width <= 400 && y + height <= 300
    return boxes.every((box, i) => inside(box) && boxes.slice(0, i).every((other) => apart(box, other)))
  })
  fc.assert(property, { seed: 1 })
})

test('unresolved load comes first, then the selection, then the heaviest; uplift says so', () => {
  const loaded = (id, x, lb) => post(id, [x, 0], { loads: [{ type: 'D', lb }] })
  const house = houseOf([
    founded(loaded('A', 0, 100), loaded('B', 5, -300), loaded('C', 10, 2000)),
    loaded('X', 15, 50),
  ])
  const { model, results } = analyzeWithModel(house)
  const pounds = (load) => load.D ?? 0
  const poundsAt = ({ id, kind }) => (kind === 'post' ? pounds(results.members[id].load) : undefined)
  expect(
    labelsOf({ ...model, levelOffsets, pounds, poundsAt, selected: 'A' }).map(({ id, text }) => `${id} ${text}`),
  ).toEqual(['X 50 lb unresolved', 'A 100 lb', 'C 2,000 lb', 'B ↑ 300 lb uplift', 'X 50 lb'])
})

test('a wall or floor covers what is behind it, unless its level is hidden', () => {
  const { shapes } = analyzeWithModel(houseOf([wall('S', [0, 0], [20, 0]), floor('F', rectangle(0, 0, 20, 20))])).model
  const point = [10, 10, 4]
  const eyes = { south: [10, -50, 4], north: [10, 70, 4], overhead: [10, 11, 90] }
  expect(Object.values(eyes).map((eye) => isCovered(point, eye, shapes, levelOffsets))).toEqual([true, false, true])
  expect(isCovered(point, eyes.south, shapes, new Map())).toBe(false)
})
