import { expect, test } from 'vitest'
import { areaOf, boxOf } from '../../../../shared/geometry/polygon.ts'
import { inspect } from '../../../../src-main/engine/index.ts'
import {
  about,
  beam,
  box,
  floor,
  founded,
  houseOf,
  post,
  rectangle,
  roof,
  rows,
  wall,
} from '../../../support/houses.js'
import { total } from '../../../support/invariants.js'

const PLAN = rectangle(0, 0, 20, 24)
const girder = (more) => [beam('B', [0, 12], [20, 12], more), ...founded(post('P', [10, 12]))]
const house = houseOf([box(20, 24), girder({ continuous: false }), floor('F', PLAN), roof('R', PLAN, { overhang: 2 })])
const shaded = ({ patches }) => total(patches, ({ outline, share }) => areaOf(outline) * share)
const boxAround = ({ patches }) => boxOf(patches.flatMap(({ outline }) => outline))

test('a pad under a girder draws on half of each span, 10 by 12 ft', () => {
  const { sources, tributary, upstream } = inspect(house, 'F-P').trace
  expect(sources).toMatchObject(about([{ element: 'F', load: { D: 1200, L: 4800 } }]))
  expect(tributary).toMatchObject(about([{ element: 'F', area: 120 }]))
  expect(shaded(tributary[0])).toBeCloseTo(120)
  expect(boxAround(tributary[0])).toMatchObject(about({ minX: 5, maxX: 15, minY: 6, maxY: 18 }))
  expect([...new Set(upstream.map(({ from, to }) => `${from} ${to}`))]).toEqual(['F B', 'B P', 'P F-P'])
})

test('a continuous girder gives its post 10/8 of a span', () => {
  const [area] = inspect(houseOf([box(20, 24), girder(), floor('F', PLAN)]), 'P').trace.tributary
  expect([area.area, shaded(area)]).toMatchObject(about([150, 150]))
})

test('an eave wall draws on half the roof, with its overhang, and on 6 ft of floor', () => {
  const { tributary } = inspect(house, 'F-S').trace
  expect(tributary).toMatchObject(
    about([
      { element: 'R', area: 280 },
      { element: 'F', area: 120 },
    ]),
  )
  expect(boxAround(tributary[0])).toMatchObject(about({ minY: -2, maxY: 12 }))
})

test('a header draws on the floor across its own width', () => {
  const openings = [{ id: 'H', start: 4, width: 6, bearingIn: 0 }]
  const { trace, diagram } = inspect(houseOf([box(20, 24, { S: { openings } }), floor('F', PLAN)]), 'H')
  expect(boxAround(trace.tributary[0])).toMatchObject(about({ minX: 4, maxX: 10, minY: 0, maxY: 12 }))
  expect(diagram.loads).toMatchObject(
    about([
      { type: 'D', plf: 120, from: 0, to: 6 },
      { type: 'L', plf: 480 },
    ]),
  )
  expect(Math.max(...diagram.moment.max)).toBeCloseTo((600 * 36) / 8)
})

test('a roof on a wall that stands on joists reaches the near wall by three quarters', () => {
  const above = [6, 24].map((y) => wall(`U${y}`, [0, y], [20, y], { level: 'upper' }))
  const stacked = houseOf([
    rows(20, 0, 24),
    floor('F', PLAN),
    above,
    roof('R', rectangle(0, 6, 20, 24), { level: 'upper' }),
  ])
  const area = inspect(stacked, 'F-W0').trace.tributary.find(({ element }) => element === 'R')
  expect([area.area, shaded(area), area.patches[0].share]).toMatchObject(about([135, 135, 0.75]))
})

test("a floor's load ends at the footings under it", () => {
  const ends = inspect(house, 'F').trace.ends.map(({ element, load }) => [element, load.D])
  expect(Object.fromEntries(ends)).toEqual(about({ 'F-S': 1200, 'F-N': 1200, 'F-P': 1200, 'F-E': 600, 'F-W': 600 }))
})

test('an unknown id has no trace', () => expect(inspect(house, 'toString')).toBeNull())
