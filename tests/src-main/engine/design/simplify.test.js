import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { EXAMPLES } from '../../../../resources/examples/index.ts'
import { markExisting, markNew } from '../../../../shared/house/remodel/existing.ts'
import { transformElement } from '../../../../shared/house/kinds/index.ts'
import { validateHouse } from '../../../../shared/house/validate.ts'
import { simplicityText } from '../../../../shared/results/simplicity.ts'
import { analyze, analyzeWithModel, chosenSizes } from '../../../../src-main/engine/index.ts'
import { FOOTING } from '../../../../src-main/report/kinds/footing.ts'
import {
  about,
  beam,
  edited,
  floor,
  founded,
  houseOf,
  moved,
  pad,
  post,
  problemsOf,
  rectangle,
  strip,
  valid,
  wall,
} from '../../../support/houses.js'
import { realHouse } from '../../../support/real-house.js'

const simple = (elements, criteria) => houseOf(elements, { criteria: { sizing: { simplify: true }, ...criteria } })
const dead = (lb, at) => ({ type: 'D', lb, at })
const checkOf = (member, wanted) => member.checks.find(({ name }) => name === wanted)
const sectionsOf = ({ members }, ...ids) => ids.map((id) => members[id].section)

/** A wall of 1,000 plf, 20 ft long, on soil of 1,500 psf. */
const loaded = (points, more) => [
  wall('W', [0, 0], [20, 0], { loads: [{ type: 'D', plf: 1000 }, ...points] }),
  strip('F', [0, 0], [20, 0], more),
]

describe('a strip under a point load', () => {
  const house = simple(loaded([dead(9000, 10)]))
  const { results, model } = analyzeWithModel(house)
  const { F } = results.members

  test('is sized for its wall, and widened for the load and the wall over the widening', () => {
    expect(F.section).toBe('16x8')
    expect(checkOf(F, 'soil').demand).toBeCloseTo(1000 / (16 / 12))
    // 30 in square would press (9,000 + 2,500) / 6.25 = 1,840 psf.
    expect(F.widenings).toMatchObject(about([{ at: [10, 0], station: 10, section: '36x36x12', loadLb: 12_000 }]))
    expect(checkOf(F, 'wideningSoil').demand).toBeCloseTo(12_000 / 9)
  })

  test('has a widening that bends and shears as a plain pad does', () => {
    const [psi, projection, d] = [(1.4 * 12_000) / 36 ** 2, (36 - 3.5) / 2, 12 - 2]
    // At 10 in thick it could take only 4,800 of these 5,134 ft-lb.
    expect(checkOf(F, 'wideningBending')).toMatchObject(
      about({ demand: (psi * 36 * projection ** 2) / 24, capacity: (0.6 * 5 * 50 * 36 * d ** 2) / 6 / 12 }),
    )
    expect(checkOf(F, 'wideningOneWayShear').demand).toBeCloseTo(psi * 36 * (projection - d))
    expect(checkOf(F, 'wideningTwoWayShear').ratio).toBeLessThan(1)
    expect(F.widenings[0].bars).toBeUndefined()
  })

  test('counts its concrete once, in its weight, the take-off and the cost', () => {
    const cubicFeet = 20 * (16 / 12) * (8 / 12) + 9 - 3 * (16 / 12) * (8 / 12)
    expect(FOOTING.concreteCubicFeet(model.shapes.find(({ id }) => id === 'F'))).toBeCloseTo(cubicFeet, 3)
    expect(analyze(simple(loaded([dead(9000, 10)]), { selfWeight: true })).members.F.ownWeight).toBeCloseTo(
      150 * cubicFeet,
      1,
    )
    const [widthIn, thicknessIn] = analyze(houseOf(loaded([dead(9000, 10)]))).members.F.section.split('x')
    expect(results.simplicity.concreteCubicFeet).toBeCloseTo(cubicFeet - (20 * widthIn * thicknessIn) / 144, 3)
  })

  test('keeps its widening when it is locked, moves it with itself, and drops it when unlocked', () => {
    const locked = edited(house, (draft) => markExisting(draft, ['F'], chosenSizes(house)))
    expect(analyze(locked).members.F).toMatchObject({ section: '16x8', sized: false, widenings: F.widenings })
    const heavier = edited(locked, (draft) => void (draft.elements[0].loads[1].lb = 12_000))
    expect(checkOf(analyze(heavier).members.F, 'wideningSoil').ratio).toBeCloseTo(15_000 / 9 / 1500)
    const shifted = edited(locked, (draft) => transformElement(draft.elements[1], ([x, y]) => [x, y + 5]))
    expect(shifted.elements[1].widenings[0].at).toEqual([10, 5])
    expect(edited(locked, (draft) => markNew(draft, ['F'])).elements[1]).toEqual(house.elements[1])
  })

  test('is not widened where its width is given, and is where only its thickness is', () => {
    const given = analyze(simple(loaded([dead(9000, 10)], { widthIn: 16, thicknessIn: 8 }))).members.F
    expect([given.status, given.widenings]).toEqual(['fails', undefined])
    const deep = analyze(simple(loaded([dead(9000, 10)], { thicknessIn: 18 }))).members.F
    expect([deep.section, deep.widenings[0].thicknessIn]).toEqual(['16x18', 18])
  })

  test('has one widening under two loads whose own would overlap', () => {
    const { widenings } = analyze(simple(loaded([dead(9000, 9), dead(9000, 11)]))).members.F
    // The loads are in its middle half, so it is 48 in long. At 42 in wide it would press 22,000 / 14 = 1,571 psf.
    expect(widenings).toMatchObject(about([{ at: [10, 0], widthIn: 48, lengthIn: 48, loadLb: 22_000 }]))
  })

  test('at a corner, has a widening that carries both walls where they cross it', () => {
    const other = [wall('V', [0, 0], [0, 20], { loads: [{ type: 'D', plf: 1000 }] }), strip('G', [0, 0], [0, 20])]
    const [{ at, widthIn, loadLb }] = analyze(simple([loaded([dead(9000, 0.2)]), other])).members.F.widenings
    expect(loadLb).toBeCloseTo(9000 + 1000 * (at[0] + at[1] + widthIn / 12), 0)
  })

  test('grows instead where a widening would run into a pad', () => {
    const beside = founded(post('P', [10, 2], { loads: [dead(2000)] }))
    const results = analyze(simple([loaded([dead(9000, 10)]), beside]))
    expect([results.members.F.widenings, results.members.F.status]).toEqual([undefined, 'passes'])
  })
})

