import { describe, expect, test } from 'vitest'
import { STANDARD_RULES } from '../../../../shared/house/design-defaults.ts'
import { twoWayShear } from '../../../../src-main/engine/codes/aci318/footing.ts'
import { Calculation } from '../../../../src-main/engine/codes/calculation.ts'
import { examine } from '../../../../src-main/engine/index.ts'
import { houseOf, pad, post, solve } from '../../../support/houses.js'
import { checkOf, stepOf } from '../../../support/lateral.js'

/** 4,000 lb dead, on a pad that is 10 in thick. */
const padUnder = (at, sideIn, section = '4x4') => [
  post('P', at, { height: 3, member: { section }, bearsOn: ['F'], loads: [{ type: 'D', lb: 4000 }] }),
  pad('F', [0, 0], sideIn && { widthIn: sideIn, lengthIn: sideIn, thicknessIn: 10 }),
]

describe('a post off the center of its pad', () => {
  const diagonal = solve(padUnder([2 / 12, 2 / 12], 24))

  test('2 in each way on 24 in is the edge of the kern: 1,000 psf x (1 + 6 x 2 / 24 + 6 x 2 / 24)', () =>
    expect(checkOf(diagonal, 'F', 'soil').demand).toBeCloseTo(2000))

  test('lengthens the projection to (24 - 3.5) / 2 + 2.83 in', () => {
    const [psi, projectionIn] = [(2 * 1.4 * 4000) / 576, 10.25 + Math.hypot(2, 2)]
    expect(checkOf(diagonal, 'F', 'footingBending').demand).toBeCloseTo((psi * 24 * projectionIn ** 2) / 24)
  })

  test('counts in full past a foot, while it is on the pad: 15 in each way on 60 in', () => {
    // A quarter of the side each way leaves a corner of 6 times the mean of 160 psf, and that is never understated.
    const results = solve(padUnder([1.25, 1.25], 60))
    expect(checkOf(results, 'F', 'soil').demand).toBeGreaterThanOrEqual(6 * 160)
    expect(results.members.F.status).toBe('fails')
  })

  test('near an edge is punched on two sides of four, each 3.5 + 8 in', () => {
    const perimeterAt = (offsetIn) => {
      const calc = new Calculation()
      twoWayShear(calc, 10, { thicknessIn: 10, rules: STANDARD_RULES }, { pad: [24, 24], post: [3.5, 3.5], offsetIn })
      return calc.get('bo')
    }
    expect([perimeterAt(6), perimeterAt(7)]).toEqual([46, 23])
  })

  test('is not checked when the load comes from beyond the pad', () => {
    const { status, notChecked } = solve(padUnder([3, 0])).members.F
    expect(status).toBe('not checked')
    expect(notChecked[0]).toContain(`3'-0" from its center`)
  })
})

test("a 4 in tube's critical section is halfway to the edge of its 6 in plate: (24 - 5) / 2", () =>
  expect(stepOf(examine(houseOf(padUnder([0, 0], 24, 'HSS4x4x1/4')), 'F').workings.footingBending, 'a')).toBe(9.5))

test('a pad says when uplift sets its size: 2,000 lb needs 13.3 cu ft of concrete, and the soil only 16 in', () => {
  const notesUnder = (lb) =>
    solve([post('P', [0, 0], { height: 3, loads: [{ type: 'L', lb }] }), pad('F', [0, 0])]).members.F.details.map(
      ({ text }) => text,
    )
  expect(notesUnder(-2000).join()).toContain('set by uplift')
  expect(notesUnder(2000)).toEqual([])
})
