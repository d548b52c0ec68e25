import { expect, test } from 'vitest'
import { TEXT } from '../../../../src-main/report/drawing/items.ts'
import { fastenerWords, shorthand } from '../../../../src-main/report/sheets/shorthand.ts'
import { typesetter } from '../../../support/sheets.js'

test.each([
  ['2-1.75x11.875', '(2) 1 3/4 x 11 7/8'],
  ['5.125x19.5', '5 1/8 x 19 1/2'],
  ['3.5x7', '3 1/2 x 7'],
  ['3-2x10', '(3) 2x10'],
  ['2-11.875 TJI 230 at 19.2 in', '(2) 11 7/8" TJI 230 @ 19.2" O.C.'],
  ['Pipe3STD', '3" STD PIPE'],
  ['W6x8.5', 'W6x8.5'],
  ['LUS28-2 and IUS2.37/11.88', 'LUS28-2 AND IUS2.37/11.88'],
  ['2 × CS20', '(2) CS20'],
  ['two 1/2 in bolts in two rows', '(2) 1/2" BOLTS IN TWO ROWS'],
  ['a 3 by 3/8 in square plate washer', 'A 3" x 3" x 3/8" PLATE WASHER'],
])('%s is %s', (text, words) => expect(shorthand(text)).toBe(words))

test.each([
  ['(6) 0.148x3 header + (4) 0.148x1.5 joist', '(6) 0.148" x 3" NAILS TO HEADER, (4) 0.148" x 1 1/2" NAILS TO JOIST'],
  ['(6) SDS 0.25x2.5; discontinued (see HDUE)', '(6) 1/4" x 2 1/2" SDS SCREWS'],
  ['(14) 0.148x2.5 total; 9 in each end', '(14) 0.148" x 2 1/2" NAILS, HALF IN THE LAST 9" OF EACH END'],
  ['(12) 0.131x1.5; SPF lateral 450 lb; x0.72 over 3/8 sheathing', '(12) 0.131" x 1 1/2" NAILS'],
])('the fasteners %s are %s', (text, words) => expect(fastenerWords(text)).toBe(words))

test('no line breaks inside a size or a spacing', () => {
  const parts = ['USE', '(2) 1 3/4 x 11 7/8', 'LVL', '@ 16" O.C.']
  const text = parts.join(' ')
  expect(typesetter.wrap(text, TEXT.note, typesetter.narrowest(text, TEXT.note) + 1).slice(0, 2)).toEqual(
    parts.slice(0, 2),
  )
  expect(typesetter.wrap('NAILS @ 16" O.C.', TEXT.note, typesetter.width('NAILS @ 16"', TEXT.note) + 1)).toEqual([
    'NAILS',
    parts[3],
  ])
})
