import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Actions } from '../../../../src-main/engine/statics/actions.ts'
import { linePiece } from '../../../../src-main/engine/statics/piece.ts'
import { about, beam, solve } from '../../../support/houses.js'

/** A W8x18: E = 29,000 ksi and I = 61.9 in⁴. Dividing lb-ft³ by this gives inches. */
const EI = (29e6 * 61.9) / 1728

const solved = (length, supports, loads, more) =>
  solve([beam('B', [0, 0], [length, 0], { supports, loads, member: { section: 'W8x18' }, ...more })]).members.B

const even = (plf, more) => ({ type: 'D', plf, ...more })
const point = (lb, at) => ({ type: 'D', lb, at })

// The formulas are those of the AISC Manual, Tables 3-22c and 3-23.
test.each([
  [
    'even load',
    [20, [0, 20], [even(100)]],
    [1000, 1000],
    { momentMax: 5000, shear: 1000, deflectionIn: (5 * 100 * 20 ** 4) / 384 / EI },
  ],
  [
    'point load off center: Pab/L, and Pab(a + 2b)√(3a(a + 2b)) / 27EIL',
    [20, [0, 20], [point(1000, 15)]],
    [250, 750],
    { momentMax: 3750, shear: 750, deflectionIn: (1000 * 15 * 5 * 25 * Math.sqrt(3 * 15 * 25)) / (27 * 20) / EI },
  ],
  [
    'ramp: 2WL / 9√3',
    [18, [0, 18], [even(0, { endPlf: 200 })]],
    [600, 1200],
    { momentMax: (2 * 1800 * 18) / 9 / Math.sqrt(3) },
  ],
  // 600 lb at 7 ft and 300 lb at 8 ft: R2 = 6600 / 20. The shear is zero where 100 t + 100 t² / 12 = 570, at t = 4.21763.
  [
    'partial trapezoid',
    [20, [0, 20], [even(100, { endPlf: 200, from: 4, to: 10 })]],
    [570, 330],
    { momentMax: 570 * 8.21763 - 50 * 4.21763 ** 2 - (100 * 4.21763 ** 3) / 36, shear: 570 },
  ],
  [
    'two spans: 3/8, 10/8, 9/128',
    [32, [0, 16, 32], [even(100)]],
    [600, 2000, 600],
    { momentMax: 1800, momentMin: -3200, shear: 1000 },
  ],
  [
    'two spans, one loaded: 7/16, 5/8, -1/16',
    [32, [0, 16, 32], [even(100, { to: 16 })]],
    [700, 1000, -100],
    { momentMax: 2450, momentMin: -1600 },
  ],
  // M = -w (10³ + 20³) / (8 × 30)
  ['unequal spans', [30, [0, 10, 30], [even(100)]], [125, 2062.5, 812.5], { momentMin: -3750 }],
  [
    'three spans: 0.4, 1.1',
    [30, [0, 10, 20, 30], [even(100)]],
    [400, 1100, 1100, 400],
    { momentMax: 800, momentMin: -1000, shear: 600 },
  ],
  [
    'five spans: 15, 43 and 37 in 38',
    [50, [0, 10, 20, 30, 40, 50], [even(38)]],
    [150, 430, 370, 370, 430, 150],
    { momentMin: -400 },
  ],
  [
    'load at a tip: Pa²(L + a) / 3EI',
    [16, [0, 12], [point(900, 16)]],
    [-300, 1200],
    { momentMax: 0, momentMin: -3600, shear: 900, deflectionIn: (900 * 16 * 16) / 3 / EI },
  ],
  ['two overhangs', [20, [4, 16], [even(100)]], [1000, 1000], { momentMax: 1000, momentMin: -800, shear: 600 }],
  [
    'loads on the supports',
    [20, [0, 10, 20], [point(500, 0), point(700, 10)]],
    [500, 700, 0],
    { momentMax: 0, shear: 0, deflectionIn: 0 },
  ],
  [
    'hinged over the middle',
    [30, [0, 10, 30], [even(100)], { continuous: false }],
    [500, 1500, 1000],
    { momentMax: 5000, momentMin: 0, deflectionIn: (5 * 100 * 20 ** 4) / 384 / EI },
  ],
  [
    'hinged, with an overhang',
    [24, [0, 10, 20], [point(500, 24)], { continuous: false }],
    [0, -200, 700],
    { momentMin: -2000 },
  ],
])('%s', (_, given, reactions, forces) => {
  const result = solved(...given)
  expect(result.reactions.map(({ load }) => load.D ?? 0)).toMatchObject(about(reactions))
  expect(result.forces).toMatchObject(about(forces))
})

