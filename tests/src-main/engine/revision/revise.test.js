import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { moveParts } from '../../../../shared/house/edits/move.ts'
import { removePart } from '../../../../shared/house/edits/ids.ts'
import { frameHouse } from '../../../../src-main/engine/framing/frame.ts'
import { analyzeWithModel, reviser } from '../../../../src-main/engine/index.ts'
import { reachOf } from '../../../../src-main/engine/revision/reach.ts'
import { fixture } from '../../../support/command.js'
import {
  about,
  beam,
  box,
  edited,
  floor,
  founded,
  houseOf,
  pad,
  post,
  rectangle,
  roof,
  rows,
  valid,
  wall,
} from '../../../support/houses.js'
import { withEdits } from '../../../support/random-edit.js'
import { soundHouse, strangeHouse } from '../../../support/random-house.js'
import { equalsFullRun } from './full-run.js'

const typical = valid(JSON.parse(readFileSync(fixture('typical-house.json'), 'utf8')))

test.each([
  ['a sound house', soundHouse, 8],
  ['a strange house', strangeHouse, 50],
  ['the typical house', fc.constant(typical), 4],
])('revisions of %s equal full runs', (_, houses, numRuns) =>
  fc.assert(
    fc.property(withEdits(houses, 5), (edits) => void equalsFullRun(edits)),
    { numRuns, seed: 10, endOnFailure: true },
  ),
)

test('a drag that comes back to an earlier graph equals full runs', () => {
  // At 2 ft the wall comes under a partition, which then bears on it.
  const edits = [1, 2, 1].map((north) => edited(typical, (draft) => moveParts(draft, ['C1'], [0, north])))
  const [, ...steps] = equalsFullRun({ base: typical, edits })
  const isLinked = ({ links }) => links.some(({ from, to }) => from === 'Part2' && to === 'C1')
  expect(steps.map(isLinked)).toEqual([false, true, false])
})

test('moving a basement post solves and sends only what is near it', () => {
  const house = edited(typical, (draft) => moveParts(draft, ['P28'], [-2, 0]))
  const { solved } = reachOf(frameHouse(typical), frameHouse(house))
  expect([...solved]).toEqual(expect.arrayContaining(['Girder', 'P18', 'P28', 'F-P28', 'F-W0']))
  expect(['Floor2', 'S1', 'HS11', 'Deck'].filter((id) => solved.has(id))).toEqual([])
  const sent = reviser(typical, analyzeWithModel(typical))(house).members.filter(([, part]) => part)
  const posts = ['P9', 'P18', 'P28', 'P36']
  const under = [...posts, 'W0', 'E0'].flatMap((id) => [id, `F-${id}`])
  expect(sent.map(([id]) => id).sort()).toEqual(['Girder', 'Pf1', ...under].sort())
})

