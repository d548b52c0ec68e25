import { expect, test } from 'vitest'
import { splitAtPhrases } from '../../../src-renderer/ui/phrases.ts'

test.each([
  ['by 855 lb under D + L. Tie it down', ['855 lb', 'D + L']],
  ['under D + 0.75 L + 0.75 S (drift), at 2\'-10 1/2".', ['D + 0.75 L + 0.75 S', '2\'-10 1/2"']],
  ['under 0.6 D + 0.6 W, or D + Lr, or D + 300 lb', ['0.6 D + 0.6 W', 'D + Lr', 'D + 300 lb']],
  ['at (21\'-0", -4\'-6"). It is 2-1.75x11.25.', ['(21\'-0", -4\'-6")', '2-1.75x11.25']],
  ['Trimmer E and DF-L No.2 have 1,200 lbs', []],
])('%s', (text, phrases) => {
  const pieces = splitAtPhrases(text)
  expect(pieces.filter((_, i) => i % 2)).toEqual(phrases)
  expect(pieces.join('')).toBe(text)
})
