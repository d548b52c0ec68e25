import { expect, it } from 'vitest'
import { bearingFigures, formatQuantity, formulaGroupsOf } from '../../../shared/results/format'
import { isOverCapacity } from '../../../shared/units.ts'
import { rangeAt, stationAfter } from '../../../src-renderer/inspector/diagrams/reading'
import { RATIO_COLORS, ratioColor, ratioText } from '../../../src-renderer/ui/ratio'

it('sets out every step of a calculation before the formula that follows it', () => {
  const [b, CM, CF] = [{ value: 1 }, { value: 1, factor: true }, { value: 1.2, factor: true }]
  const [CL, last] = [{ value: 1, factor: true, formula: 'x' }, { value: 5 }]
  expect(formulaGroupsOf([b, CM, CF, CL, last])).toEqual([
    { givens: [b, CF], ones: [CM], found: CL },
    { givens: [last], ones: [] },
  ])
})

it('writes four figures, and never rounds a whole number', () => {
  expect([0.088504, 1046.55, 1_016_535, -1e-13].map((value) => formatQuantity(value))).toEqual([
    '0.0885',
    '1,047',
    '1,016,535',
    '0',
  ])
})

it('rounds a needed bearing up', () => {
  const reactions = [1.5, 1.51, undefined].map((bearingIn) => ({ at: 0, on: 'P', bearingIn }))
  expect(bearingFigures({ reactions }).map(({ value }) => value)).toEqual(['1 1/2"', '1 9/16"'])
})

it('reads an envelope between stations, and on both sides of a jump', () => {
  const curve = { x: [0, 4, 4, 10], max: [60, 20, -30, -90], min: [30, 10, -40, -100] }
  expect(rangeAt(curve, 1)).toEqual({ max: 50, min: 25 })
  expect(rangeAt(curve, 4)).toEqual({ max: 20, min: -40 })
  expect(rangeAt(curve, 11)).toEqual({ max: -90, min: -100 })
  expect([1, -1, Infinity].map((count) => stationAfter(curve, 4, count))).toEqual([10, 0, 10])
})

it.each(['light', 'dark'])('never gives a failing or unchecked member a passing color, in the %s', (theme) => {
  const { bands, fails, unknown } = RATIO_COLORS[theme]
  const color = (status, ratio) => ratioColor({ status, ratio }, theme === 'dark')
  expect([0, 0.5, 0.51, 0.9, 1 + 1e-10].map((ratio) => color('passes', ratio))).toEqual(
    [0, 0, 1, 2, 3].map((i) => bands[i]),
  )
  expect([color('fails', 1.001), color('not checked'), color('by others')]).toEqual([fails, unknown, unknown])
  expect(new Set([...bands, fails, unknown]).size).toBe(6)
})

it('says in words what the color says', () => {
  const standings = [{ status: 'passes', ratio: 0.999 }, { status: 'fails', ratio: 1.001 }, { status: 'by others' }]
  expect(standings.map(ratioText)).toEqual(['1.00', 'fails 1.01', 'by others'])
  expect([0.999, 1, 1.001].map(isOverCapacity)).toEqual([false, false, true])
})
