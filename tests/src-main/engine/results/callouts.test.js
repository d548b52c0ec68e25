import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { calloutGroupsOf, membersToShow, shearWallTypesOf } from '../../../../shared/results/callouts.ts'
import { analyze } from '../../../../src-main/engine/index.ts'
import { bracedGarage, PANEL_NAME } from '../../../support/braced-garage.js'
import { beam, houseOf, moved, valid } from '../../../support/houses.js'

const named = ({ members }) => Object.entries(members).map(([id, member]) => ({ ...member, id }))
const calloutsOf = (results) => Object.fromEntries(named(results).map(({ id, callout }) => [id, callout]))

const beams = (...all) =>
  analyze(
    houseOf(
      all.map(([id, member, plf = 100, more], i) =>
        beam(id, [0, 5 * i], [10, 5 * i], { supports: [0, 10], member, loads: [{ type: 'D', plf }], ...more }),
      ),
    ),
  )
const [LIGHT, HEAVY] = ['2-2x8', '2-2x12'].map((section) => ({ section }))

test('members that are built alike share a callout, and the lightest comes first', () => {
  const results = beams(['A', HEAVY], ['B', LIGHT], ['C', HEAVY, 150], ['D', HEAVY, 100, { existing: true }])
  expect(calloutsOf(results)).toEqual({ B: 'BM-1', A: 'BM-2', C: 'BM-2', D: 'BM-3' })
  expect(calloutGroupsOf(named(results)).map(({ words, governing }) => [words, governing.id])).toEqual([
    ['2-2x8 DF-L No.2', 'B'],
    ['2-2x12 DF-L No.2', 'C'],
    ['2-2x12 DF-L No.2; Existing', 'D'],
  ])
})

test('a callout is never the id of a member', () => {
  expect(calloutsOf(beams(['BM-1', LIGHT], ['bm-3', HEAVY]))).toEqual({ 'BM-1': 'BM-2', 'bm-3': 'BM-4' })
})

test('each member that fails is shown, and of the others only those that govern', () => {
  // A 2-2x8 allows 0.9 x 1.2 x 900 x 26.3 / 12 = 2,129 ft-lb of dead load, which is 170 plf on 10 ft.
  const results = beams(['A', LIGHT, 50], ['B', LIGHT, 300], ['C', LIGHT, 400], ['D', HEAVY, 50], ['E', HEAVY, 60])
  expect(membersToShow(named(results), results.diagnostics).map(({ id }) => id)).toEqual(['C', 'B', 'E'])
})

test('portal frames and makers’ panels have types of their own', () => {
  const { lateral } = analyze(valid(bracedGarage))
  const types = shearWallTypesOf(lateral)
  expect(types.map(({ callout }) => callout)).toEqual(['SW-1', 'PF-1', 'SP-1'])
  expect(types[2].words).toBe(PANEL_NAME)
  expect(new Set(lateral.shearWalls.map(({ callout }) => callout))).toEqual(new Set(['SW-1', 'PF-1', 'SP-1']))
})

test.each(['two-story', 'hillside'])('%s keeps its callouts when it is drawn in another order and place', (name) => {
  const drawn = JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8'))
  const house = valid({ ...drawn, criteria: { wind: {}, seismic: { sds: 0.5 }, ...drawn.criteria } })
  const [before, after] = [house, moved({ ...house, elements: house.elements.toReversed() }, { shift: [30, -7] })].map(
    analyze,
  )
  expect(calloutsOf(after)).toEqual(calloutsOf(before))
  const typesOf = ({ lateral }) => Object.fromEntries(lateral.shearWalls.map(({ wall, callout }) => [wall, callout]))
  expect(typesOf(after)).toEqual(typesOf(before))
  const piecesOf = ({ kind, section, material, details }) =>
    JSON.stringify([
      kind,
      section,
      material,
      details.flatMap(({ kind, text }) => (kind === 'bars' ? text : [])),
      details.find(({ kind }) => kind === 'jack studs')?.count,
    ])
  for (const { callout, members } of calloutGroupsOf(named(before)))
    expect(new Set(members.map(piecesOf)).size, callout).toBe(1)
})