test('a given widening that is off its load is checked as eccentric, and two that overlap are told of', () => {
  const widening = (x) => ({ at: [x, 0], widthIn: 48, lengthIn: 48, thicknessIn: 12 })
  const given = (...widenings) => analyze(houseOf(loaded([dead(9000, 10)], { widthIn: 16, thicknessIn: 8, widenings })))
  const offsetIn = (9000 * 6) / 13_000
  expect(checkOf(given(widening(10.5)).members.F, 'wideningSoil').demand).toBeCloseTo(
    (13_000 / 16) * (1 + (6 * offsetIn * Math.SQRT2) / 48),
  )
  expect(problemsOf(given(widening(10), widening(13)))).toEqual(['pad-overlap: F'])
  const onPad = { ...houseOf([]), elements: [pad('P', [0, 0], { widenings: [widening(0)] })] }
  expect(JSON.stringify(validateHouse(onPad).problems)).toContain('for a strip on the soil')
})

describe('pads', () => {
  const posts = (lbs, spacing = 10) =>
    founded(...lbs.map((lb, i) => post(`P${i}`, [spacing * i, 0], { loads: [dead(lb)] })))

  test('come to three sizes, by the least concrete', () => {
    // At 1,500 psf, these need sides of 18, 24, 36, 42 and 72 in.
    const results = analyze(simple(posts([3000, 5500, 13_000, 18_000, 52_000])))
    const sides = sectionsOf(results, 'F-P0', 'F-P1', 'F-P2', 'F-P3', 'F-P4').map((section) => parseInt(section))
    expect(sides).toEqual([24, 24, 42, 42, 72])
    expect(problemsOf(results)).toEqual([])
  })

  test('do not grow into each other', () => {
    const results = analyze(simple(posts([2500, 2500], 1.4)))
    expect(sectionsOf(results, 'F-P0', 'F-P1')).toEqual(['16x16x8', '16x16x8'])
  })
})

