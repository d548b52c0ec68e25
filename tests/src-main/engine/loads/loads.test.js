import { expect, test } from 'vitest'
import { expectHouse } from '../../../support/expect-house.js'
import {
  about,
  beam,
  box,
  floor,
  founded,
  pad,
  post,
  rectangle,
  roof,
  rows,
  solve,
  strip,
  wall,
} from '../../../support/houses.js'

const GRAVITY = { D: 1000, L: 2000, Lr: 500, S: 1500 }

test.each([
  ['asce7-16', GRAVITY, 1000 + 0.75 * (2000 + 1500), 1000],
  ['asce7-22', GRAVITY, 1000 + 0.75 * (2000 + 0.7 * 1500), 1000],
  ['hud', GRAVITY, 1000 + 2000 + 0.3 * (500 + 1500), 1000],
  ['sum', GRAVITY, 1000 + 2000 + 1500, 1000],
  ['hud', { D: 1000, L: 500, S: 3000 }, 1000 + 3000 + 0.3 * 500, 1000],
  ['asce7-22', { D: 1000, Lr: 800, S: 1000 }, 1800, 1000],
  ['asce7-16', { D: 1000, W: -2000 }, 1000, 600 - 0.6 * 2000],
  ['hud', { D: 1000, W: -2000 }, 1000, 600 - 2000],
  ['sum', { D: 1000, W: -2000, E: 900 }, 1000, 1000],
  ['asce7-16', { ...GRAVITY, W: 1000 }, 1000 + 0.75 * (2000 + 1500 + 600), 1000],
  ['asce7-16', { ...GRAVITY, E: 4000 }, 1000 + 0.75 * (2000 + 1500 + 2800), 1000],
  ['asce7-22', { ...GRAVITY, E: 4000 }, 1000 + 0.75 * 2000 + 0.525 * 4000 + 0.1 * 1500, 1000],
  ['hud', { ...GRAVITY, E: 4000 }, 1000 + 2800 + 0.5 * 2000 + 0.2 * 1500, 1000],
  ['hud', { D: 1000, E: -2000 }, 1000, 600 - 1400],
  ['hud', { D: 1000, L: 2000, H: 300 }, 3300, 1000],
])('%s combines %j', (combinations, amounts, max, min) => {
  const loads = Object.entries(amounts).map(([type, lb]) => ({ type, lb }))
  const { members } = solve(founded(post('P', [0, 0], { loads })), { criteria: { combinations } })
  expect(members.P.design).toMatchObject(about({ max, min }))
})

test('beams, posts and footings add their weight, and none counts it as its own load', () => {
  const size = { widthIn: 24, lengthIn: 24, thicknessIn: 12 }
  const member = { section: 'W8x18' }
  // The beam is 18 × 10, a post 18 × 8, and a pad 2 × 2 × 1 × 150.
  const { totals } = expectHouse(
    [
      beam('B', [0, 0], [10, 0], { member }),
      ...[0, 10].flatMap((x) => [post(`P${x}`, [x, 0], { member }), pad(`F${x}`, [x, 0], size)]),
    ],
    {
      criteria: { selfWeight: true },
      loads: { B: 0, P0: 90, F0: 234 },
      members: { B: { ownWeight: 180, forces: { momentMax: 225 } }, P0: { ownWeight: 144 }, F0: { ownWeight: 600 } },
    },
  )
  expect(totals.ground.D).toBeCloseTo(180 + 2 * 744)
})

test('a wall carries the added load on its header, and the header itself', () => {
  const header = {
    id: 'H',
    start: 2,
    width: 6,
    bearingIn: 0,
    member: { section: 'W8x18' },
    loads: [{ type: 'D', lb: 600, at: 2 }],
  }
  expectHouse(
    [wall('W', [0, 0], [10, 0], { openings: [header] }), strip('F', [0, 0], [10, 0], { widthIn: 12, thicknessIn: 8 })],
    {
      criteria: { selfWeight: true },
      loads: { H: 600, W: 600 + 108, F: 708 },
      members: { H: { reactions: [{ load: { D: 400 + 54 } }, { load: { D: 200 + 54 } }] }, F: { ownWeight: 1000 } },
    },
  )
})

test('an 8 in concrete wall weighs 100 psf', () =>
  void expectHouse(founded(wall('W', [0, 0], [10, 0], { material: 'concrete', deadPsf: undefined })), {
    loads: { 'F-W': 8000 },
  }))

// On joists that span 10 ft from y = 0.
test.each([
  ['a point', { lb: 500, at: [3, 2] }, 400, 100],
  ['a line across the joists', { plf: 50, from: [2, 7], to: [8, 7] }, 90, 210],
  ['a ramp along a joist, 300 lb at y = 4', { plf: 0, endPlf: 100, from: [5, 0], to: [5, 6] }, 180, 120],
  ['a skewed line, 500 lb at y = 4', { plf: 50, from: [1, 0], to: [7, 8] }, 300, 200],
  [
    'a triangle, 270 lb at y = 3',
    {
      psf: 10,
      outline: [
        [0, 0],
        [6, 0],
        [3, 9],
      ],
    },
    189,
    81,
  ],
  ['the whole floor', { psf: 5 }, 300, 300],
])('a floor takes an added load on %s', (_, load, W0, W10) => {
  expectHouse([rows(12, 0, 10), floor('F', rectangle(0, 0, 12, 10), { loads: [{ type: 'S', ...load }] })], {
    type: 'S',
    loads: { W0, W10 },
  })
})

test('dead load is per sloped area unless told otherwise: 13/12 at a pitch of 5', () =>
  void expectHouse([box(20, 12), roof('R', rectangle(0, 0, 20, 12), { pitch: 5, deadPsf: 12, deadOnPlan: false })], {
    members: { S: { load: { D: 13 * 120, S: 25 * 120 } } },
  }))

test('live load is patterned from the joists down to the footing', () =>
  // Two 10 ft spans, 12 ft wide: an end wall takes 7/16 of the near span and -1/16 of the far one, and 3/8 of the dead load.
  void expectHouse([rows(12, 0, 10, 20), floor('F', rectangle(0, 0, 12, 20), { continuous: true })], {
    members: { 'F-W0': { load: { L: 1800 }, design: { max: 450 + 2100, min: 450 - 300 } } },
  }))
