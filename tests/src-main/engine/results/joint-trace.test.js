import { describe, expect, test } from 'vitest'
import capeCod from '../../../../resources/examples/cape-cod.json'
import hillside from '../../../../resources/examples/hillside.json'
import lShaped from '../../../../resources/examples/l-shaped.json'
import { jointKey } from '../../../../shared/house/joint-locks.ts'
import { totalLoadOf } from '../../../../shared/loads.ts'
import { jointPlaceOf } from '../../../../shared/results/joint-words.ts'
import { analyze, inspect } from '../../../../src-main/engine/index.ts'
import { about, beam, floor, founded, houseOf, post, rectangle, valid, wall } from '../../../support/houses.js'
import { FLAT, hud, stack } from '../../../support/lateral.js'

const traceOf = (house, id, joint) => inspect(house, id, jointKey(jointPlaceOf(id, joint))).jointTrace
const traceWhere = (house, id, isWanted) => traceOf(house, id, analyze(house).members[id].connections.find(isWanted))
const liveBy = (rows) => Object.fromEntries(rows.map(({ element, load }) => [element, load.L]))

describe('the vertical load in a joint', () => {
  // Each floor puts 200 plf of live load on 3 ft of B, which hangs on G at x = 0 and sits on P at x = 12.
  const house = houseOf([
    floor('West', rectangle(3, 0, 6, 10)),
    floor('East', rectangle(6, 0, 9, 10)),
    beam('B', [0, 0], [12, 0], { member: { section: '3-2x12' } }),
    beam('G', [0, -4], [0, 4], { member: { section: '2-2x12' } }),
    founded(post('P', [12, 0]), post('Q', [0, -4]), post('R', [0, 4]), wall('W', [0, 10], [12, 10])),
  ])

  test("is one end's share of each source, by the lever rule, and goes down from that end alone", () => {
    const { trace } = traceWhere(house, 'B', ({ kind }) => kind === 'post cap')
    expect(liveBy(trace.sources)).toEqual(about({ East: 375, West: 225 }))
    expect(liveBy(trace.ends)).toEqual(about({ 'F-P': 600 }))
    expect(totalLoadOf(trace.upstream.filter(({ from }) => from === 'West')).L).toBeCloseTo(225)
    expect(trace.tributary.map(({ area }) => area)).toEqual(about([375 / 40, 225 / 40]))
  })

  test('is that of the whole row for joists, and what hangs on the beam for plies', () => {
    const hangers = traceWhere(house, 'West', ({ kind, on }) => kind === 'hanger' && on === 'B').trace
    expect(liveBy(hangers.ends)).toEqual(about({ 'F-P': 225, 'F-Q': 187.5, 'F-R': 187.5 }))
    const plies = traceWhere(house, 'G', ({ kind, down }) => kind === 'plies' && down).trace
    expect(liveBy(plies.sources)).toEqual(about({ West: 375, East: 225 }))
  })
})

test("a wall's shear is traced in at its top and out at its foot", () => {
  const house = houseOf(stack(40, 20, 2, { R: FLAT }), hud)
  const lbIn = (id, name) =>
    Math.abs(traceWhere(house, id, (joint) => joint.name === name).lateral.find(({ key }) => key === 'W:from south').lb)
  const { plf } = analyze(house).members.E2.connections.find(({ name }) => name === 'Roof to top plates')
  expect(lbIn('E2', 'Roof to top plates')).toBeCloseTo(plf * 20)
  expect(lbIn('E2', 'Sole plate')).toBeCloseTo(lbIn('E2', 'Roof to top plates'))
  expect(lbIn('E1', 'Floor to top plates')).toBeCloseTo(lbIn('E1', 'Sill bolts'))
  expect(lbIn('E1', 'Sill bolts')).toBeGreaterThan(2.5 * lbIn('E2', 'Sole plate'))
})

test.each([capeCod, hillside, lShaped])(
  'each sort of loaded joint in $name has sources, and loses no load',
  (example) => {
    const house = valid({
      ...example,
      criteria: { wind: { speedMph: 115 }, seismic: { sds: 0.5 }, ...example.criteria },
    })
    const all = Object.entries(analyze(house).members).flatMap(([id, { kind, connections }]) =>
      connections.map((joint) => ({ id, joint, sort: [kind, joint.kind, joint.name, !joint.line].join() })),
    )
    const loaded = all.filter(({ joint: { down, up, plf, lateral } }) => down || up || plf || lateral)
    for (const { id, joint, sort } of new Map(loaded.map((each) => [each.sort, each])).values()) {
      const traced = traceOf(house, id, joint)
      if (!traced) {
        expect(['hold-down', 'anchor']).toContain(joint.kind)
        continue
      }
      const { trace, lateral } = traced
      expect(trace.sources.length + lateral.length, `${id} on ${joint.on}: ${sort}`).toBeGreaterThan(0)
      expect(totalLoadOf(trace.ends).D ?? 0, `${id}: ${sort}`).toBeCloseTo(trace.load.D ?? 0, 2)
    }
  },
)
