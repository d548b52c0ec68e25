import { describe, expect, test } from 'vitest'
import { beam, floor, post, rectangle, solve, founded, wall } from '../../../support/houses.js'
import { checkOf } from '../../../support/lateral.js'

describe('the web of a W12x14: d = 11.9, tw = 0.2 and tf = 0.225 in', () => {
  const girder = (more) =>
    beam('B', [0, 0], [8, 0], { braced: true, supports: [0, 4, 8], member: { section: 'W12x14' }, ...more })
  const column = (x, lb) =>
    post('P', [x, 0], { level: 'upper', height: 4, member: { section: 'Pipe3STD' }, loads: [{ type: 'D', lb }] })
  const cripplingLb =
    (0.8 * 0.2 ** 2 * (1 + ((3 * 3.5) / 11.9) * (0.2 / 0.225) ** 1.5) * Math.sqrt((29e6 * 50e3 * 0.225) / 0.2)) / 2

  test('cripples under a 3 1/2 in post, by AISC Equation J10-4', () => {
    const results = solve([girder(), column(2, 30000)])
    expect(checkOf(results, 'B', 'webUnderLoad').ratio).toBeCloseTo(30000 / cripplingLb, 3)
    expect(checkOf(results, 'B', 'webBuckling')).toBeUndefined()
  })

  test('buckles between a post and a support, by Equation J10-8, with h / tw = 54.3', () => {
    const loaded = (at) => solve([girder({ loads: [{ type: 'D', lb: 15000, at }] })])
    const allowedLb = (24 * 0.2 ** 2 * Math.sqrt(29e6 * 50e3)) / 54.3 / 1.67
    expect(checkOf(loaded(4), 'B', 'webBuckling').ratio).toBeCloseTo(15000 / allowedLb, 2)
    expect(checkOf(loaded(0.25), 'B', 'webBuckling').ratio).toBeCloseTo(30000 / allowedLb, 2)
  })

  describe('between a post above and a post below, at the middle of two 4 ft spans', () => {
    function pinched(member, lb, x = 4) {
      const posts = [0, 4, 8].map((at) => post(`P${at}`, [at, 0], { member: { section: 'Pipe3STD' } }))
      const more = { supports: undefined, member, loads: [{ type: 'D', plf: 1000 }] }
      return solve([girder(more), founded(...posts), column(x, lb)])
    }
    const bucklingLb = (24 * 0.2 ** 2 * Math.sqrt(29e6 * 50e3)) / 54.3 / 1.67

    test('buckles under the post, and cripples under that and its reaction of 1.25 x 1,000 x 4 lb', () => {
      const results = pinched({ section: 'W12x14' }, 15000)
      expect(checkOf(results, 'B', 'webBuckling').ratio).toBeCloseTo(15000 / bucklingLb, 2)
      expect(checkOf(results, 'B', 'webUnderLoad').ratio).toBeCloseTo(20000 / cripplingLb, 3)
      expect([results.members.B.status, results.members.B.load.D]).toEqual(['fails', 8000])
    })

    test('has half of that strength at its end', () =>
      expect(checkOf(pinched({ section: 'W12x14' }, 5000, 0), 'B', 'webBuckling').ratio).toBeCloseTo(
        10000 / bucklingLb,
        2,
      ))

    test('a sized beam is given stiffeners', () => {
      const posts = [0, 8].map((at) => post(`P${at}`, [at, 0], { member: { section: 'Pipe3STD' } }))
      const elements = [girder({ supports: undefined, member: undefined }), founded(...posts), column(0, 30000)]
      const { B } = solve(elements, { criteria: { sizing: { products: ['steel'] } } }).members
      expect(B.details.map(({ text }) => text).join()).toContain('needs stiffeners for the 30,000 lb')
    })

    test('a wood beam is left to others where it would crush: 3 1/2 by 3 1/2 in at 625 psi holds about 8,500 lb', () => {
      const jointOf = (lb) =>
        pinched({ section: '4x12' }, lb).members.B.connections.find(({ name }) => /from above/.test(name))
      // The middle post of two equal spans takes 1.25 w L.
      expect(jointOf(15000)).toMatchObject({ status: 'by others', on: 'P4', down: expect.closeTo(20000, -1) })
      expect(jointOf(3000).ratio).toBeCloseTo(8000 / (3.5 * 3.5 * 625 * (3.875 / 3.5)), 2)
    })
  })

  test('is not pressed by a beam that hangs from its side', () => {
    const hung = beam('H', [2, 0], [2, 6], { supports: [0, 6], bearsOn: ['B'], loads: [{ type: 'D', plf: 500 }] })
    expect(checkOf(solve([girder(), hung]), 'B', 'webUnderLoad')).toBeUndefined()
  })
})

describe('top plates under joists at 24 in that span 20 ft', () => {
  /** Each joist brings 20 sq ft. */
  function under(livePsf, section, spacingIn = 16) {
    const walls = [0, 20].map((y) => wall(`W${y}`, [0, y], [12, y], { member: { section }, spacingIn }))
    return solve([founded(...walls), floor('J', rectangle(0, 0, 12, 20), { spacingIn: 24, deadPsf: 10, livePsf })])
  }
  const platesOf = ({ members }) => members.W0.details.find(({ kind }) => kind === 'top plates')

  test('two 2x4s carry 1,000 lb over 14 1/2 in', () => {
    const results = under(40, '2x4')
    const [bending, shear] = ['topPlateBending', 'topPlateShear'].map((name) => checkOf(results, 'W0', name))
    expect(bending.demand).toBeCloseTo((500 * 14.5) / 5 / ((3.5 * 1.5 ** 2) / 6))
    // DF-L No.2, with CF = 1.5 and Cfu = 1.1.
    expect(bending.capacity).toBeCloseTo(900 * 1.5 * 1.1)
    expect(shear.demand).toBeCloseTo((1.5 * 500 * (1 - 1.5 / 14.5)) / (3.5 * 1.5))
    expect(platesOf(results)).toBeUndefined()
  })

  test('each carries 1,485 x 1.3125 x 5 / 14.5 = 672 lb, so 1,600 lb takes three', () =>
    expect(platesOf(under(70, '2x4')).count).toBe(3))

  test('2,200 lb takes a stud under each joist, which carries all of it', () => {
    const results = under(100, '2x4')
    expect(platesOf(results).text).toMatch(/^A stud under each/)
    expect(checkOf(results, 'W0', 'compression').demand).toBeCloseTo(2200 / 5.25)
  })

  test('2x4 studs at 24 in take three under any load, and 2x6 studs do not (IRC R602.3.3)', () =>
    expect(['2x4', '2x6'].map((section) => platesOf(under(10, section, 24))?.count)).toEqual([3, undefined]))
})
