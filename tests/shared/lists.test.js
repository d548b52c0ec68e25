import fc from 'fast-check'
import { expect, test } from 'vitest'
import { addNew, sortFew } from '../../shared/lists.ts'

test('sortFew orders short and long lists as the built-in sort does, equals included', () => {
  const byKey = (a, b) => a.key - b.key
  const property = fc.property(fc.array(fc.nat(5), { maxLength: 30, size: 'max' }), (keys) => {
    const items = keys.map((key, place) => ({ key, place }))
    expect(sortFew([...items], byKey)).toEqual(items.toSorted(byKey))
  })
  fc.assert(property, { seed: 1 })
})

test('addNew keeps the first of each', () => {
  const list = ['b']
  addNew(list, ['a', 'b', 'a', 'c'])
  expect(list).toEqual(['b', 'a', 'c'])
})
