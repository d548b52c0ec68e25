import { describe, expect, test } from 'vitest'
import { expectHouse } from '../../../support/expect-house.js'
import { beam, box, floor, founded, post, rectangle, roof, rows, solve, wall } from '../../../support/houses.js'

const PLAN = rectangle(0, 0, 20, 24)
const rafters = (more) => roof('R', PLAN, { framing: 'rafters', ...more })
const ties = floor('C', PLAN, { deadPsf: 0, livePsf: 0 })
const ridge = (more) => beam('B', [0, 12], [20, 12], { toRoof: true, ...more })
const attic = { level: 'upper', toRoof: true }

test('trusses pass over an interior wall', () =>
  void expectHouse([box(20, 24), rows(20, 10), roof('R', PLAN, { overhang: 2 })], {
    loads: { S: 15 * 20 * 14, W10: 0, E: 0 },
  }))

test('a rake loads its gable wall, or else the last truss', () => {
  const raked = roof('R', PLAN, { overhang: 2, rakeOverhang: 1 })
  expectHouse([box(20, 24), raked], { loads: { E: 15 * 28, W: 15 * 28, S: 4200 } })
  expectHouse([rows(20, 0, 24), raked], { loads: { W0: 15 * 22 * 14 } })
})

test.each([
  ['an area', { psf: 10, outline: rectangle(16, 0, 22, 6) }, { E: 120, S: 210, N: 30 }],
  ['a point', { lb: 300, at: [21, 5] }, { E: 300, S: 0 }],
  ['a line', { plf: 40, from: [14, 6], to: [22, 6] }, { E: 80, S: 180, N: 60 }],
])('an added load on %s that reaches onto a rake is carried', (_, load, loads) => {
  expectHouse([box(20, 24), roof('R', PLAN, { rakeOverhang: 2, loads: [{ type: 'W', ...load }] })], {
    criteria: { combinations: 'asce7-16' },
    type: 'W',
    loads,
  })
})

test('the last truss is solved with the rake that it carries', () =>
  // 40 psf on its 2 ft spacing and on 3 ft of rake: 200 × 24² / 8.
  void expectHouse([rows(20, 0, 24), roof('R', PLAN, { rakeOverhang: 3 })], {
    members: { R: { forces: { momentMax: 14400 } } },
  }))

test('a ridge board sends everything to the eaves, and needs ties', () => {
  expectHouse([box(20, 24), rafters(), ties], { loads: { S: 3600, N: 3600, E: 0 } })
  expectHouse([box(20, 24), rafters()], { loads: { S: 3600, N: 3600 }, problems: ['no-ties: R'] })
  expectHouse([box(20, 24), rafters(), { ...ties, spanAngle: 0 }], { problems: ['no-ties: R'] })
})

test('a ridge beam takes half, less what the overhangs lift', () => {
  // Each rafter gives the ridge 15 × 14 × 5 / 12 = 87.5 plf.
  expectHouse([box(20, 24), rafters({ overhang: 2 }), ridge()], { loads: { B: 3500, E: 1750, S: 2450 } })
  expectHouse([box(20, 24), rafters({ overhang: 2 }), ridge()], {
    criteria: { distribution: 'tributary' },
    loads: { B: 3600, S: 2400 },
  })
})

test('a ridge beam reaches a post that rises to the roof, and no wall that does not', () =>
  // Two 10 ft spans at 180 plf.
  void expectHouse(
    [box(20, 24), rafters(), ridge(), founded(post('P', [10, 12], { toRoof: true }), wall('X', [5, 2], [5, 22]))],
    {
      loads: { P: 2250, E: 675, X: 0 },
    },
  ))

test('a ridge beam bears on gable walls in the attic, and a post there on a ceiling beam', () => {
  const gables = [0, 20].map((x) => wall(`G${x}`, [x, 0], [x, 24], attic))
  expectHouse(
    [
      box(20, 24),
      rafters(),
      ridge({ continuous: false }),
      gables,
      post('P', [10, 12], attic),
      beam('T', [10, 0], [10, 24]),
    ],
    {
      loads: { G0: 900, W: 900, P: 1800, T: 1800, S: 1800 + 900 },
    },
  )
})

test('a purlin takes all that is above it when the ridge is a board', () => {
  const purlins = [8, 16].map((y) => beam(`U${y}`, [0, y], [20, y], { toRoof: true }))
  expectHouse([box(20, 24), rafters(), purlins, ties], { loads: { U8: 300 * (4 + 4), S: 300 * 4 } })
})

test('a gable wall follows the roof: 24 × 8, and a triangle 6 ft high', () =>
  void expectHouse([box(20, 24, { E: { toRoof: true, deadPsf: 10 } }), roof('R', PLAN)], {
    members: { E: { ownWeight: 1920 + 720 } },
  }))

test('a roof starts from the top of its eave walls', () =>
  void expectHouse(
    [box(20, 24, { S: { height: 10 }, N: { height: 10 }, E: { toRoof: true, deadPsf: 10 } }), roof('R', PLAN)],
    {
      members: { E: { ownWeight: 2400 + 720 } },
    },
  ))