describe('a member whose own load is as before still follows', () => {
  const part = (house, id) => house.elements.find((element) => element.id === id)
  function changes(id, elements, change, criteria) {
    const base = houseOf(elements, { criteria: { combinations: 'asce7-16', ...criteria } })
    const [before, after] = equalsFullRun({ base, edits: [edited(base, change)] })
    expect(after.members[id].load).toEqual(before.members[id].load)
    expect(after.members[id]).not.toEqual(before.members[id])
  }
  const line = (plf) => [{ type: 'D', plf }]

  test('the width of a beam under it that is resized', () =>
    changes(
      'F',
      [
        floor('F', rectangle(0, 0, 10, 10)),
        rows(10, 0),
        beam('B', [0, 10], [10, 10], { dropped: true }),
        founded(post('P1', [0, 10]), post('P2', [10, 10])),
        post('Above', [5, 10], { level: 'upper' }),
      ],
      (house) => (part(house, 'Above').loads = [{ type: 'D', lb: 6000 }]),
    ))

  test('the studs of a wall under it that are resized', () =>
    changes(
      'F',
      [
        floor('F', rectangle(0, 0, 10, 10)),
        rows(10, 0),
        founded(wall('N', [0, 10], [10, 10])),
        wall('U', [0, 10], [10, 10], { level: 'upper', bearsOn: ['N'] }),
      ],
      (house) => (part(house, 'U').loads = line(16_000)),
      { sizing: { products: ['lvl', 'sawn'] } },
    ))

  test('a beam that comes to share its post, and needs a wider bearing', () =>
    changes(
      'A',
      [
        beam('A', [4, 0], [8, 0], { loads: line(1800) }),
        beam('B', [9, 0], [16, 0]),
        founded(post('P0', [4, 0]), post('P1', [8, 0], { member: { section: '4x4' } })),
      ],
      (house) => (part(house, 'B').from = [8, 0]),
    ))

  test('a beam that comes to share a distant post, on which it is set to bear', () =>
    changes(
      'A',
      [
        beam('A', [0, 0], [8, 0], { loads: line(1200), bearsOn: ['P0', 'P1'] }),
        beam('C', [8, 4], [8, 12]),
        founded(post('P0', [0, 0]), post('P1', [8, 3], { member: { section: '4x4' } }), post('P3', [8, 12])),
      ],
      (house) => (part(house, 'C').from = [8, 3]),
    ))

  test('the thickness of the wall whose header is set to bear on it', () =>
    changes(
      'Pa',
      [
        floor('F', rectangle(0, 0, 12, 10), { livePsf: 200 }),
        rows(12, 10),
        founded(
          wall('W', [0, 0], [12, 0], {
            thicknessIn: 3.5,
            openings: [{ id: 'H', start: 3, width: 5, bearsOn: ['Pa', 'Pb'] }],
          }),
        ),
        pad('Pa', [3, 0.5]),
        pad('Pb', [8, 0.5]),
      ],
      (house) => (part(house, 'W').thicknessIn = 5.5),
    ))

  test('the width of a beam on it that is resized for another span', () =>
    changes(
      'W',
      [
        beam('B', [0, 0], [20, 0], { continuous: false, loads: line(200) }),
        founded(wall('W', [0, -4], [0, 4]), post('P1', [10, 0]), post('P2', [20, 0])),
        post('Above', [15, 0], { level: 'upper' }),
      ],
      (house) => (part(house, 'Above').loads = [{ type: 'D', lb: 3000 }]),
    ))

  test('a beam that could not stand, and leaves its post', () =>
    changes(
      'A',
      [
        beam('A', [0, 0], [8, 0], { loads: line(900) }),
        beam('B', [8, 0], [16, 0]),
        founded(post('P0', [0, 0]), post('P1', [8, 0], { member: { section: '4x4' } })),
      ],
      (house) => removePart(house, 'B'),
    ))

  test('a wall that is built against its head', () =>
    changes(
      'R',
      [
        roof('R', rectangle(0, 0, 20, 10), { gables: [1, 2, 3], framing: 'rafters', pitch: 2 }),
        box(20, 10),
        wall('U', [0, 14], [20, 14], { level: 'upper', bearing: false }),
      ],
      (house) => moveParts(house, ['U'], [0, -4], true),
    ))

  test('the use of a floor two members above it', () =>
    changes(
      'H',
      [
        floor('F', rectangle(0, 0, 10, 10), { level: 'upper' }),
        [0, 10].map((y) => wall(`U${y}`, [0, y], [10, y], { level: 'upper' })),
        founded(wall('S', [0, 0], [10, 0], { openings: [{ id: 'H', start: 2, width: 6 }] })),
        rows(10, 10),
      ],
      (house) => (part(house, 'F').use = 'attic'),
    ))

  test('the thrust of the rafters that it ties', () =>
    changes(
      'Ceiling',
      [
        roof('R', rectangle(0, 0, 20, 16), { framing: 'rafters' }),
        floor('Ceiling', rectangle(0, 0, 20, 16), { use: 'ceiling', livePsf: 10 }),
        box(20, 16),
      ],
      (house) => (part(house, 'R').pitch = 3),
    ))
})

