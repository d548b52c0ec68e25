import Ajv from 'ajv'
import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { houseJsonSchema } from '../../../shared/house/json-schema.ts'
import { analyze } from '../../../src-main/engine/index.ts'
import { houseFromJson, houseToJson } from '../../../src-main/project/json.ts'
import { shed } from '../../support/shed.js'

/** The roof is on line 9, the wall on 10, the beam on 11 and the footing on 12. */
const TEXT = houseToJson(shed())

function changed(from, to) {
  expect(TEXT).toMatch(from)
  return TEXT.replace(from, to)
}
const read = (text) => houseFromJson(text, 'shed.json')

function resultsOf(text) {
  const { totals, members } = analyze(read(text))
  const rows = Object.entries(members).map(([id, { load, section, ratio }]) => [id, load, section, ratio])
  return JSON.stringify([totals, rows], (_, value) => (typeof value === 'number' ? value.toFixed(3) : value))
}

describe('gives the clean file’s results with', () => {
  const clean = resultsOf(TEXT)
  test('the clean file', () => expect(analyze(read(TEXT)).members.R.load.D).toBeCloseTo(20 * 14 * 15))
  test.each([
    ['every number in quotes', /(?<=[:[,])(\d[\d.]*)(?=[,\]}])/g, '"$1"'],
    ['a flag in quotes', 'true', '"TRUE"'],
    ['thousands', '2000', '"2,000"'],
    ['a unit', '"deadPsf":15', '"deadPsf":" 15 psf"'],
    ['a pitch in 12', '"pitch":6', '"pitch":"6:12"'],
    ['feet and inches', '6.5', `"6'-6\\""`],
    ['curly feet and inches', '6.5', '"6’ 6”"'],
    ['feet in a field of inches', '"widthIn":16', `"widthIn":"1'-4"`],
    ['old Mac line ends', /\n/g, '\r'],
    ['a $schema', '{', '{"$schema":"loadpath.schema.json",'],
    ['df-l', 'DF-L', 'df-l'],
    ['Douglas Fir-Larch', 'DF-L', 'Douglas Fir-Larch'],
    ['#2', 'No.2', '#2'],
    ['No. 2', 'No.2', 'No. 2'],
    ['(2) 2X10', '2-2x10', '(2) 2X10'],
    ['2×10', '2x10', '2×10'],
    ['an outline the other way round', '[[0,0],[20,0],[20,14],[0,14]]', '[[0,14],[20,14],[20,0],[0,0]]'],
    ['an outline that repeats its first point', '[0,14]]', '[0,14],[0,0]]'],
  ])('%s', (_, from, to) => expect(resultsOf(changed(from, to))).toBe(clean))
})

describe('a misspelled key is reported once, with its line, its element and the likely key', () => {
  test.each([
    ['deadPsf', 'deadpsf', 'line 9: roof "R", field "deadpsf"'],
    ['deadPsf', 'dead_psf', 'line 9: roof "R", field "dead_psf"'],
    ['deadPsf', 'dead', 'line 9: roof "R", field "dead"'],
    ['pitch', 'pich', 'line 9: roof "R", field "pich"'],
    ['kind', 'knid', 'line 9: element "R", field "knid"'],
    ['kind', 'type', 'line 9: element "R", field "type"'],
    ['width', 'widht', 'line 10: opening "H", field "widht"'],
    ['species', 'speceis', 'line 11: beam "B", field "member.speceis"'],
    ['height', 'hieght', 'line 6: level "main", field "hieght"'],
    ['groundSnowPsf', 'groundSnow', 'line 4: the house, field "criteria.groundSnow"'],
    ['elements', 'elemnts', 'line 8: the house, field "elemnts"'],
  ])('%s as %s', (key, typed, place) =>
    expect(() => read(changed(`"${key}"`, `"${typed}"`))).toThrow(
      expect.objectContaining({ message: `shed.json, ${place}: is not a known field: did you mean "${key}"?` }),
    ),
  )

  test.each(['colour', '__proto__', 'constructor'])('%s, which is near none', (key) =>
    expect(() => read(changed('"pitch"', `"${key}":1,"pitch"`))).toThrow(
      `line 9: roof "R", field "${key}": is not a known field: check its spelling`,
    ),
  )
})

test.each([
  ['a duplicate id', '"id":"F"', '"id":"W"', 'line 12: footing "W", field "id": is used twice'],
  [
    'a missing level',
    '"beam","level":"main"',
    '"beam","level":"loft"',
    'line 11: beam "B", field "level": "loft" is not',
  ],
  ['a missing support', '"supports"', '"bearsOn":["P9"],"supports"', 'line 11: beam "B", field "bearsOn": names "P9"'],
  ['a wall of no length', '"to":[20,0]', '"to":[0,0]', 'line 10: wall "W", field "to": is the same point'],
  ['a crossed outline', '[20,14],[0,14]', '[0,14],[20,14]', 'line 9: roof "R", field "outline": crosses itself'],
  ['a negative value', ':15', ':-15', 'line 9: roof "R", field "deadPsf": must be from 0 to 1,000 psf'],
  ['an absurd value', ':15', ':4000', 'line 9: roof "R", field "deadPsf": must be from 0 to 1,000 psf'],
  ['an absurd value in quotes', ':15', ':"4,000"', 'field "deadPsf": must be from 0 to 1,000 psf'],
  ['an infinite value', ':15', ':1e999', 'line 9: roof "R", field "deadPsf": must be a number, and not infinite'],
  ['Infinity', ':15', ':Infinity', 'line 9: this is not a finite number'],
  ['a decimal comma', ':15', ':"1,5"', 'field "deadPsf": must be a number, not "1,5"'],
  ['empty quotes', ':15', ':""', 'field "deadPsf": must be a number, not ""'],
  ['another unit', ':15', ':"15 plf"', 'field "deadPsf": must be a number, not "15 plf"'],
  ['lengths in millimeters', '"to":[20,0]', '"to":[6096,0]', 'wall "W", field "to": makes it more than 2,000 ft'],
  ['a newer format', 'loadpath/1', 'loadpath/2', 'shed.json was saved by a newer Loadpath'],
])('names %s', (_, from, to, words) => expect(() => read(changed(from, to))).toThrow(words))

describe('the published JSON Schema', () => {
  const at = (path) => new URL(`../../../${path}`, import.meta.url)
  const jsonAt = (path) => JSON.parse(readFileSync(at(path), 'utf8'))
  const published = jsonAt('docs/loadpath.schema.json')
  const accepts = new Ajv({ allowUnionTypes: true, validateFormats: false }).compile(published)

  test('is current: "npm run schema" writes it again', () => expect(published).toEqual(houseJsonSchema()))

  test.each(readdirSync(at('resources/examples')).filter((name) => name.endsWith('.json')))('accepts %s', (name) =>
    expect(accepts(jsonAt(`resources/examples/${name}`)), JSON.stringify(accepts.errors)).toBe(true),
  )

  test.each([
    [true, '6.5', `"6'-6"`],
    [false, 'deadPsf', 'deadpsf'],
    [false, ':15', ':4000'],
    [false, '"height":8', '"height":-8'],
    [false, '"pitch":6,', ''],
    [false, '"to":[20,0]', '"to":[20,0,0]'],
  ])('says %s of %s as %s', (verdict, from, to) => expect(accepts(JSON.parse(changed(from, to)))).toBe(verdict))
})