test('a shed roof bears on its high wall, which rises 2 in 12 over 24 ft', () =>
  void expectHouse([box(20, 24, { N: { toRoof: true, deadPsf: 10 } }), rafters({ pitch: 2, gables: [1, 2, 3] })], {
    loads: { S: 3600, N: 3600 },
    members: { N: { ownWeight: 10 * 20 * 12 } },
  }))

test('a porch roof bears on a beam along its outline', () => {
  const porch = [beam('B', [0, 0], [20, 0]), ...founded(post('P1', [0, 0]), post('P2', [20, 0]))]
  expectHouse([porch, rows(20, 8), roof('R', rectangle(0, 0, 20, 8), { gables: [1, 2, 3], framing: 'rafters' })], {
    loads: { B: 1200, P1: 600, W8: 1200 },
  })
})

test('a rafter deflects normal to its slope', () =>
  // A DF-L No.2 2x10 (E = 1,600,000, I = 98.93) is 13 ft long on a 12 ft run, with 80 × (12/13)² plf normal to it.
  void expectHouse([box(20, 24), rafters({ pitch: 5, member: { section: '2x10' } }), ridge()], {
    members: {
      R: {
        forces: {
          momentMax: 1440,
          shear: (480 * 12) / 13,
          deflectionIn: (5 * 80 * 144 * 13 ** 2 * 1728) / 384 / 1.6e6 / 98.93,
        },
      },
    },
  }))

test('a roof over skewed gable ends is wholly carried', () => {
  const corners = [
    [0, 0],
    [20, 0],
    [26, 24],
    [0, 24],
  ]
  const walls = founded(...corners.map((from, i) => wall(`W${i}`, from, corners[(i + 1) % 4])))
  // The triangle of 72 sq ft spans between the north wall and the skewed one.
  expectHouse([walls, roof('R', corners)], { loads: { W0: 3600, W1: 540, W2: 3600 + 540 }, digits: 0 })
})

test("rafters' tails do not bear on the gable wall of a wing under them", () => {
  const walls = founded(
    wall('G', [6, -2], [14, -2], { toRoof: true }),
    wall('A', [6, -2], [6, 0]),
    wall('D', [14, -2], [14, 0]),
  )
  const wing = roof('wing', rectangle(6, -2, 14, 0), { gables: [0, 2] })
  expectHouse([box(20, 24), rafters({ overhang: 2 }), ties, walls, wing], { loads: { G: 0, S: 4200, A: 120 } })
})

describe('long tails', () => {
  const lean = (far) => [
    roof(
      'R',
      [
        [0, 0],
        [12, 0],
        [12, far],
        [0, 5],
      ],
      { pitch: 2, gables: [0, 1, 3], framing: 'rafters', overhang: 6, snowPsf: 30, member: { section: '2x8' } },
    ),
    founded(wall('S', [0, 0], [12, 0]), wall('N', [0, 5], [12, far])),
  ]

  test('are cantilevers, though their two walls are a few degrees out of parallel', () => {
    const [square, skewed] = [5, 5.7].map((far) => solve(lean(far)).members)
    expect([square.R.status, skewed.R.status]).toEqual(['fails', 'fails'])
    // The tail is 6 ft in both, or very nearly.
    expect(skewed.R.forces.momentMin / square.R.forces.momentMin).toBeCloseTo(1, 1)
    expect(skewed.S.load.D).toBeLessThan(0)
  })

  test('on a hip end that has only short jacks are said to be not checked', () => {
    const hipped = (overhang) =>
      solve([
        box(30, 10),
        roof('R', rectangle(0, 0, 30, 10), {
          gables: [],
          framing: 'rafters',
          overhang: 1,
          edges: [{ edge: 1, overhang }],
        }),
        [5, 25].map((x) => founded(post(`P${x}`, [x, 5], { toRoof: true }))),
      ]).members.R
    expect(hipped(1).status).toBe('passes')
    expect(hipped(5).status).toBe('not checked')
    expect(hipped(5).notChecked.join()).toContain(`tails of 5'-0"`)
  })
})

test('trusses with uplift at a wall are listed apart from those that bear on it', () => {
  const { reactions } = solve([
    roof('R', rectangle(0, 0, 30, 20), {
      pitch: 0,
      gables: [1, 2, 3],
      overhang: 0,
      deadPsf: 15,
      bearsOn: ['S', 'N1', 'N2'],
    }),
    founded(wall('S', [0, 0], [30, 0]), wall('N1', [0, 6], [15, 6]), wall('N2', [15, 20], [30, 20])),
  ]).members.R.trusses[0]
  // 600 lb on a truss: half on a span of 20 ft, and 600 x (6 - 10) / 6 behind a wall at 6 ft.
  expect(reactions.filter(({ on }) => on === 'S').map(({ load }) => Math.round(load.D))).toEqual([300, -400])
})
