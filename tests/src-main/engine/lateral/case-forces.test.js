// The forces of each load case, as the views get them, and the trace of each.
import { maxBy, sum } from '@shared/collections'
import { isOrigin } from '@shared/results/lateral'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { EXAMPLES } from '../../../../resources/examples/index.ts'
import { analyzeWithModel, traceForce } from '../../../../src-main/engine/index.ts'
import { draggedBox } from '../../../support/dragged-box.js'
import { houseOf, moved, valid } from '../../../support/houses.js'
import { FLAT, stack } from '../../../support/lateral.js'
import { carport, deck, SITE } from '../../../support/open-structures.js'

function solved(data, criteria) {
  const house = valid({ ...data, criteria: { ...data.criteria, ...criteria } })
  const { results, model } = analyzeWithModel(house)
  const all = (kind, id, key) =>
    model.forces.filter(
      (each) => each.kind === kind && (!id || each.members[0] === id) && (!key || each.keys.includes(key)),
    )
  const traceOf = (force, key = force.keys[0]) => traceForce(house, model.forces.indexOf(force), key)
  const partsOf = (force) => Object.fromEntries(traceOf(force).sources.map(({ element, value }) => [element, value]))
  return { house, results, forces: model.forces, all, traceOf, partsOf }
}
const published = (name) => JSON.parse(readFileSync(`tests/published/cases/lateral/${name}.json`, 'utf8')).house
const example = (name) => EXAMPLES.find(({ id }) => id === name).house
const near = (value) => expect.closeTo(value, 1)
const SOUTH = 'E:from south'
const LEVELS = ['main', 'upper'].map((id) => ({ id, height: 8 }))
const SHAKEN = { selfWeight: false, combinations: 'asce7-16', seismic: { sds: 1, partitionPsf: 0 } }

describe.each([
  ['asd', 0.7],
  ['lrfd', 1],
])('by %s', (method, factor) => {
  test('a collector has 60 plf x 16 ft, and the chords 2,880 x 40 / (8 x 24), times the factor', () => {
    const { all, partsOf } = solved(draggedBox(), { method })
    expect(partsOf(all('collector', 'E', SOUTH)[0])).toEqual({ Roof: near(960 * factor) })
    expect(all('chord', 'Roof', SOUTH)).toMatchObject([{ value: near(600 * factor) }])
    expect(all('shear', 'Roof', SOUTH)).toMatchObject([{ value: near(60 * factor) }])
    // Along the roof, its span is 24 ft and its depth 40.
    expect(all('chord', 'Roof', 'E:from west')).toMatchObject([{ value: near((factor * 2880 * 24) / (8 * 40)) }])
  })

  test('a strap has 151.2 lb by ASD, in the cases along its wall alone', () => {
    const { all, partsOf } = solved(published('strapped-wall'), { method })
    expect(all('strap')).toMatchObject([{ keys: [SOUTH, 'E:from north'], combination: '0.7 E' }])
    expect(partsOf(all('strap')[0])).toEqual({ Roof: near(151.2) })
    expect(new Set(all('strap')[0].runs.map(({ from }) => from[2]))).toEqual(new Set([2.5, 6.5]))
  })

  test('a perforated wall lifts its plate with V / (Co ΣLi) = 1,008 / (6/7 x 16) by ASD, under each segment', () => {
    const { all, partsOf } = solved(published('perforated-wall'), { method })
    expect(partsOf(all('plate', 'E', SOUTH)[0])).toEqual({ Roof: near(73.5) })
    expect(all('plate')[0].runs.map(({ lb }) => lb[0])).toEqual([5, 6, 5].map((ft) => near(73.5 * ft)))
  })

  test('a header under the end of a shear wall takes Ω0 V h / b, down in one case and up in the other', () => {
    const openings = (id, start, width) => ({ openings: [{ id, start, width, bearingIn: 3 }] })
    const elements = stack(30, 20, 2, { R: FLAT, S1: openings('H', 4, 8), S2: openings('Upper', 8.25, 21) })
    const { all, partsOf, results } = solved(houseOf(elements, { criteria: SHAKEN, levels: LEVELS }), { method })
    const { shear } = results.lateral.shearWalls.find(({ wall }) => wall === 'S2').segments[0]
    const lb = (factor * 2.5 * shear.E * 8) / 7.75
    const [[down], [up]] = ['west', 'east'].map((side) => all('carried', 'H', `E:from ${side}`))
    expect([down.value, up.value]).toEqual([near(lb), near(-lb)])
    expect(sum(Object.values(partsOf(up)), (each) => each)).toBeCloseTo(lb)
    expect(partsOf(up).Floor2).toBeUndefined()
  })

  test('sliding is 0.7 ρ V, and overturning is that times its height above the underside of the footings', () => {
    const { all, partsOf } = solved(draggedBox(), { method })
    const [[sliding], [tipping]] = ['sliding', 'overturning'].map((kind) => all(kind, undefined, SOUTH))
    const lb = (0.7 * 1.3 * 14400) / 6.5
    expect(partsOf(sliding)).toEqual({ Roof: near(lb) })
    expect(partsOf(tipping)).toEqual({ Roof: near(lb * (8 - tipping.at[2])) })
    expect(tipping.at[1]).toBeGreaterThan(24)
  })
})

