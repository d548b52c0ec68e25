/** Random houses for property tests, as fast-check arbitraries. */
import fc from 'fast-check'
import { validateHouse } from '../../shared/house/validate.ts'
import { beam, floor, founded, houseOf, pad, post, rectangle, roof, slab, strip, wall } from './houses.js'

const LEVELS = ['main', 'upper', 'top']

export function diceOf(g) {
  const int = (min, max) => min + g(() => fc.noBias(fc.nat(max - min)))
  const pick = (...items) => items[int(0, items.length - 1)]
  const odds = (n) => int(1, n) === n
  const some = (most, make) => Array.from({ length: int(0, most) }, (_, i) => make(i))
  return { int, pick, odds, some }
}

const criteriaOf = ({ pick }) => ({
  combinations: pick('sum', 'asce7-16', 'asce7-22', 'hud'),
  distribution: pick('statics', 'statics', 'tributary'),
  selfWeight: pick(false, true),
})

function story({ int, pick, odds, some }, level, width, depth) {
  const corners = rectangle(0, 0, width, depth)
  const walls = corners.map((from, i) =>
    wall(`${level}-W${i}`, from, corners[(i + 1) % 4], {
      level,
      deadPsf: int(0, 12),
      openings: some(2, (j) => ({ id: `${level}-H${i}${j}`, start: 1 + 8 * j + int(0, 2), width: int(2, 4) })),
      loads: some(1, () => ({ type: pick('D', 'L', 'W'), lb: int(-200, 900), at: int(0, 16) })),
    }),
  )
  const y = int(5, depth - 5)
  const line = [
    [0, y],
    [width, y + pick(0, 0, 3)],
  ]
  const onLine = (t) => line[0].map((start, axis) => start + (line[1][axis] - start) * t)
  const inner = odds(2)
    ? [wall(`${level}-C`, ...line, { level, deadPsf: 8 })]
    : [
        beam(`${level}-B`, ...line, { level, continuous: !odds(3), member: { section: '3-2x12' } }),
        ...some(2, (i) => post(`${level}-P${i}`, onLine((int(2, 4) + 4 * i) / 10), { level })),
      ]
  const standing = [...walls, ...inner]
  return level === 'main' ? standing.flatMap((each) => (each.kind === 'beam' ? each : founded(each))) : standing
}

function deck({ int, pick, odds, some }, level, width, depth) {
  const anyPoint = () => [int(1, width - 1), int(1, depth - 1)]
  const [x, y] = [int(1, 8), int(1, 8)]
  return floor(`${level}-floor`, rectangle(0, -pick(0, 0, 2), width, depth + pick(0, 0, 1)), {
    level,
    continuous: odds(2),
    livePsf: pick(30, 40),
    loads: some(2, () =>
      pick(
        { type: 'L', lb: int(100, 900), at: anyPoint() },
        { type: 'D', plf: int(10, 90), endPlf: int(0, 90), from: [x, y], to: [x + int(0, 6), y + int(1, 6)] },
        {
          type: 'L',
          psf: int(5, 60),
          outline: [
            [x, y],
            [x + 6, y + 1],
            [x + 2, y + 7],
          ],
        },
      ),
    ),
  })
}

/** One to three stories under a gable roof, in which every load has a way down. Inner supports seldom line up. */
export const soundHouse = fc.gen().map((g) => {
  const dice = diceOf(g)
  const { int, pick, odds } = dice
  const [width, depth] = [int(18, 40), 2 * int(8, 15)]
  const levels = LEVELS.slice(0, int(1, 3))
  const level = levels.at(-1)
  const framing = pick('trusses', 'rafters')
  const ridge = framing === 'rafters' && odds(2)
  return houseOf(
    [
      ...levels.flatMap((id) => [...story(dice, id, width, depth), deck(dice, id, width, depth)]),
      roof('R', rectangle(0, 0, width, depth), {
        level,
        framing,
        overhang: int(0, 2),
        rakeOverhang: int(0, 1),
        roofLivePsf: 16,
      }),
      ridge ? beam('ridge', [0, depth / 2], [width, depth / 2], { level, toRoof: true }) : [],
    ],
    { criteria: criteriaOf(dice) },
  )
})

