import { produce } from 'immer'
import { expect, test } from 'vitest'
import example from '../../../resources/examples/two-story.json'
import { revalidate } from '../../../shared/house/revalidate.ts'
import { validateHouse } from '../../../shared/house/validate.ts'

const { house } = validateHouse(example)
const firstOf = ({ elements }, kind) => elements.find((element) => element.kind === kind)

test.each([
  ['a post that is moved', true, (draft) => (firstOf(draft, 'post').at = [1, 2])],
  ['an element that is removed', true, (draft) => draft.elements.splice(3, 1)],
  ['a point that is not one', false, (draft) => (firstOf(draft, 'post').at = [1])],
  ['a wall with no length', false, (draft) => (firstOf(draft, 'wall').to = firstOf(draft, 'wall').from)],
  ["an unchanged element's id used again", false, (draft) => (firstOf(draft, 'post').id = draft.elements[0].id)],
  ['a level taken from under unchanged elements', false, (draft) => draft.levels.pop()],
  ['elements that are no list', false, (draft) => (draft.elements = 7)],
])('reading only what changed gives the same answer for %s', (_, isValid, change) => {
  const edited = produce(house, (draft) => void change(draft))
  const checked = revalidate(edited, (element, i) => (element === house.elements[i] ? element : undefined))
  expect('house' in checked).toBe(isValid)
  expect(checked).toEqual(validateHouse(edited))
})
