import { expect, test } from 'vitest'
import { link, setBearsOn, unlink } from '../../../shared/cures/links.ts'
import { analyze } from '../../../src-main/engine/index.ts'
import { beam, floor, founded, houseOf, pad, post, rectangle, rows, wall } from '../../support/houses.js'

const loaded = beam('B', [0, 0], [10, 0], { loads: [{ type: 'D', plf: 100 }] })
const frame = () =>
  houseOf([
    loaded,
    founded(post('P', [0, 0]), post('Q', [10, 0]), post('R', [5, 1])),
    pad('F', [0, 4]),
    wall('U', [0, 0], [10, 0], { level: 'upper' }),
  ])
const linking = (house, from, to, act = link) => act(house, analyze(house), from, to, analyze)

test('a beam keeps its supports and gains one, and loses it again', async () => {
  const house = frame()
  const { bearsOn, outcome } = await linking(house, 'B', 'R')
  expect(bearsOn.toSorted()).toEqual(['P', 'Q', 'R'])
  expect(outcome).not.toContain('no longer')
  setBearsOn(house, 'B', bearsOn)
  expect((await linking(house, 'B', 'P', unlink)).refusal).toContain('by its geometry')
  expect(await linking(house, 'B', 'R', unlink)).toEqual({
    bearsOn: [],
    left: ['R'],
    outcome: 'B bears on P and Q, and no longer on R.',
  })
})

test('a beam that cannot stand keeps the one support that it has', async () => {
  const house = houseOf([loaded, founded(post('P', [0, 0]), post('Q', [10, 1]))])
  expect(await linking(house, 'B', 'Q')).toEqual({ bearsOn: ['P', 'Q'], left: [], outcome: 'B bears on P and Q.' })
})

test('a post moves to its new support, and that is said', async () => {
  expect(await linking(frame(), 'P', 'F')).toEqual({
    bearsOn: ['F'],
    left: ['F-P'],
    outcome: 'P bears on F, and no longer on F-P.',
  })
})

test.each([
  ['P', 'B', 'That would make a loop: B → P → B'],
  ['F', 'P', 'A footing bears on the ground, and on nothing else'],
  ['R', 'U', 'U is on a level above R'],
  ['B', 'P', 'B already bears on P'],
  ['B', 'B', 'A member cannot bear on itself'],
])('%s on %s is refused', async (from, to, refusal) => {
  expect(await linking(frame(), from, to)).toEqual({ refusal })
})

test('a floor cannot bear on a post, nor on a wall that its joists never meet', async () => {
  const house = houseOf([
    rows(10, 0, 10),
    floor('J', rectangle(0, 0, 10, 10)),
    founded(post('P', [5, 5]), wall('X', [20, 0], [20, 10])),
  ])
  expect((await linking(house, 'J', 'P')).refusal).toBe('A floor cannot bear on a post')
  expect((await linking(house, 'J', 'X')).refusal).toContain('would take none')
})