test('a header follows a beam that is set to bear on it, and so does its wall', () => {
  const base = houseOf([
    founded(wall('S', [0, 0], [10, 0], { openings: [{ id: 'H', start: 2, width: 6 }] }), post('P', [5, 10])),
    beam('B', [5, 0], [5, 10], { bearsOn: ['H', 'P'] }),
    post('Above', [5, 5], { level: 'upper', loads: [{ type: 'D', lb: 1000 }] }),
  ])
  const heavier = edited(base, (house) => (house.elements.at(-1).loads[0].lb = 9000))
  const [before, after] = equalsFullRun({ base, edits: [heavier] })
  expect([before, after].map(({ members }) => members.H.load.D)).toMatchObject(about([500, 4500]))
})

test('the check of a tie follows its rafters when only the beam under it changes', () => {
  const base = houseOf([
    roof('R', rectangle(0, 0, 20, 16), { framing: 'rafters', bearsOn: ['S', 'N'] }),
    floor('Ceiling', rectangle(0, 0, 20, 16), { use: 'ceiling', livePsf: 10 }),
    box(20, 16),
    beam('B', [1, 8], [19, 8], { dropped: true }),
    founded(post('P1', [1, 8]), post('P2', [10, 8]), post('P3', [19, 8])),
  ])
  const [, after] = equalsFullRun({ base, edits: [edited(base, (house) => moveParts(house, ['P2'], [3, 0]))] })
  expect(after.members.Ceiling.checks.map(({ name }) => name)).toContain('tension')
})

test('the bearing that a beam needs follows its support, though a wall in line with it is kept', () => {
  const base = houseOf([
    beam('B', [0, 0], [12, 0], { loads: [{ type: 'D', plf: 900 }] }),
    beam('C', [12, -5], [12, 5], { dropped: true }),
    founded(wall('A', [-6, 0], [0, 0]), post('P1', [12, -5]), post('P2', [12, 5])),
  ])
  equalsFullRun({ base, edits: [edited(base, (house) => moveParts(house, ['P2'], [0, -1]))] })
})

test('the name of a wind follows no order of the pass, for roofs that are nearly parallel', () => {
  const [cos, sin] = [Math.cos(0.035), Math.sin(0.035)]
  const corners = rectangle(0, 0, 20, 16).map(([x, y]) => [40 + x * cos - y * sin, x * sin + y * cos])
  const base = houseOf(
    [
      roof('R1', rectangle(0, 0, 20, 16), { snowPsf: undefined }),
      roof('R2', corners, { snowPsf: undefined }),
      box(20, 16),
      founded(...corners.map((from, i) => wall(`X${i}`, from, corners[(i + 1) % 4]))),
      post('A', [-10, 0]),
    ],
    { criteria: { combinations: 'asce7-16', groundSnowPsf: 40 } },
  )
  const [, after] = equalsFullRun({ base, edits: [edited(base, (house) => (house.elements.at(-1).at = corners[0]))] })
  expect(after.members.R2.load).toHaveProperty(['S:unbalanced, wind from south'])
})

test('a lower roof follows the drift from an upper one that it does not touch', () => {
  const open = { snowPsf: undefined, pitch: 3 }
  const base = houseOf(
    [
      roof('Low', rectangle(0, 0, 20, 16), open),
      box(20, 16),
      roof('High', rectangle(20.5, 0, 50, 16), { ...open, level: 'upper' }),
    ],
    { criteria: { combinations: 'asce7-16', groundSnowPsf: 40 } },
  )
  const [before, after] = equalsFullRun({ base, edits: [edited(base, (house) => removePart(house, 'High'))] })
  expect(before.members.Low.load['S:drift']).toBeGreaterThan(0)
  expect(after.members.Low.load['S:drift']).toBeUndefined()
})

test.each([
  ['wind', (house) => (house.criteria.wind = { speedMph: 115 })],
  ['a group', (house) => house.elements.forEach((each) => each.kind === 'post' && (each.member = { group: 'A' }))],
])('a house with %s, before or after the edit, equals a full run', (_, tie) => {
  const move = (house) => edited(house, (draft) => moveParts(draft, ['P28'], [-5, 0]))
  const tied = edited(typical, tie)
  equalsFullRun({ base: tied, edits: [move(tied), move(typical)] })
  equalsFullRun({ base: typical, edits: [move(tied)] })
})