function oddElement({ int, pick, odds, some }, id, points, ids) {
  const anyPoint = () => pick(...points).map((value) => value + (odds(8) ? pick(0.1, -0.17, 0.4) : 0))
  const [a, b] = [anyPoint(), anyPoint()]
  const outline = pick(rectangle(...a, ...b), rectangle(...a, ...b), [a, b, anyPoint()], [a, b, anyPoint(), anyPoint()])
  const type = pick('D', 'L', 'L', 'S', 'W')
  const along = () =>
    some(1, () =>
      pick(
        { type, lb: int(-500, 900), at: int(0, 12) },
        { type, plf: int(-50, 200), endPlf: int(-50, 200), from: int(0, 4) },
      ),
    )
  const inPlan = () =>
    some(1, () =>
      pick(
        { type, lb: 700, at: anyPoint() },
        { type, plf: 80, endPlf: -20, from: anyPoint(), to: anyPoint() },
        { type, psf: 20, outline: [anyPoint(), anyPoint(), anyPoint()] },
      ),
    )
  const more = {
    level: pick('main', 'main', 'upper'),
    ...(odds(12) && { bearsOn: [pick(...ids), pick(...ids)] }),
    ...(odds(12) && { offset: pick(-3, 1, 4) }),
  }
  const rising = () => ({ ...more, toRoof: odds(5), ...(odds(8) && { baseLevel: 'main' }), loads: along() })
  const makeWall = () =>
    wall(id, a, b, {
      ...rising(),
      deadPsf: 10,
      bearing: !odds(6),
      thicknessIn: pick(5.5, 10),
      openings: some(2, (i) => ({ id: `${id}-H${i}`, start: int(0, 9), width: int(2, 6), loads: along() })),
    })
  const makeBeam = () =>
    beam(id, a, b, {
      ...more,
      dropped: odds(4),
      toRoof: odds(6),
      continuous: !odds(4),
      loads: along(),
      ...(odds(5) && { supports: [int(0, 3), int(4, 12)] }),
    })
  const makeFloor = () =>
    floor(id, outline, {
      ...more,
      spanAngle: pick(0, 90, 90, 30, 135),
      continuous: odds(2),
      holes: odds(4) ? [[anyPoint(), anyPoint(), anyPoint()]] : [],
      loads: inPlan(),
    })
  const makeRoof = () =>
    roof(id, outline, {
      ...more,
      gables: outline.length > 3 ? pick([1, 3], [0, 2], [1, 2, 3]) : [1, 2],
      framing: pick('trusses', 'rafters'),
      overhang: int(0, 2),
      rakeOverhang: int(0, 1),
      loads: inPlan(),
    })
  return pick(
    ...[makeWall, makeWall, makeWall, makeBeam, makeBeam, makeFloor, makeFloor, makeRoof],
    () => post(id, a, rising()),
    () => pick(pad(id, a, more), strip(id, a, b, more), slab(id, outline, more)),
  )()
}

/** Valid, and no more than that: elements thrown onto a few shared points, so that they meet, overlap, miss and loop. */
export const strangeHouse = fc.gen().map((g) => {
  const dice = diceOf(g)
  const { int } = dice
  const [xs, ys] = [0, 1].map(() => [0, int(4, 10), int(12, 20)])
  const points = [...xs.flatMap((x) => ys.map((y) => [x, y])), [int(0, 20), int(0, 20)]]
  const ids = Array.from({ length: int(3, 22) }, (_, i) => `E${i}`)
  const levels = LEVELS.map((id) => ({ id, height: 8 }))
  const data = {
    format: 'loadpath/1',
    criteria: criteriaOf(dice),
    levels,
    elements: ids.map((id) => oddElement(dice, id, points, ids)),
  }
  for (;;) {
    const { house, problems } = validateHouse(data)
    if (house) return house
    const refused = new Set(problems.map(({ path }) => path[1]))
    data.elements = data.elements.filter((_, i) => !refused.has(i))
  }
})

export const anyMove = fc.record({
  degrees: fc.integer({ min: 0, max: 359 }),
  shift: fc.tuple(fc.integer({ min: -500, max: 500 }), fc.integer({ min: -500, max: 500 })),
  mirror: fc.boolean(),
})
