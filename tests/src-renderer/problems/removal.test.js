import { expect, test } from 'vitest'
import { removalIn } from '../../../src-renderer/problems/removal.ts'

const KINDS = { P: 'post', W: 'wall', F: 'footing' }
const placeOf = ([letter, x]) => (letter === 'W' ? { from: [+x, 0], to: [+x, 9] } : { at: [+x, 0] })
const historyOf = (...houses) =>
  houses.map((ids) => ({
    elements: (ids.match(/\w+/g) ?? []).map((id) => ({ id, kind: KINDS[id[0]], level: 'main', ...placeOf(id) })),
  }))

test.each([
  ['nothing is edited', ['P1 W1']],
  ['members are only added', ['P1', 'P1 P2']],
  ['a post is renamed', ['P1 W1', 'P9 W1']],
  ['a footing is deleted', ['P1 F1', 'P1']],
  ['a post is deleted and drawn again', ['P1 W1', 'W1', 'P1 W1']],
])('no support is gone when %s', (_, houses) => {
  expect(removalIn(historyOf(...houses))).toBeNull()
})

test('the house as it was opened is the one built, whatever came between the deletions', () => {
  const history = historyOf('P1 P2 W1', 'P2 W1', 'P2 P3 W1', 'P2 P3')
  const { ids, before } = removalIn(history)
  expect(ids).toEqual(['P1', 'W1'])
  expect(before).toBe(history[0])
})

test('a post is still gone when another, elsewhere, has taken its id', () => {
  const history = historyOf('P1 W1', 'W1', 'P1 W1')
  history[2].elements[0].at = [7, 0]
  expect(removalIn(history).ids).toEqual(['P1'])
})

test('a house drawn from nothing is taken as it was before the latest run of deletions', () => {
  const history = historyOf('', 'W9', '', 'P1 P2 W1', 'P2 W1', 'P2', 'P2 P3')
  const { ids, before } = removalIn(history)
  expect(ids).toEqual(['P1', 'W1'])
  expect(before).toBe(history[3])
})
