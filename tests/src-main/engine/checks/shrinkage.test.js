import { expect, test } from 'vitest'
import { beam, box, floor, founded, post, problemsOf, rectangle, solve, wall } from '../../../support/houses.js'

/** 0.22% for each of 10 points of moisture. */
const RATE = 0.022

test('a wall settles by its plates, and by the joists and plates under it', () => {
  const { members } = solve([
    box(12, 10),
    floor('F', rectangle(0, 0, 12, 10), { member: { section: '2x10' } }),
    wall('U', [0, 0], [12, 0], { level: 'upper' }),
  ])
  expect(members.S.shrinkageIn).toBeCloseTo(4.5 * RATE, 9)
  expect(members.U.shrinkageIn).toBeCloseTo((4.5 + 9.25 + 4.5) * RATE, 9)
})

test('what stands on members that support each other has no shrinkage value', () => {
  const results = solve([
    beam('A', [0, 0], [10, 0], { bearsOn: ['P1', 'B'] }),
    beam('B', [10, 0], [10, 10], { bearsOn: ['A', 'P2'] }),
    founded(post('P1', [0, 0]), post('P2', [10, 10])),
    post('Above', [5, 0], { level: 'upper' }),
  ])
  expect(problemsOf(results)).toContain('cycle: A')
  expect(results.members.Above).not.toHaveProperty('shrinkageIn')
  expect(results.members.P1.shrinkageIn).toBe(0)
})