describe('headers', () => {
  const WIDTHS = [3, 4, 5, 6, 7, 8, 10, 12, 14]
  const ids = WIDTHS.map((width) => `H${width}`)
  const walls = (change = () => ({})) =>
    founded(
      ...WIDTHS.map((width, i) =>
        wall(`W${width}`, [0, 10 * i], [20, 10 * i], {
          thicknessIn: 5.5,
          height: 9,
          loads: [{ type: 'D', plf: 700 }],
          openings: [{ id: `H${width}`, start: 3, width, ...change(width) }],
        }),
      ),
    )
  const [plain, shared] = [false, true].map((simplify) =>
    analyze(simple(walls(), { selfWeight: true, sizing: { simplify } })),
  )

  test('come to five sizes, each of which is checked with its new weight', () => {
    expect(new Set(sectionsOf(plain, ...ids)).size).toBeGreaterThan(5)
    expect(new Set(sectionsOf(shared, ...ids)).size).toBeLessThanOrEqual(5)
    expect(problemsOf(shared)).toEqual([])
    const weightIn = ({ members }) => ids.reduce((lb, id) => lb + members[id].ownWeight, 0)
    expect(shared.simplicity.woodLb).toBeGreaterThan(0)
    expect(shared.simplicity.woodLb).toBeCloseTo(weightIn(shared) - weightIn(plain), 0)
  })

  test('keep a size that is locked, existing, or all that fits', () => {
    const id = ids.find((each) => shared.members[each].section !== plain.members[each].section)
    const { section } = plain.members[id]
    const headHeight = 9 - (3 + Number(/x(\d+)/.exec(section)[1])) / 12
    for (const change of [{ member: { section } }, { existing: true }, { headHeight }]) {
      const results = analyze(
        simple(
          walls((width) => (`H${width}` === id ? change : {})),
          { selfWeight: true },
        ),
      )
      expect(results.members[id].section.split('x')[1]).toBe(section.split('x')[1])
      expect(problemsOf(results)).toEqual([])
    }
  })
})

describe('joists', () => {
  const bay = (id, x, length, span) => [
    floor(id, rectangle(x, 0, x + length, span), { deadPsf: 10, livePsf: 40 }),
    founded(...[0, span].map((y) => wall(`${id}${y}`, [x, y], [x + length, y]))),
  ]

  // IRC Table R502.3.1(2), DF-L No.2 at 16 in: a 2x8 spans 12 ft 9 in, and a 2x10 15 ft 7 in.
  test('of a small floor take the depth of a large one beside it, and not the other way', () => {
    const results = analyze(simple([bay('A', 0, 30, 14), bay('B', 40, 8, 11)]))
    expect(sectionsOf(results, 'A', 'B')).toEqual(['2x10', '2x10'])
    expect(sectionsOf(analyze(simple([bay('A', 0, 4, 14), bay('B', 40, 40, 11)])), 'A', 'B')).toEqual(['2x10', '2x8'])
  })
})

test('a dropped beam is made no deeper', () => {
  const span = (id, y, plf, more) => [
    beam(id, [0, y], [8, y], { loads: [{ type: 'D', plf }], ...more }),
    founded(...[0, 8].map((x) => post(`${id}${x}`, [x, y]))),
  ]
  const sections = (more) => sectionsOf(analyze(simple([span('A', 0, 220, more), span('B', 10, 330, more)])), 'A', 'B')
  expect(sections()).toEqual(['2-2x10', '2-2x10'])
  expect(sections({ dropped: true })).toEqual(['2-2x8', '2-2x10'])
})

test.each(['two-story', 'l-shaped', 'cape-cod', 'hillside'])('the %s example has few sizes', (name) => {
  const members = Object.values(analyze(valid(EXAMPLES.find(({ id }) => id === name).house)).members)
  const countOf = (wanted, sides) =>
    new Set(
      members.flatMap(({ kind, section }) => (kind === wanted && section?.split('x').length === sides ? section : [])),
    ).size
  expect(countOf('header', 2)).toBeLessThanOrEqual(5)
  expect(countOf('footing', 3)).toBeLessThanOrEqual(3)
  expect(countOf('footing', 2)).toBeLessThanOrEqual(2)
})

test('the cost is told in words', () => {
  expect(simplicityText({ members: 7, woodLb: 53.6, concreteCubicFeet: -40.5 })).toBe(
    'It changes the size of 7 members, which adds 54 lb of wood and saves 1.5 cu yd of concrete.',
  )
  expect(analyze(houseOf(loaded([]))).simplicity).toBeUndefined()
})

test.each(fc.sample(realHouse, { seed: 1, numRuns: 5 }).map((house, i) => [i, house]))(
  'real house %i gains no problem, has two sizes of strip, and is the same turned and mirrored',
  (_, plain) => {
    const house = valid({ ...plain, criteria: { ...plain.criteria, sizing: { simplify: true } } })
    const results = analyze(house)
    expect(problemsOf(results)).toEqual(problemsOf(analyze(plain)))
    const strips = Object.values(results.members).filter(
      ({ kind, section }) => kind === 'footing' && /^\d+x\d+$/.test(section),
    )
    expect(new Set(strips.map(({ section }) => section)).size).toBeLessThanOrEqual(2)
    const sizesIn = ({ members }) =>
      Object.fromEntries(
        Object.entries(members).map(([id, { section, widenings = [] }]) => [
          id,
          [section, ...widenings.map((each) => each.section).sort()],
        ]),
      )
    expect(sizesIn(analyze(valid(moved(house, { degrees: 37, mirror: true }))))).toEqual(sizesIn(results))
  },
)
