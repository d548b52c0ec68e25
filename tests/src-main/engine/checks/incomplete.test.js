import { expect, test } from 'vitest'
import { beam, floor, founded, post, rectangle, solve, wall } from '../../../support/houses.js'

const deck = [floor('Deck', rectangle(0, 0, 12, 10)), founded(wall('W', [0, 0], [12, 0]))]
const statusOf = ({ members }, ...ids) => ids.map((id) => members[id].status)

test('the one post of a beam, and its pad, do not pass on a load that they never got', () => {
  const results = solve([deck, beam('B', [0, 10], [12, 10]), founded(post('P', [0, 10]))])
  expect(statusOf(results, 'P', 'F-P', 'W')).toEqual(['not checked', 'not checked', 'passes'])
  expect(results.members['F-P'].ratio).toBeUndefined()
  expect(results.members['F-P'].notChecked.at(-1)).toMatch(/incomplete: B is not adequately supported/)
})

test('nor does the one wall of a floor', () => {
  expect(statusOf(solve(deck), 'W', 'F-W')).toEqual(['not checked', 'not checked'])
})

test('with the other post they pass', () => {
  const results = solve([deck, beam('B', [0, 10], [12, 10]), founded(post('P', [0, 10]), post('Q', [12, 10]))])
  expect(statusOf(results, 'P', 'F-P')).toEqual(['passes', 'passes'])
})
