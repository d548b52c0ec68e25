import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { combine } from '../../../shared/loads.ts'
import { levelOffsetsOf } from '../../../shared/picture/stories.ts'
import { dropsOf } from '../../../shared/picture/streams/drops.ts'
import { arrange, feetPerPound, streamsOf } from '../../../shared/picture/streams/streams.ts'
import { analyzeWithModel, inspect } from '../../../src-main/engine/index.ts'
import { restAfter } from '../../../src-renderer/scene/gl/frame-scheduler.ts'
import { patchesOn } from '../../../src-renderer/scene/gl/shading.ts'
import { beam, floor, founded, houseOf, moved, post, rectangle, roof, valid, wall } from '../../support/houses.js'

const pounds = (load) => combine(load, { D: 1, L: 1, S: 1 })
const round = (value) => Math.round(value * 100) / 100 + 0
const sum = (values) => values.reduce((total, value) => total + value, 0)

function streamsIn(house, { hidden = [], gap = 0 } = {}) {
  const { model } = analyzeWithModel(house)
  return arrange(streamsOf(model, model.flows, pounds), levelOffsetsOf(model.levels, new Set(hidden), gap))
}

/** Each stream that runs down through this elevation, as its x and its pounds there. */
const through = (streams, z) =>
  streams
    .filter(({ from, to }) => from[2] > z && to[2] <= z)
    .map(({ from, to, lb }) => [round(to[0]), round(lb[0] + ((lb[1] - lb[0]) * (from[2] - z)) / (from[2] - to[2]))])
    .sort((a, b) => a[0] - b[0])

const level = (streams) => streams.filter(({ from, to }) => Math.abs(from[2] - to[2]) < 1e-9)

const beamWith = (loads, end = 10) =>
  houseOf([beam('B', [0, 0], [end, 0], { loads }), founded(post('P1', [0, 0]), post('P2', [10, 0]))])

describe('along a beam', () => {
  test('an even load parts at midspan and swells to each post', () => {
    const streams = streamsIn(beamWith([{ type: 'D', plf: 100 }]))
    expect(level(streams).map(({ from, to, lb }) => [from[0], to[0], ...lb].map(round))).toEqual([
      [5, 0, 0, 500],
      [5, 10, 0, 500],
    ])
  })

  test('an overhang lifts the far post', () => {
    // 1,000 lb at 2 ft past a 10 ft span: 1,000 x 2 / 10 = 200 lb up.
    expect(through(streamsIn(beamWith([{ type: 'D', lb: 1000, at: 12 }], 12)), 4)).toEqual([
      [0, -200],
      [10, 1200],
    ])
  })
})

describe('a floor on two walls', () => {
  const openings = [{ id: 'H', start: 4, width: 8, bearingIn: 0 }]
  const house = houseOf([
    floor('F', rectangle(0, 0, 16, 12)),
    founded(wall('S', [0, 0], [16, 0], { openings }), wall('N', [0, 12], [16, 12])),
  ])
  const streams = streamsIn(house)

  test('drains from midspan, in lanes of 4 ft', () => {
    // 50 psf x 6 ft x 4 ft
    const lane = level(streams).filter(({ from, to }) => round(from[0]) === 2 && round(to[0]) === 2)
    expect(lane.map(({ from, to, lb }) => [from[1], to[1], ...lb].map(round)).sort()).toEqual([
      [6, 0, 0, 1200],
      [6, 12, 0, 1200],
    ])
  })

  test('goes around an opening, down the jack studs', () => {
    const south = streams.filter(({ from, to }) => from[1] === 0 && to[1] === 0)
    expect(through(south, 3)).toEqual([2, 4, 12, 14].map((x) => [x, 1200]))
  })
})

test('load with nowhere to go ends in the air, and is marked', () => {
  const house = houseOf([post('P', [3, 0], { loads: [{ type: 'D', lb: 700 }] })])
  const lost = streamsIn(house).filter(({ unresolved }) => unresolved)
  expect(lost).toMatchObject([{ from: [3, 0, 0], to: [3, 0, -1.5], lb: [700, 700] }])
})

describe('two stories', () => {
  const upper = post('U', [0, 0], { level: 'upper', loads: [{ type: 'D', lb: 900 }] })
  const house = houseOf([upper, founded(post('P', [0, 0]))])

  test('stay joined when they are pulled apart', () => {
    const streams = streamsIn(house, { gap: 10 })
    // The upper post's foot is at 8 + 1 + 10 ft.
    for (const z of [18.9, 12, 8.1, 4]) expect(through(streams, z)).toEqual([[0, 900]])
  })

  test('show only a stub of what comes from a hidden level', () => {
    const streams = streamsIn(house, { hidden: ['upper'] })
    expect([through(streams, 9), through(streams, 10)]).toEqual([[[0, 900]], []])
  })
})

describe.each([0, 37, 215])('the typical house, turned %i degrees', (degrees) => {
  const typical = JSON.parse(readFileSync(new URL('../../fixtures/typical-house.json', import.meta.url), 'utf8'))
  const house = valid(moved(typical, { degrees, shift: [13.3, -7.1] }))
  const { model, results } = analyzeWithModel(house)

  test('loses no pound in gathering its flows', () => {
    const grounded = dropsOf(model.flows, pounds).filter(({ fate }) => fate === 'ground')
    expect(sum(grounded.map(({ lb }) => lb))).toBeCloseTo(pounds(results.totals.applied), 0)
  })

  test('has streams on its footings that add up to what they carry', () => {
    const footings = Object.values(results.members).filter(({ kind }) => kind === 'footing')
    const drawn = sum(through(streamsIn(house), 1e-6).map(([, lb]) => lb))
    expect(drawn / sum(footings.map(({ load }) => pounds(load)))).toBeCloseTo(1, 4)
  })
})

test('the heaviest stream is as wide as suits the house, and light loads stay thin', () => {
  expect(feetPerPound(10000, 40) * 10000).toBeCloseTo(1)
  expect(feetPerPound(10000, 400) * 10000).toBeCloseTo(1.35)
  expect(feetPerPound(150, 40) * 150).toBeCloseTo(0.1)
})

test('a tributary area lies on the slope of its roof', () => {
  const house = houseOf([
    roof('R', rectangle(0, 0, 20, 24)),
    founded(wall('S', [0, 0], [20, 0]), wall('N', [0, 24], [20, 24])),
  ])
  const shape = analyzeWithModel(house).model.shapes.find(({ id }) => id === 'R')
  const corners = patchesOn(shape, inspect(house, 'S').trace.tributary[0]).flatMap(({ face }) => face)
  expect(round(Math.max(...corners.map(([, y]) => y)))).toBe(12)
  // 6 in 12, from one height at the eave.
  expect(new Set(corners.map(([, y, z]) => round(z - y / 2))).size).toBe(1)
})

test('the animation rests only after a slow frame', () => {
  expect([16, 135, 5000].map(restAfter)).toEqual([0, 400, 2000])
})
