import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { resultantOf } from '../../../../shared/results/lateral.ts'
import { analyze, analyzeWithModel, inspect, traceForce } from '../../../../src-main/engine/index.ts'
import { moved, valid } from '../../../support/houses.js'
import { balances, total } from '../../../support/invariants.js'
import { anyMove, soundHouse, strangeHouse } from '../../../support/random-house.js'

const RUNS = Number(process.env.LOADPATH_RUNS ?? 5)
const holds = (...property) => fc.assert(fc.property(...property), { numRuns: RUNS, seed: 6, endOnFailure: true })
const methods = fc.tuple(fc.constantFrom('asce7', 'hud'), fc.constantFrom('flexible', 'envelope'))

const shaken = (house, [method, diaphragms]) =>
  valid({
    ...house,
    criteria: {
      ...house.criteria,
      combinations: 'asce7-16',
      diaphragms,
      wind: { method, speedMph: 120 },
      seismic: { method, ss: 1 },
    },
  })

/** What must not change with the house's place, as sorted numbers. */
function figuresOf({ members, lateral }) {
  const sorted = (values) => values.toSorted((a, b) => a - b)
  const ids = Object.keys(members).sort()
  const spans = lateral.cases.flatMap(({ stories }) => stories.flatMap((story) => story.spans))
  return {
    shears: ids.flatMap((id) => [members[id].lateral?.W ?? 0, members[id].lateral?.E ?? 0]),
    applied: sorted(lateral.cases.map(({ balance }) => balance.applied)),
    unresolved: sorted(lateral.cases.map(({ balance }) => balance.unresolved)),
    holdDowns: sorted(lateral.shearWalls.flatMap(({ holdDowns }) => holdDowns.map(({ lb }) => lb))),
    diaphragms: sorted(spans.flatMap(({ unitShearPlf, chordLb }) => [unitShearPlf, chordLb])),
    least: ids.map((id) => members[id].design.min),
  }
}

describe.each([
  ['a sound house', soundHouse],
  ['a strange house', strangeHouse],
])('%s under wind and seismic load', (_, houses) => {
  test('balances vertically and laterally, and its traces add up', () =>
    holds(houses, methods, (drawn, method) => {
      const house = shaken(drawn, method)
      balances(house)
      const { lateral, diagnostics } = analyze(house)
      expect(diagnostics.filter(({ code }) => code === 'imbalance')).toEqual([])
      for (const { balance } of lateral.cases) {
        expect(balance.ground + balance.unresolved).toBeCloseTo(balance.applied, 3)
        if (balance.unresolved > 5) expect(diagnostics.map(({ code }) => code)).toContain('no-shear-wall')
      }
      const pounds = (rows) => total(rows, ({ lb }) => lb)
      const ending = (flows) => resultantOf(flows.filter(({ fate }) => fate === 'ground' || fate === 'unresolved'))
      const diaphragms = lateral.cases.slice(0, 1).flatMap(({ stories }) => stories.map(({ diaphragm }) => diaphragm))
      for (const id of [...lateral.shearWalls.slice(0, 2).map(({ wall }) => wall), ...diaphragms]) {
        for (const { lb, sources, downstream } of inspect(house, id).lateral) {
          expect(pounds(sources)).toBeCloseTo(lb, 3)
          expect(ending(downstream)).toBeCloseTo(lb, 3)
        }
      }
      for (const { wall, holdDowns } of lateral.shearWalls.filter((each) => each.holdDowns.length).slice(-RUNS)) {
        inspect(house, wall).holdDowns.forEach(({ overturning, relief, sources, below }, i) => {
          expect(pounds(overturning) + pounds(relief)).toBeCloseTo(holdDowns[i].lb, 1)
          expect(pounds(sources)).toBeCloseTo(pounds(overturning), 1)
          expect(ending(below)).toBeCloseTo(holdDowns[i].lb, 1)
        })
      }
    }))

  test('is the same turned, moved, mirrored and in another order', () =>
    holds(houses, methods, anyMove, (drawn, method, move) => {
      const [before, after] = [drawn, moved(drawn, move)].map((house) => figuresOf(analyze(shaken(house, method))))
      for (const [key, values] of Object.entries(before)) {
        expect(after[key], key).toHaveLength(values.length)
        values.forEach((value, i) =>
          expect(Math.abs(after[key][i] - value), `${key} ${value}`).toBeLessThan(1 + 0.003 * Math.abs(value)),
        )
      }
    }))
})

test.each([
  ['sound', soundHouse],
  ['strange', strangeHouse],
])('in a %s house, every force of a case is a number, and its sources add up to it', (_, houses) =>
  holds(houses, methods, (drawn, method) => {
    const house = shaken(drawn, method)
    const { forces } = analyzeWithModel(house).model
    expect(JSON.stringify(forces)).not.toContain('null')
    for (const [first] of Map.groupBy(forces, ({ kind }) => kind).values()) {
      const { sources } = traceForce(house, forces.indexOf(first), first.keys[0])
      const lb = sources.reduce((all, { value }) => all + value, 0)
      expect(lb / Math.abs(first.value), first.kind).toBeCloseTo(1, 2)
    }
  }),
)
