import { produce } from 'immer'
import { expect, test } from 'vitest'
import { analyze } from '../../../src-main/engine/index.ts'
import { SQUARE } from '../../../src-renderer/drafting/axes.ts'
import { STEP_TOOLS } from '../../../src-renderer/plan/tools/index.ts'
import { defaultOptions } from '../../../src-renderer/stores/tool-options.ts'
import { floor, founded, houseOf, problemsOf, rectangle, slab, wall } from '../../support/houses.js'

const [HOUSE, GARAGE] = [rectangle(0, 0, 30, 22), rectangle(30, 0, 44, 22)]
const [IN_HOUSE, IN_GARAGE] = [
  [10, 5],
  [37, 10],
]
const ring = (name, outline, more) => outline.map((from, i) => wall(`${name}${i}`, from, outline[(i + 1) % 4], more))
const walls = founded(...ring('H', HOUSE), ...ring('G', GARAGE).slice(0, 3), wall('Middle', [0, 11], [30, 11]))
const upstairs = ring('U', HOUSE, { level: 'upper' })

function clicked(house, tool, pointer, options) {
  const scene = { house, level: 'main', frame: SQUARE, zoom: 12, pointer, options: { ...defaultOptions(), ...options } }
  return produce(house, (draft) => void STEP_TOOLS[tool].step(scene, [], pointer).edit.change(draft))
}
const made = (...click) => clicked(...click).elements.at(-1)

test('a click inside the walls tells a garage from its house, by what covers each', () => {
  expect(made(houseOf([walls]), 'floor', IN_HOUSE).outline).toEqual(rectangle(0, 0, 44, 22))
  expect(made(houseOf([walls, slab('S', GARAGE)]), 'floor', IN_HOUSE).outline).toEqual(HOUSE)
  expect(made(houseOf([walls, upstairs]), 'roof', IN_GARAGE).outline).toEqual(GARAGE)
  const floored = houseOf([walls, floor('FL', HOUSE)])
  expect(made(floored, 'roof', IN_GARAGE).outline).toEqual(GARAGE)
  expect(made(floored, 'footing', IN_GARAGE, { footingMode: 'slab' }).outline).toEqual(GARAGE)
  const ceiled = houseOf([walls, floor('FL', HOUSE, { use: 'ceiling' })])
  expect(made(ceiled, 'roof', IN_GARAGE).outline).toEqual(rectangle(0, 0, 44, 22))
})

test.each([
  ['hip', [3]],
  ['gable', [1, 3]],
  ['shed', [0, 2, 3]],
  ['flat', [3]],
])('a %s roof stops at the story above, and stands', (roofForm, gables) => {
  for (const above of [[], upstairs]) {
    const house = clicked(houseOf([walls, floor('FL', HOUSE), above]), 'roof', IN_GARAGE, { roofForm })
    expect(house.elements.at(-1)).toMatchObject({ gables, edges: [{ edge: 3, overhang: 0 }] })
    expect(house.elements.find(({ id }) => id === 'H1').toRoof).toBeUndefined()
    expect(problemsOf(analyze(house))).toEqual([])
  }
})