test('the envelope of live load is the worst of all 2^n patterns', () => {
  const segment = fc.record({
    length: fc.integer({ min: 2, max: 16 }),
    plf: fc.nat(300),
    endPlf: fc.nat(300),
    lb: fc.nat(900),
  })
  const beams = fc.tuple(fc.array(segment, { minLength: 3, maxLength: 5 }), fc.boolean(), fc.boolean(), fc.boolean())
  const property = fc.property(beams, ([segments, left, right, continuous]) => {
    const stops = segments.reduce((all, { length }) => [...all, all.at(-1) + length], [0])
    const supports = stops.slice(Number(left), stops.length - Number(right))
    const loaded = (type, isOn) =>
      segments.flatMap(({ plf, endPlf, lb }, i) =>
        isOn(i)
          ? [
              { type, plf, endPlf, from: stops[i], to: stops[i + 1] },
              { type, lb, at: stops[i] + 1 },
            ]
          : [],
      )
    const run = (loads) => solved(stops.at(-1), supports, [even(40), ...loads], { continuous })
    const each = Array.from({ length: 2 ** segments.length }, (_, bits) => run(loaded('D', (i) => (bits >> i) & 1)))
    const most = (key) => Math.max(...each.map(({ forces }) => forces[key]))
    const reactions = supports.map((_, i) => each.map((result) => result.reactions[i].load.D))
    expect(run(loaded('L', () => true))).toMatchObject(
      about({
        reactions: reactions.map((lb) => ({ max: Math.max(...lb), min: Math.min(...lb) })),
        forces: {
          momentMax: most('momentMax'),
          momentMin: Math.min(...each.map(({ forces }) => forces.momentMin)),
          shear: most('shear'),
          deflectionIn: most('deflectionIn'),
        },
      }),
    )
  })
  fc.assert(property, { numRuns: 30, seed: 2 })
})

test('peaks under downward and upward loads are those of plain statics, tried every 0.005 ft', () => {
  const load = fc.record({
    type: fc.constantFrom('D', 'L'),
    from: fc.nat(19),
    length: fc.nat(8),
    lb: fc.integer({ min: -2000, max: 3000 }),
  })
  const property = fc.property(fc.array(load, { minLength: 1, maxLength: 6 }), (given) => {
    // A 20 ft beam on supports at 3 and 16 ft. No load crosses one, and a load with no length is a point.
    const segmentOf = ({ from }) => (from < 3 ? 0 : from < 16 ? 1 : 2)
    const loads = given.map((each) => ({
      ...each,
      to: Math.min(each.from + each.length, [3, 16, 20][segmentOf(each)]),
    }))
    function momentOf({ from, to, lb }, x) {
      const right = (lb * ((from + to) / 2 - 3)) / 13
      const passed = Math.max(0, Math.min(x, to) - from)
      const own = to > from ? ((lb * passed) / (to - from)) * (x - from - passed / 2) : lb * Math.max(0, x - from)
      return (lb - right) * Math.max(0, x - 3) + right * Math.max(0, x - 16) - own
    }
    const sum = (some, x) => some.reduce((total, each) => total + momentOf(each, x), 0)
    const { D = [], L = [] } = Object.groupBy(loads, ({ type }) => type)
    const patterns = Object.values(Object.groupBy(L, (each) => `${segmentOf(each)} ${each.lb < 0}`))
    const worst = (side) =>
      Array.from({ length: 4001 }, (_, i) =>
        patterns.reduce((total, some) => total + Math.max(0, side * sum(some, i / 200)), side * sum(D, i / 200)),
      ).reduce((a, b) => Math.max(a, b), 0)
    const added = loads.map(({ type, from, to, lb }) =>
      to > from ? { type, plf: lb / (to - from), from, to } : { type, lb, at: from },
    )
    const { momentMax, momentMin } = solved(20, [3, 16], added).forces
    expect(momentMax).toBeCloseTo(worst(1), 1)
    expect(momentMin).toBeCloseTo(-worst(-1), 1)
  })
  fc.assert(property, { numRuns: 60, seed: 3 })
})

test('live loads on one stretch add up, but an upward one does not relieve a downward one', () => {
  const live = (plf, source) => ({ type: 'L', source, ...linePiece(0, 20, plf) })
  const loads = [live(100, 'A'), live(-40, 'B'), live(50, 'C')]
  const combinations = [{ name: 'L', factors: { L: 1 } }]
  const { moments, reactions } = new Actions({
    from: 0,
    to: 20,
    supports: [0, 20],
    continuous: true,
    loads,
    combinations,
  })
  // wL²/8 and wL/2, for 150 plf down and for 40 plf up.
  expect([moments.largest(1), moments.largest(-1)]).toEqual(about([7500, 2000]))
  expect(reactions[0]).toEqual(about({ max: [1500], min: [-400] }))
  expect(loads).toEqual([live(100, 'A'), live(-40, 'B'), live(50, 'C')])
})
