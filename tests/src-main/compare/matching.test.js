import { expect, test } from 'vitest'
import { compare } from '../../../src-main/compare/index.ts'

const houseWith = (level, levels = ['low', 'high']) => ({
  format: 'loadpath/1',
  name: 'One post',
  levels: levels.map((id) => ({ id, height: 8 })),
  elements: [{ id: 'P', kind: 'post', level, at: [0, 0] }],
})
const rowsOf = (before, after) => compare(before, after).changes.map(({ change, level }) => `${change} ${level}`)

test('a post that takes the id of one deleted from another level is a new post', () => {
  expect(rowsOf(houseWith('low'), houseWith('high')).sort()).toEqual(['added high', 'removed low'])
})

test('a post on a level that was renamed is the same post', () => {
  expect(rowsOf(houseWith('low'), houseWith('cellar', ['cellar', 'high']))).toEqual([])
})