test('a collector’s trace leaves out the shear that comes straight down onto its segment', () => {
  const door = (id) => ({ openings: [{ id, start: 8, width: 15 }] })
  const elements = stack(40, 24, 2, { R: { ...FLAT, deadPsf: 15 }, E1: door('D1'), E2: door('D2') })
  const { all, partsOf, results } = solved(houseOf(elements, { criteria: SHAKEN, levels: LEVELS }))
  const [upper, lower] = ['E2', 'E1'].map((id) => partsOf(all('collector', id, SOUTH)[0]))
  const { flows } = results.lateral.cases.find(({ key }) => key === SOUTH)
  expect(flows.some(({ from, fate }) => from === 'E2' && fate === 'diaphragm')).toBe(true)
  expect(upper.R).toBeGreaterThan(100)
  expect(lower.R ?? 0).toBeCloseTo(0, 1)
  expect(sum(Object.values(lower), (each) => each)).toBeGreaterThan(100)
})

test('there is no trace of a force that the house lacks, or under another case', () => {
  const { house, forces } = solved(draggedBox())
  expect([traceForce(house, forces.length, SOUTH), traceForce(house, 0, 'W:from west')]).toEqual([null, null])
})

const ONE_STORY = [{ id: 'main', height: 8 }]
const withDeck = () => houseOf([...draggedBox().elements, ...deck(16, 12, { bracing: 'knee' })], { levels: ONE_STORY })
const HOUSES = {
  hillside: [example('hillside'), {}],
  'hillside, turned, rigid and by LRFD': [
    moved(valid(example('hillside')), { degrees: 37 }),
    { method: 'lrfd', diaphragms: 'rigid' },
  ],
  'wind and seismic, under the envelope': [example('wind-and-earthquake'), { diaphragms: 'envelope' }],
  carport: [houseOf(carport('knee'), { levels: ONE_STORY }), { ...SITE, method: 'lrfd' }],
  'carport on embedded posts': [houseOf(carport('embedded'), { levels: ONE_STORY }), SITE],
  deck: [withDeck(), SHAKEN],
}

describe.each(Object.keys(HOUSES))('%s', (name) => {
  const { results, forces, all, traceOf } = solved(...HOUSES[name])
  const { lateral } = results
  const mostOf = (kind, id) => Math.max(0, ...all(kind, id).map(({ value }) => Math.abs(value)))

  test('the largest force of each kind under each load is in its calculation, and its sources add up to it', () => {
    for (const alike of Map.groupBy(forces, ({ kind, keys }) => kind + keys[0][0]).values()) {
      const force = maxBy(alike, ({ value }) => Math.abs(value))
      const [{ steps, sources, sideways }, size] = [traceOf(force, force.keys.at(-1)), Math.abs(force.value)]
      const what = `${force.kind} ${force.members[0]} ${force.keys}`
      expect(
        steps.map(({ value }) => Math.abs(value)),
        what,
      ).toContainEqual(near(size))
      expect(
        sum(sources, ({ value }) => value),
        what,
      ).toBeCloseTo(size, 1)
      for (const { flows } of sideways) expect(flows.some(isOrigin), what).toBe(true)
    }
  })

  test('the worst case of each is the force that was designed for', () => {
    for (const { member, chord } of lateral.diaphragms.filter(
      (each) => each.chord?.lb > 1 && !results.serviceCombinations,
    ))
      expect(mostOf('splice', member), member).toBeCloseTo(chord.lb, 3)
    for (const [id, ties] of Map.groupBy(lateral.diaphragmTies, ({ member }) => member))
      expect(mostOf('tie', id), id).toBeCloseTo(Math.max(...ties.map(({ lb }) => lb)), 3)
    for (const { wall, plateUpliftPlf = 0 } of lateral.shearWalls) {
      // Under the envelope, each wall in a stack is given its own worst case.
      const least = name.includes('envelope') ? 0.9 : 1
      expect(mostOf('plate', wall), wall).toBeGreaterThan(least * plateUpliftPlf - 0.5)
      expect(mostOf('plate', wall), wall).toBeLessThan(plateUpliftPlf + 0.5)
    }
    for (const { wall, acrossPlf } of lateral.wallTops) expect(mostOf('top', wall), wall).toBeCloseTo(acrossPlf, 3)
    for (const { footing, pullLb } of lateral.footingLengths.filter(({ role }) => role === 'holds'))
      expect(
        all('lifted').flatMap((each) => (each.members.includes(footing) ? each.value : [])),
        footing,
      ).toContain(pullLb)
    for (const { id, ledgers, braces, bases } of lateral.openStructures) {
      expect(mostOf('ledger', id)).toBeCloseTo(Math.max(0, ...ledgers.map(({ plf }) => plf)), 3)
      expect(mostOf('pull', id)).toBeCloseTo(Math.max(0, ...ledgers.map(({ ties }) => ties[0].calculatedLb)), 3)
      for (const { post, lb } of braces) expect(all('brace', post).map(({ value }) => value)).toContainEqual(near(lb))
      for (const { post, lb } of bases) expect(mostOf('base', post)).toBeCloseTo(lb, 3)
    }
    for (const { sliding } of lateral.stability)
      expect(all('sliding').map(({ value }) => value)).toContain(sliding.demand)
  })
})
